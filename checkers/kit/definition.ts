import type { Random } from "../../generators/random.ts";
import type { Figure, Frame } from "./figure.ts";
import type { Form, Shape, Shapes, ValueOf, ValuesOf } from "./shape.ts";
import type { Tokens } from "./tokens.ts";

/** The values of the letters in a bound, such as n, h and k. */
export type Parameters = Readonly<Record<string, number>>;

/** The order of the elements, their uneven spread, or a degenerate case throughout. */
export type Hostility = "order" | "spread" | "degeneracy";

/** One family of inputs at growing sizes. */
export interface Ladder<Input> {
  /** Completes "on …" in a verdict: "points in convex position". */
  description: string;
  sizes: readonly number[];
  /** The letter of the bounds that grows with the size. The default is n. */
  letter?: string;
  generate(random: Random, size: number): Input;
  /** Tighter bounds that hold on this family alone, by part. */
  bounds?: Readonly<Record<string, string>>;
  /** What makes it the worst case of methods that are fast on random data. */
  hostile?: readonly Hostility[];
  /**
   * The greatest size that `generate` is asked for when growth is in doubt. The default is 16 times the top rung. Such an
   * input may have longer lists than the limits allow, but must keep every other promise, or it is left out.
   */
  largest?: number;
}

/** What every kind of problem defines. An input is an object with one field for each argument. */
export interface Common<Input, Answer> {
  /**
   * Calls `invalid` unless the input keeps every promise that its shapes can't express. An `oversized` input is a rung above
   * the problem's limits on size, so those don't apply to it.
   */
  validate?(input: Input, oversized?: boolean): void;
  /** The letters of the bounds. `answer` is the reference's. */
  parameters(input: Input, answer: Answer): Parameters;
  /** Calls `wrong` unless the answer, which has the declared shape, is right. `expected` is the reference's. */
  check(input: Input, answer: Answer, expected: Answer): void;
  /** Draws the input, and the answer if there is one. The answer has the declared shape but may be wrong. */
  draw(input: Input, answer?: Answer): Figure;
  samples: readonly { input: Input; note: string }[];
  /** Tiny random inputs of about `size` elements, from 1 up, where degenerate cases are the rule. */
  small: Readonly<Record<string, (random: Random, size: number) => Input>>;
  /** One test each, named for what it catches. */
  degenerate: Readonly<Record<string, (random: Random) => Input>>;
  ladders: Readonly<Record<string, Ladder<Input>>>;
  /** Smaller variants of an input, for data that dropping elements and moving coordinates would only break. */
  shrink?(input: Input): Iterable<Input>;
  /** Figures that the statement and the editorial place with `{{figure name}}`. */
  figures?: Readonly<Record<string, () => Frame[]>>;
}

type Methods = Readonly<Record<string, { args: readonly Shape<unknown>[]; result: Shape<unknown> }>>;

type CallOf<M extends Methods> = {
  [K in keyof M & string]: ValuesOf<M[K]["args"]> extends infer A extends readonly unknown[] ? [K, ...A] : never;
}[keyof M & string];

type ResultOf<M extends Methods> = ValueOf<M[keyof M]["result"]>;

type OnlineInput<A extends Shapes, M extends Methods> = ValuesOf<A> & { calls: CallOf<M>[] };

interface Batch<A extends Shapes, Answer> extends Common<NoInfer<ValuesOf<A>>, NoInfer<Answer>> {
  /** The arguments of `solve`, in order. */
  args: A;
  answer: Shape<Answer>;
}

interface Online<A extends Shapes, M extends Methods>
  extends Common<NoInfer<OnlineInput<A, M>>, NoInfer<ResultOf<M>[]>> {
  /** The arguments of `build`, in order. */
  args: A;
  methods: M;
  maxCalls: number;
  /** The letters that change from call to call, such as k. `result` is the reference's. */
  callParameters?(call: NoInfer<CallOf<M>>, result: NoInfer<ResultOf<M>>, index: number): Parameters;
}

/** The forms of a problem's arguments and results. */
export type Signature = { args: Readonly<Record<string, Form>> } & (
  | { kind: "batch" | "stdio"; answer: Form }
  | { kind: "online"; methods: Readonly<Record<string, { args: readonly Form[]; result: Form }>>; maxCalls: number }
);

/** How a stdio problem's input is written as text, and read again. */
export interface TextForm<Input> {
  write(input: Input): string;
  read(tokens: Tokens): Input;
}

/** A problem as the judge sees it. */
export type Definition<Input = Record<string, unknown>, Answer = unknown> = Signature &
  Common<Input, Answer> &
  Partial<TextForm<Input>> & { callParameters?(call: unknown, result: unknown, index: number): Parameters };

/** A problem whose solutions export `solve`. */
export function batchProblem<A extends Shapes, Answer>(problem: Batch<A, Answer>): Definition<ValuesOf<A>, Answer> {
  return { kind: "batch", ...problem };
}

/** A problem whose solutions export `build`. Its input also has `calls`, and its answer lists their results. */
export function onlineProblem<A extends Shapes, const M extends Methods>(
  problem: Online<A, M>,
): Definition<OnlineInput<A, M>, ResultOf<M>[]> {
  return { kind: "online", ...problem };
}
