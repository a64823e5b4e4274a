import { readFileSync } from "node:fs";

const xs = readFileSync(0, "utf8").trim().split(/\s+/).slice(1).map(Number);

// This looks at the first two points alone.
console.log(Math.abs(xs[0] - xs[1]));
