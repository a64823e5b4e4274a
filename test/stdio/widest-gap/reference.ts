import { readFileSync } from "node:fs";

const xs = readFileSync(0, "utf8").trim().split(/\s+/).slice(1).map(Number);
xs.sort((a, b) => a - b);
console.log(xs.reduce((widest, x, index) => Math.max(widest, x - (xs[index - 1] ?? x)), 0));
