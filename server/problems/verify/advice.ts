// Advice that is added to the errors which a problem's own code raises in the sandbox.

const ADVICE: readonly [finding: RegExp, advice: string][] = [
  [
    /^The input of .* is invalid|^The small family .* makes invalid input/,
    "Mend that sample or generator in problem.ts or, if the input is fair, `validate`, `args` or the limits.",
  ],
  [/^The reference fails|^The reference throws/, "Mend reference.ts."],
  [/^The brute force throws/, "Mend brute.ts."],
  [
    /^The reference and the brute force disagree/,
    "Work this input out by hand, and mend reference.ts or brute.ts. If both answers are right, make `check` accept both.",
  ],
  [
    /^The checker refuses the reference/,
    "Mend reference.ts or, if its answer is right, `answer` or `check` in problem.ts.",
  ],
  [/^The checker accepts /, "Make `check` in problem.ts call `wrong` for it, or give `answer` a narrower shape."],
  [
    /^The checker (throws|blames)|^Given the answer .* the checker throws/,
    "A student may give any answer of the right shape. Make `check` in problem.ts call `wrong` for this one.",
  ],
  [/^draw throws/, "Make `draw` in problem.ts work on every valid input, with and without an answer."],
  [
    /^The problem's code ran out of time/,
    "Look for a loop that never ends, or a generator or checker that is too slow.",
  ],
  [/^The problem's code ran out of memory/, "Look for a loop that never ends, or make the largest tests smaller."],
  [
    /^(Cannot convert undefined|Cannot read properties of undefined|.* is not (iterable|a function))(?!.*\(at )/,
    "problem.ts lacks a field. It needs its shapes, `parameters`, `check`, `draw`, `samples`, `small`, `degenerate`, and `ladders` with `sizes` and `generate`.",
  ],
];

export function withAdvice(message: string): string {
  const plain = message.replace(/^\w*Error: /, "");
  const advice = ADVICE.find(([finding]) => finding.test(plain))?.[1];
  return advice ? `${message}\n${advice}` : message;
}
