// A made-up solution and inputs, for an isolate that waits for its first real ones. They get the harness and the meter
// compiled for the kinds of value that they will meet.
import type { Hooks } from "../meter/hooks.ts";
import type { ProgramFactory } from "../meter/index.ts";
import { Batch } from "./batch.ts";
import { LITTERINGS, litter } from "./litter.ts";
import type { SolverOptions } from "./protocol.ts";
import { parseScript, writeTape } from "./tape.ts";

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

/** Lists of every length and kind that a tape tells apart. */
function listAt(at: number): unknown[] {
  const itemAt = (index: number): unknown => [index, index + 0.5, [index], numberAt(at + index)][(at >> 3) % 4];
  return Array.from({ length: [2, 3, 2, 4, 2, 1, 3, 5][at % 8] }, (_, index) => itemAt(index));
}

interface Scene {
  tape: Float64Array;
  options: string;
}

function sceneFor(methods: SolverOptions["methods"]): Scene {
  const lists = Array.from({ length: LISTS }, (_, at) => listAt(at));
  const calls = lists.flatMap((list, at) => [
    [at % 7 ? "same" : "churn", list],
    [["record", "word", "skip", "same"][at % 4], numberAt(at >> 2), at],
  ]);
  const limits = { budget: 1e9, memoryBytes: 1e9, maxAnswerChars: 1e9, keepLogChars: 0 };
  const options: SolverOptions = { ...limits, mode: "metered", seed: "rehearsal", shared: true, methods };
  const tape = writeTape(parseScript(JSON.stringify({ args: [lists, []], calls })));
  return { tape, options: JSON.stringify(options) };
}

/** Made before the meter is installed, which would charge for them. */
let scenes: Scene[] | undefined;
let batch: Batch | undefined;
let round = 0;

/** Starts one round, which ends with this call's promises, or returns false. A job may follow any call. */
export function rehearse(): boolean {
  scenes ??= [sceneFor(undefined), sceneFor(METHODS)];
  // Finishing compares the built-ins, which takes some hundred rounds to get compiled.
  for (let count = 0; count < 4; count++) batch?.finish();
  batch = undefined;
  if (round === LITTERINGS) return false;
  litter();
  const { tape, options } = scenes[round++ % 4 ? 1 : 0];
  batch = new Batch(understudy, [0, options], tape);
  batch.start();
  return true;
}
