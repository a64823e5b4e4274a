import { readFileSync } from "node:fs";

const xs = readFileSync(0, "utf8").trim().split(/\s+/).slice(1).map(Number);

// Without a comparison, 10 comes before 9.
xs.sort();
console.log(Math.min(...xs.slice(1).map((x, i) => Math.abs(x - xs[i]))));
