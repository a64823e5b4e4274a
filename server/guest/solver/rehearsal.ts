// A made-up solution and inputs, for an isolate that waits for its first real ones. They get the harness and the meter
// compiled for the kinds of value that they will meet.
import type { Hooks } from "../../meter/guest/hooks.ts";
import type { ProgramFactory } from "../../meter/guest/index.ts";
import { Batch } from "./batch.ts";
import { LITTERINGS, litter } from "./litter.ts";
import type { SolverOptions } from "./protocol.ts";

const LISTS = 400;
const METHODS = { same: true, churn: true, record: true, word: true, skip: false };

/** Its top level isn't marked as plain, so the realm keeps nothing of it. */
const understudy: ProgramFactory = async (given) => {
  const hooks = given as Hooks;
  function step<T>(value: T): T {
    if (--hooks.fuel < 0) hooks.refuel();
    return value;
  }
  function churn(list: unknown[]): unknown[] {
    const copy = [...(hooks.spread(list) as unknown[])].map(step).filter(step).concat(list.slice(1), list.slice(0, -1));
    copy.splice(1, 1);
    copy.sort(() => step(0)).forEach(step);
    return [copy.some(step), copy.reverse().indexOf(list[0]), Array.from({ length: 2 }, (_, at) => step(at))];
  }
  return {
    solve: (lists: unknown[][]) => [lists, lists.map(churn), new Array(9).fill(1)],
    build: () => ({
      same: step,
      churn,
      record: (x: number, y: number) => step(x > 0 ? { x, y } : { id: y, found: x < -9, none: null }),
      word: (x: number) => step(x > 0 ? "inside" : null),
      skip: () => step(undefined),
    }),
  };
};

/** Small and large whole numbers, and fractions. */
const numberAt = (at: number): number => [at, -1e9 * at, at / 7, -at][at % 4];

/** An input and its options, as the harness gets them. */
function textsFor(methods: SolverOptions["methods"]): string[] {
  const lists = Array.from({ length: LISTS }, (_, at) => (at % 3 ? [at, at + 1] : [numberAt(at), at % 2 ? [at] : 0.5]));
  const calls = lists.flatMap((list, at) => [
    [at % 8 ? "same" : "churn", list],
    [["record", "word", "skip", "same"][at % 4], numberAt(at >> 2), at],
  ]);
  const limits = { budget: 1e9, memoryBytes: 1e9, maxAnswerChars: 1e9, keepLogChars: 0 };
  const options: SolverOptions = { ...limits, mode: "metered", seed: "rehearsal", shared: true, methods };
  return [JSON.stringify({ args: [lists], calls }), JSON.stringify(options)];
}

/** Made before the meter is installed, which would charge for them. */
let scripts: string[][] | undefined;
let batch: Batch | undefined;
let round = 0;

/** Starts one round, which ends with this call's promises, or returns false. A job may follow any call. */
export function rehearse(): boolean {
  scripts ??= [textsFor(undefined), textsFor(METHODS)];
  batch?.finish();
  batch = undefined;
  if (round === LITTERINGS) return false;
  litter();
  batch = new Batch(understudy, scripts[round++ % 4 ? 1 : 0]);
  batch.start();
  return true;
}
