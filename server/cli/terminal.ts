// Reports, runs and explanations as text for a terminal.

import type { Kind } from "../model/problem.ts";
import type { Curve, Explanation, Profile, Report, Run, SourceLocation } from "../model/report.ts";
import { clip, withoutHalfCharacters } from "../model/text/clip.ts";
import { showNumber } from "../model/text/count.ts";

const BAR_WIDTH = 24;
const PROFILE_LINES = 5;

const bar = (share: number): string => "█".repeat(Math.max(1, Math.round(share * BAR_WIDTH)));

export function table(rows: readonly (readonly string[])[], rightAligned: readonly number[] = []): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    rightAligned.includes(column) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

export const indent = (text: string, by = "  "): string => text.replace(/^/gm, by);

function excerpt(source: string, location: SourceLocation | undefined): string[] {
  const line = location && source.split("\n")[location.line - 1];
  if (!location || line === undefined) return [];
  const from = Math.max(0, location.column - 60);
  const gutter = `${location.line} | `;
  const caret = `${" ".repeat(gutter.length + Math.max(0, location.column - 1 - from))}^`;
  return [indent(`${gutter}${clip(withoutHalfCharacters(line.slice(from)).replaceAll("\t", " "), 110)}\n${caret}`)];
}

function showCurve(curve: Curve): string {
  const { rungs, stoppedAt } = curve;
  const all = stoppedAt ? [...rungs, stoppedAt] : rungs;
  const highest = Math.max(...all.map(({ steps, bound }) => steps / bound));
  const rows = all.map((rung) => {
    const ratio = rung.steps / rung.bound;
    const over = rung === stoppedAt ? ">" : "";
    const counts = [
      `${"extra" in rung ? "extra " : ""}${showNumber(rung.size)}`,
      over + showNumber(rung.steps),
      showNumber(rung.referenceSteps),
    ];
    return [...counts, over + ratio.toFixed(2), bar(ratio / (highest || 1))];
  });
  const head = [curve.letter, curve.perCall ? "steps a call" : "steps", "reference", `÷ ${curve.bound}`, ""];
  return `${curve.part} on ${curve.description}${curve.standing === "undecided" ? " (undecided)" : ""}\n${indent(table([head, ...rows], [0, 1, 2, 3]))}`;
}

function showProfile({ description, steps, lines, advice }: Profile, source: string): string {
  const text = source.split("\n");
  const rows = lines
    .slice(0, PROFILE_LINES)
    .map((line) => [
      `${((100 * line.steps) / steps).toFixed(1)}%`,
      `line ${line.line}`,
      line.builtin ? `in ${line.builtin}` : "",
      clip(text[line.line - 1]?.trim() ?? "", 80),
    ]);
  return rows.length === 0
    ? ""
    : `Where the steps went, on ${description}\n${indent(table(rows, [0]))}${advice ? `\n${advice}` : ""}`;
}

const showJson = (value: unknown): string => clip(JSON.stringify(value), 4000);

const showText = (heading: string, text: unknown): string[] =>
  text === undefined ? [] : [`${heading}\n${indent(clip(`${text}`.trimEnd(), 4000) || "(nothing)")}`];

export function showRun(run: Omit<Run, "input" | "figures">, source = "", kind?: Kind): string {
  const isUnchecked = run.verdict === "accepted" && run.expected === undefined;
  const head = [isUnchecked ? run.message : `${run.verdict}: ${run.message}`, ...excerpt(source, run.location)];
  const log = run.log === "" ? [] : [`log\n${indent(run.log.trimEnd())}`];
  const rows = [["steps", showNumber(run.steps)]];
  if (kind === "stdio") {
    const expected = run.verdict === "accepted" ? undefined : run.expected;
    return [...head, ...showText("output", run.answer), ...showText("expected", expected), table(rows), ...log].join(
      "\n",
    );
  }
  if (run.verdict !== "accepted") rows.unshift(["expected", showJson(run.expected)]);
  if ("answer" in run) rows.unshift(["answer", showJson(run.answer)]);
  return [...head, table(rows), ...log].join("\n");
}

export function showReport(report: Report, source: string): string {
  const { verdict, curves, steps, referenceSteps } = report;
  const cost = `${showNumber(steps)} steps in all${referenceSteps > 0 ? `; the reference takes ${showNumber(referenceSteps)}` : ""}.`;
  const head = [`${verdict}: ${report.message}`, ...excerpt(source, report.location)];
  if (verdict === "accepted") head.push(cost);
  const shown = curves.filter((curve) => verdict === "accepted" || !curve.withinBound);
  return [head.join("\n"), ...shown.map(showCurve)].join("\n\n");
}

export function showExplanation({ profile, counterexample }: Explanation, source: string, kind?: Kind): string {
  if (profile) return showProfile(profile, source);
  if (!counterexample) return "";
  const { input } = counterexample;
  const shown = kind === "stdio" ? showText("input", input.args[0]) : JSON.stringify(input);
  const details = `${shown}\n${showRun(counterexample, source, kind)}`;
  return `The smallest failing input found, ready for "geojudge run --input"\n${indent(details)}`;
}
