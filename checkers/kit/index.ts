// What a problem's definition imports, as "geojudge/problem".

export { pointLadder, reordered } from "../../generators/hostile/ladders.ts";
export { doublings, type Random } from "../../generators/random.ts";
export { type Comparison, compareOutput } from "./compare.ts";
export { batchProblem, type Definition, type Ladder, onlineProblem, type Parameters } from "./definition.ts";
export { eachCall, Fault, invalid, isClose, preview, referenceIsWrong, showPoint, wrong } from "./faults.ts";
export { draw, type Figure, type Frame, type Mark, type Position, type Role } from "./figure.ts";
export { type Shape, shape } from "./shape.ts";
export { type OutputChecker, stdioProblem } from "./stdio.ts";
export { lines, readInput, readOutput, type Tokens } from "./tokens.ts";
