// Smaller variants of an input, derived from its shapes. They need not be valid: the validator sifts them.
import type { Input } from "../checkers/kit/apply.ts";
import type { Definition } from "../checkers/kit/definition.ts";
import { DROP, rewriteInput } from "../checkers/kit/rewrite.ts";

/** Made on demand, so that skipping one costs nothing. */
export type Candidate = () => Input | undefined;

/** Up to this many elements, single numbers and inner lists are worth shrinking one by one. */
const FINE_LIMIT = 24;

const listsOf = (definition: Definition, input: Input): [name: string, list: unknown[]][] =>
  Object.entries(input).filter(
    (entry): entry is [string, unknown[]] => entry[0] === "calls" || definition.args[entry[0]]?.kind === "list",
  );

/** The number of elements in the input's lists and calls. */
export function elementCount(definition: Definition, input: Input): number {
  return listsOf(definition, input).reduce((sum, [, list]) => sum + list.length, 0);
}

/** What shrinking lowers: first the number of values, then their size. */
export function weight(input: Input): [values: number, magnitude: number] {
  let values = 0;
  let magnitude = 0;
  const visit = (value: unknown): void => {
    values++;
    if (typeof value === "number") magnitude += Math.abs(value) + (value < 0 ? 0.5 : 0);
    else if (typeof value === "object" && value !== null) Object.values(value).forEach(visit);
  };
  visit(input);
  return [values, magnitude];
}

/** Keeps some elements of one list, renumbers the indices into it, and drops whatever pointed at the others. */
function keeping(definition: Definition, input: Input, name: string, keep: (at: number) => boolean): Candidate {
  return () => {
    const list = input[name] as unknown[];
    let kept = 0;
    const renumbered = list.map((_, at) => (keep(at) ? kept++ : DROP));
    const smaller = { ...input, [name]: list.filter((_, at) => keep(at)) };
    return rewriteInput(definition, smaller, { index: (at, into) => (into === name ? renumbered[at] : at) });
  };
}

/** Halves, then quarters and so on down to single elements, taking turns between the lists. */
function* removals(definition: Definition, input: Input): Generator<Candidate> {
  const lists = listsOf(definition, input);
  const longest = Math.max(0, ...lists.map(([, list]) => list.length));
  for (let pieces = 2; pieces < 2 * longest; pieces *= 2) {
    for (const [name, { length }] of lists) {
      if (pieces >= 2 * length) continue;
      const size = Math.ceil(length / pieces);
      for (let from = 0; from < length; from += size) {
        yield keeping(definition, input, name, (at) => at < from || at >= from + size);
      }
      if (pieces === 2 && length > 4) yield keeping(definition, input, name, (at) => at % 2 === 0);
    }
  }
}

/** Moves that keep much of the geometry: shifting to the origin, replacing coordinates by ranks, and scaling down. */
function* movements(definition: Definition, input: Input): Generator<Candidate> {
  const seen: Set<number>[] = [];
  const moved =
    (coordinate: (value: number, axis: number) => number): Candidate =>
    () =>
      rewriteInput(definition, input, { coordinate });
  moved((value, axis) => {
    seen[axis] = (seen[axis] ?? new Set()).add(value);
    return value;
  })();
  const sorted = seen.map((values) => [...values].sort((a, b) => a - b));
  const ranks = sorted.map((values) => new Map(values.map((value, rank) => [value, rank])));
  yield moved((value, axis) => ranks[axis].get(value) ?? value);
  for (const divisor of [1e6, 1e4, 100, 10, 2, 1]) {
    yield moved((value, axis) => Math.round((value - sorted[axis][0]) / divisor));
  }
}

/** Changes one number or one inner list at a time. */
function* touches(definition: Definition, input: Input): Generator<Candidate> {
  let numbers = 0;
  const lengths: number[] = [];
  const count = (value: number): number => {
    numbers++;
    return value;
  };
  const note = (items: unknown[]): unknown[] => {
    lengths.push(items.length);
    return items;
  };
  rewriteInput(definition, input, { coordinate: count, integer: count, list: note });
  for (const [which, length] of lengths.entries()) {
    for (let drop = 0; drop < length; drop++) {
      let at = 0;
      const list = (items: unknown[]): unknown[] => (at++ === which ? items.toSpliced(drop, 1) : items);
      yield () => rewriteInput(definition, input, { list });
    }
  }
  for (const lower of [(value: number) => Math.trunc(value / 2), (value: number) => value - Math.sign(value)]) {
    for (let which = 0; which < numbers; which++) {
      let at = 0;
      const change = (value: number): number => (at++ === which ? lower(value) : value);
      yield () => rewriteInput(definition, input, { coordinate: change, integer: change });
    }
  }
}

/** Every candidate, the boldest first. */
export function* candidates(definition: Definition, input: Input): Generator<Candidate> {
  yield* removals(definition, input);
  for (const own of definition.shrink?.(input) ?? []) yield () => own;
  yield* movements(definition, input);
  if (elementCount(definition, input) <= FINE_LIMIT) yield* touches(definition, input);
}
