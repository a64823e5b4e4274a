// The arcs of a beach line from left to right, as the leaves of an AVL tree. Each fork of the tree stands for the
// breakpoint between its two subtrees. Breakpoints move, so none is stored: a search asks about the arcs beside it.
import type { CircleEvent } from "./circle-event.ts";

export class Arc {
  readonly site: number;
  previous?: Arc;
  next?: Arc;
  parent?: Fork;
  /** When the arc will vanish, if it keeps its neighbours. */
  event?: CircleEvent;
  readonly height = 0;
  readonly last: Arc = this;

  constructor(site: number) {
    this.site = site;
  }
}

interface Fork {
  children: [Node, Node];
  parent?: Fork;
  height: number;
  /** The rightmost arc below. */
  last: Arc;
}

type Node = Arc | Fork;
type Side = 0 | 1;

/** Every operation takes O(log n). */
export class BeachLine {
  private root: Node;

  constructor(site: number) {
    this.root = new Arc(site);
  }

  /** The arc over some x, given whether that x is left of the breakpoint between the arcs of two sites. */
  find(isLeftOf: (left: number, right: number) => boolean): Arc {
    let node = this.root;
    while (!(node instanceof Arc)) {
      const { site, next } = node.children[0].last;
      node = node.children[isLeftOf(site, (next as Arc).site) ? 0 : 1];
    }
    return node;
  }

  insertAfter(arc: Arc, site: number): Arc {
    const added = new Arc(site);
    added.previous = arc;
    added.next = arc.next;
    if (arc.next) arc.next.previous = added;
    arc.next = added;
    const fork: Fork = { children: [arc, added], parent: undefined, height: 1, last: added };
    this.replace(arc, fork);
    arc.parent = added.parent = fork;
    this.rebalance(fork.parent);
    return added;
  }

  /** The arc must not be the only one. */
  remove(arc: Arc): void {
    if (arc.previous) arc.previous.next = arc.next;
    if (arc.next) arc.next.previous = arc.previous;
    const fork = arc.parent as Fork;
    this.replace(fork, fork.children[fork.children[0] === arc ? 1 : 0]);
    this.rebalance(fork.parent);
  }

  private replace(old: Node, node: Node): void {
    const { parent } = old;
    node.parent = parent;
    if (parent) parent.children[parent.children[0] === old ? 0 : 1] = node;
    else this.root = node;
  }

  /** Restores, from a fork up to the root, that the heights of siblings differ by at most one. */
  private rebalance(from: Fork | undefined): void {
    for (let fork = from; fork; fork = fork.parent) {
      const lean = fork.children[1].height - fork.children[0].height;
      if (Math.abs(lean) > 1) {
        const tall = lean > 0 ? 1 : 0;
        const short = lean > 0 ? 0 : 1;
        const child = fork.children[tall] as Fork;
        if (child.children[short].height > child.children[tall].height) this.raise(child, short);
        this.raise(fork, tall);
        // Its new parent has been measured, but is no longer the node that the forks above were measured with.
        fork = fork.parent as Fork;
      } else if (!measure(fork)) return;
    }
  }

  /** Rotates the fork's child on one side into the fork's place. */
  private raise(fork: Fork, side: Side): void {
    const child = fork.children[side] as Fork;
    this.replace(fork, child);
    fork.children[side] = child.children[1 - side];
    fork.children[side].parent = fork;
    child.children[1 - side] = fork;
    fork.parent = child;
    measure(fork);
    measure(child);
  }
}

/** Returns whether anything has changed. If not, the forks above are right as they are. */
function measure(fork: Fork): boolean {
  const { children, height, last } = fork;
  fork.height = 1 + Math.max(children[0].height, children[1].height);
  fork.last = children[1].last;
  return fork.height !== height || fork.last !== last;
}
