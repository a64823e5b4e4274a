import { type Comparison, compareOutput } from "./compare.ts";
import type { Common, Definition, Signature, TextForm } from "./definition.ts";
import type { Form, Shapes, ValuesOf } from "./shape.ts";

const TEXT: Form = { kind: "text", maxLength: 1e9 };

/** As everything outside the definition sees it, a stdio problem has one text for its argument and one for its answer. */
export const STDIO_SIGNATURE: Signature = { kind: "stdio", args: { input: TEXT }, answer: TEXT };

type Optional = "check" | "draw";

interface Stdio<A extends Shapes, Input>
  extends Omit<Common<Input, string>, Optional>,
    Partial<Pick<Common<Input, string>, Optional>>,
    TextForm<Input> {
  /** The parts of an input, which generators make and `write` turns into text. */
  args: A;
  /** How the output is compared with the reference's, where there is no `check`. */
  compare?: Comparison;
}

/** A problem whose solutions read standard input. Its answers are the texts that they print. */
export function stdioProblem<A extends Shapes>(
  problem: Stdio<A, NoInfer<ValuesOf<A>>>,
): Definition<ValuesOf<A>, string> {
  return {
    kind: "stdio",
    answer: TEXT,
    check: (_input, output, expected) => compareOutput(output, expected, problem.compare),
    draw: () => [],
    ...problem,
  };
}

/** One fixed test, and what a solution printed on it. */
export interface Printed {
  input: string;
  output: string;
  /** The test's `.ans` file. */
  answer: string;
  /** The `args` of the test's group. */
  args: readonly string[];
}

/** The default export of `checker.ts`. It calls `wrong` unless the output is right. */
export type OutputChecker = (printed: Printed) => void;
