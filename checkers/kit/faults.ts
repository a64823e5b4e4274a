import type { Mark, Position } from "./figure.ts";

/** A finding of a validator or a checker. Anything else that they throw is a bug in the problem. */
export class Fault extends Error {
  readonly blames: "input" | "answer" | "reference";
  readonly marks: Mark[];

  constructor(blames: Fault["blames"], message: string, marks: Mark[]) {
    super(message);
    this.blames = blames;
    this.marks = marks;
  }

  /** The judge and a problem's bundle each have a copy of this class, so `instanceof` won't do. */
  static is(error: unknown): error is Fault {
    return error instanceof Error && "blames" in error;
  }
}

/** Refuses an input that breaks a promise of the statement. */
export function invalid(message: string): never {
  throw new Fault("input", message, []);
}

/** Refuses an answer, in a student's words. The marks are highlighted in the figure of a counterexample. */
export function wrong(message: string, ...marks: Mark[]): never {
  throw new Fault("answer", message, marks);
}

/** Reports an answer that is provably better than the reference's. The verdict is a judge error. */
export function referenceIsWrong(message: string): never {
  throw new Fault("reference", message, []);
}

/** Whether two reals agree within a tolerance, relative or absolute. */
export function isClose(value: number, expected: number, tolerance = 1e-9): boolean {
  return Math.abs(value - expected) <= tolerance * Math.max(1, Math.abs(expected));
}

export const showPoint = (point: Position): string => `(${point.join(", ")})`;

/** The start of a value as JSON: short, so that a message can't carry a hidden test out. */
export function preview(value: unknown): string {
  const text = JSON.stringify(value)?.replaceAll(",", ", ") ?? "nothing";
  return text.length > 60 ? `${text.slice(0, 57)}…` : text;
}

export type Call = readonly [method: string, ...args: unknown[]];

export const showCall = ([method, ...args]: Call, index: number): string =>
  `call ${index}, ${method}(${args.map(preview).join(", ")})`;

/** Checks an online problem's calls one by one, and names the call in whatever `check` finds wrong. */
export function eachCall<C extends Call>(calls: readonly C[], check: (call: C, index: number) => void): void {
  calls.forEach((call, index) => {
    try {
      check(call, index);
    } catch (error) {
      if (Fault.is(error)) error.message = `${showCall(call, index)}: ${error.message}`;
      throw error;
    }
  });
}
