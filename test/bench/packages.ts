// The references, unmetered, against the npm packages that do the same jobs. Each side has a process of its own, whose
// CPU time holds its own garbage collection and nobody else's. They take turns, so that a busy spell slows both.
import { fork } from "node:child_process";
import { join } from "node:path";
import { ms, repeat } from "./support.ts";

const ROUNDS = 15;
/** Earlier rounds, which are the JIT's. */
const WARM_UP = 5;

const RACES = [
  ["the hull, by monotone chain", "d3-polygon"],
  ["Delaunay, by the sweep", "delaunator"],
  ["Delaunay, by random insertion", "delaunator"],
  ["the 3D hull, by a conflict graph", "quickhull3d"],
  ["the 2-d tree, built and searched", "kdbush"],
];

function racer(name) {
  const child = fork(join(import.meta.dirname, "packages-racer.ts"), [name]);
  const { promise: died, reject } = Promise.withResolvers();
  const onExit = () => reject(new Error(`${name} stopped before the end of its race.`));
  child.once("exit", onExit);
  return {
    /** Runs once, for the "answer" or for the "clock": the process's CPU time so far. */
    run: (wanted) => Promise.race([died, new Promise((resolve) => child.once("message", resolve).send(wanted))]),
    [Symbol.dispose]: () => child.off("exit", onExit).kill(),
  };
}

async function race([name, against]) {
  using ours = racer(name);
  using theirs = racer(against);
  const inTurn = async (wanted) => [await ours.run(wanted), await theirs.run(wanted)];
  const clocks = (await repeat(WARM_UP + ROUNDS, () => inTurn("clock"))).slice(WARM_UP - 1);
  const [answer, theirAnswer] = await inTurn("answer");
  if (answer !== theirAnswer) throw new Error(`${against} disagrees with ${name}.`);
  // A busy machine adds even to CPU time, through the caches, so the quickest round counts.
  const [own, other] = [0, 1].map((side) => Math.min(...clocks.slice(1).map((now, i) => now[side] - clocks[i][side])));
  return { measure: name, against, ratio: own / other, detail: `${ms(own)} against ${ms(other)}` };
}

export const measure = () => repeat(RACES.length, (index) => race(RACES[index]));
