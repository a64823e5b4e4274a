import type { AnyNode } from "acorn";
import MagicString from "magic-string";
import type { Hooks } from "../meter/hooks.ts";
import type { Mode } from "../meter/mode.ts";
import { locationOf, type Module } from "./syntax.ts";

/** A line of the student's source that steps are booked to. */
export interface Site {
  line: number | undefined;
}

/** Inserts calls to the meter into one module. Edits are made inside out: a later one goes around an earlier one. */
export class Rewriter {
  readonly module: Module;
  readonly output: MagicString;
  readonly mode: Mode;
  /** The variable that holds the hooks. No name in the module starts with it, so the module can't reach them. */
  readonly hooks: string;
  readonly sites: Site[] = [{ line: undefined }];
  /** The library has no lines of its own in a profile: its steps go to the line that called it. */
  readonly isLibrary: boolean;
  /** The latest call, and the latest `await` or `yield`, that the walk has left. */
  readonly latest: { call?: AnyNode; suspension?: AnyNode } = {};
  private readonly siteOfLine = new Map<number | undefined, number>([[undefined, 0]]);

  constructor(module: Module, mode: Mode, isLibrary = false) {
    this.module = module;
    this.output = new MagicString(module.text);
    this.mode = mode;
    this.isLibrary = isLibrary;
    const taken = new Set([...module.words].map((word) => /^\$meter\d+_/.exec(word)?.[0]));
    let serial = 0;
    while (taken.has(`$meter${serial}_`)) serial++;
    this.hooks = `$meter${serial}_`;
  }

  hook(name: keyof Hooks): string {
    return `${this.hooks}.${name}`;
  }

  wrap(node: AnyNode, before: string, after: string): void {
    // The space keeps the insertion apart from a keyword, as in `return-x`.
    this.output.prependRight(node.start, ` ${before}`).appendLeft(node.end, after);
  }

  /** Passes an expression's value through a hook. `more` is any further arguments, with their comma. */
  through(node: AnyNode, name: keyof Hooks, more = ""): void {
    this.wrap(node, `${this.hook(name)}((`, `)${more})`);
    this.book(node);
  }

  /** In a profile, books what built-ins and the library spend during an expression to the line of `anchor`. */
  book(node: AnyNode, anchor: AnyNode = node): void {
    if (!this.hasLines) return;
    this.wrap(node, `(${this.hook("leave")}(${this.hook("enter")}(${this.site(anchor)}),`, "))");
  }

  /** An expression that counts one step. */
  tick(node: AnyNode, kind: "call" | "step"): string {
    if (this.hasLines) return `${this.hook(kind)}(${this.site(node)})`;
    return `--${this.hook("fuel")}<0&&${this.hook("refuel")}()`;
  }

  get hasLines(): boolean {
    return this.mode === "profiled" && !this.isLibrary;
  }

  site(node: AnyNode): number {
    const line = locationOf(this.module, node)?.line;
    const site = this.siteOfLine.get(line) ?? this.sites.push({ line }) - 1;
    this.siteOfLine.set(line, site);
    return site;
  }
}
