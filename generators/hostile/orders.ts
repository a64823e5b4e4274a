// Orders of an input's elements, or of its calls, that defeat methods which count on a random one.

/** What an element is sorted by. Keys are compared number by number. */
export type Key<T> = (item: T) => readonly number[];

/** Every number in a value, in order: [x, y] for a point, and the arguments' numbers for a call. */
export function numbersIn(value: unknown): number[] {
  if (typeof value === "number") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(numbersIn) : [];
}

function compareKeys(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((value, index) => value !== b[index]);
  return at < 0 ? 0 : a[at] - b[at];
}

export function sortedBy<T>(items: readonly T[], key: Key<T>): T[] {
  const keyed = items.map((item) => ({ item, key: key(item) }));
  return keyed.sort((a, b) => compareKeys(a.key, b.key)).map(({ item }) => item);
}

/** The first, the last, the second, the second last, and so on. */
const fromBothEnds = <T>(items: readonly T[]): T[] =>
  items.map((_, index) => items[index % 2 === 0 ? index / 2 : items.length - (index + 1) / 2]);

/** Rises to the greatest in the middle, and falls again. */
const upAndDown = <T>(items: readonly T[]): T[] => [
  ...items.filter((_, index) => index % 2 === 0),
  ...items.filter((_, index) => index % 2 === 1).reverse(),
];

type Arrange = <T>(items: readonly T[], key: Key<T>) => T[];

/** Each order has words that can follow "the points come". */
export const ORDERS = {
  /** Defeats a pivot from either end, a search tree with no balancing, and insertion with no shuffle. */
  sorted: { words: "sorted", arrange: sortedBy },
  /** The same for a method that goes by the second key, which for a point is y. */
  "sorted-by-y": { words: "sorted by y", arrange: (items, key) => sortedBy(items, (item) => key(item).slice(1)) },
  /** Defeats insertion sort, and any list that is searched from its newest end. */
  reversed: { words: "in descending order", arrange: (items, key) => sortedBy(items, key).reverse() },
  /** Each element is a new extreme, on alternate sides. Defeats walking from the last element or answer. */
  "middle-out": {
    words: "from the middle outwards",
    arrange: (items, key) => fromBothEnds(sortedBy(items, key)).reverse(),
  },
  /** Each element lies between the two before it, and far from the last. Defeats the same, and a sorted array. */
  "outside-in": { words: "from both ends inwards", arrange: (items, key) => fromBothEnds(sortedBy(items, key)) },
  /** The greatest is in the middle and the least at the ends. Defeats a pivot from the middle or from either end. */
  "up-and-down": { words: "rising and then falling", arrange: (items, key) => upAndDown(sortedBy(items, key)) },
} satisfies Record<string, { words: string; arrange: Arrange }>;

export type OrderName = keyof typeof ORDERS;

export const inOrder = <T>(order: OrderName, items: readonly T[], key: Key<T> = numbersIn): T[] =>
  ORDERS[order].arrange(items, key);

/** Moves the elements that decide the answer to the end. Defeats a scan that counts on stopping early. */
export function decidingLast<T>(items: readonly T[], decides: (item: T, index: number) => boolean): T[] {
  return [...items.filter((item, index) => !decides(item, index)), ...items.filter(decides)];
}
