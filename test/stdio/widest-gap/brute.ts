import { createInterface } from "node:readline";

const lines: string[] = [];
createInterface({ input: process.stdin })
  .on("line", (line) => lines.push(line))
  .on("close", () => {
    const xs = lines[1].split(" ").map(Number);
    const gaps = xs.flatMap((a) => xs.map((b) => (xs.some((x) => a < x && x < b) ? 0 : b - a)));
    console.log(Math.max(...gaps));
  });
