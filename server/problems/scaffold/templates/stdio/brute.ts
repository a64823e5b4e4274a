import { readFileSync } from "node:fs";

const xs = readFileSync(0, "utf8").trim().split(/\s+/).slice(1).map(Number);

// The statement, word for word.
console.log(Math.min(...xs.flatMap((a, i) => xs.slice(0, i).map((b) => Math.abs(a - b)))));
