// `npm run bench [name…]`: prints ratios that were each measured in this one run. docs/performance.md has the method.
import { cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { showStatus } from "../../server/cli/common.ts";
import { table } from "../../server/cli/terminal.ts";
import { closeBench } from "./support.ts";

const NAMES = ["fixed-cost", "metering", "verdicts", "throughput", "scale", "latency", "packages", "stdio", "memory"];

const { positionals } = parseArgs({ allowPositionals: true });
const unknown = positionals.find((name) => !NAMES.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are: ${NAMES.join(", ")}.`);
  process.exit(2);
}

const isMet = ({ ratio, target, atLeast }) => target === undefined || (atLeast ? ratio >= target : ratio <= target);

function show(row) {
  const { measure, against, ratio, target, atLeast, detail = "" } = row;
  const goal = target === undefined ? "" : `${atLeast ? "≥" : "≤"} ${target}×`;
  return [measure, `÷ ${against}`, `${ratio.toFixed(2)}×`, goal, isMet(row) ? "" : "MISSED", detail];
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}\n`,
);
const rows = [];
for (const name of positionals.length > 0 ? positionals : NAMES) {
  showStatus(name);
  const measured = await (await import(`./${name}.ts`)).measure();
  showStatus("");
  console.log(`${table(measured.map(show), [2, 3])}\n`);
  rows.push(...measured);
}
await closeBench();
process.exit(rows.every(isMet) ? 0 : 1);
