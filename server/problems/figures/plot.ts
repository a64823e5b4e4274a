import type { Curve } from "../../model/report.ts";
import { element, type Pixel, pathThrough, textAt } from "./markup.ts";

const [WIDTH, HEIGHT] = [420, 290];
const [LEFT, RIGHT, TOP, BOTTOM] = [46, 404, 26, 246];
const COMPACT = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 2 });

type Rung = Curve["rungs"][number];

/** A part that took no steps still needs a place on a logarithmic axis. */
const log = (value: number): number => Math.log10(Math.max(1, value));

/**
 * The constant that lays the bound on the solution: at its last rung if it keeps the bound, and at its first
 * if not, so that the gap which opens is the excess growth.
 */
export function boundScale({ rungs, stoppedAt, withinBound }: Curve): number {
  const anchor = (withinBound ? rungs.at(-1) : rungs[0]) ?? stoppedAt;
  return anchor && anchor.bound > 0 ? Math.max(1, anchor.steps) / anchor.bound : 1;
}

/** At most `most` of the values, evenly spaced. */
const some = (values: number[], most: number): number[] =>
  values.filter((_, index) => index % Math.ceil(values.length / most) === 0);

/** The log-log plot of a solution's steps, the reference's and the bound. Empty if no rung was reached. */
export function renderPlot(curve: Curve): string {
  const { rungs, stoppedAt } = curve;
  const all = stoppedAt ? [...rungs, stoppedAt] : rungs;
  if (all.length === 0) return "";
  const scale = boundScale(curve);
  const heights = all.flatMap(({ steps, referenceSteps, bound }) => [steps, referenceSteps, bound * scale].map(log));
  const lowest = Math.floor(Math.min(...heights));
  const highest = Math.max(lowest + 1, Math.ceil(Math.max(...heights)));
  const sizes = all.map(({ size }) => size);
  const [first, last] = [log(Math.min(...sizes)) - 0.08, log(Math.max(...sizes)) + 0.08];
  const x = (size: number): number => LEFT + ((log(size) - first) / (last - first)) * (RIGHT - LEFT);
  const y = (steps: number): number => BOTTOM - ((log(steps) - lowest) / (highest - lowest)) * (BOTTOM - TOP);
  const line = (name: string, ...points: Pixel[]): string => element("path", { class: name, d: pathThrough(points) });

  const decades = Array.from({ length: highest - lowest + 1 }, (_, index) => 10 ** (lowest + index));
  const lastUsual = rungs.findLast(({ extra }) => !extra);
  const from = lastUsual && lastUsual !== rungs.at(-1) ? x(lastUsual.size) : undefined;
  const axes = [
    from === undefined
      ? ""
      : element("rect", { class: "extra", x: from, y: TOP, width: RIGHT - from, height: BOTTOM - TOP }),
    ...some(decades, 8).map(
      (steps) =>
        line("grid", [LEFT, y(steps)], [RIGHT, y(steps)]) +
        textAt([LEFT - 7, y(steps) + 4], COMPACT.format(steps), { "text-anchor": "end" }),
    ),
    ...some(sizes, 6).map(
      (size) =>
        line("grid", [x(size), TOP], [x(size), BOTTOM]) +
        textAt([x(size), BOTTOM + 17], size < 1e6 ? size.toLocaleString("en") : COMPACT.format(size), {
          "text-anchor": "middle",
        }),
    ),
    textAt([8, 14], curve.perCall ? "steps a call" : "steps"),
    textAt([(LEFT + RIGHT) / 2, HEIGHT - 8], "input size", { "text-anchor": "middle" }),
  ];

  const series = (name: string, shown: Rung[], steps: (rung: Rung) => number, r: number): string => {
    const points = shown.map((rung): Pixel => [x(rung.size), y(steps(rung))]);
    const dots = r > 0 ? points.map(([cx, cy]) => element("circle", { cx, cy, r })) : [];
    return element("g", { class: `series ${name}` }, line("trace", ...points) + dots.join(""));
  };
  const drawn = [
    series("bound", all, ({ bound }) => bound * scale, 0),
    series("reference", all, ({ referenceSteps }) => referenceSteps, 2.5),
    series("solution", rungs, ({ steps }) => steps, 3.5),
  ];
  if (stoppedAt) {
    const [endX, endY] = [x(stoppedAt.size), y(stoppedAt.steps)];
    const lead = rungs.slice(-1).map(({ size, steps }) => line("lead", [x(size), y(steps)], [endX, endY]));
    const cross = [-5, 5].map((up) => line("trace", [endX - 5, endY - up], [endX + 5, endY + up]));
    const note = textAt([endX + 6, endY - 11], "budget ran out", { class: "label", "text-anchor": "end" });
    drawn.push(element("g", { class: "series solution stopped" }, [...lead, ...cross, note].join("")));
  }

  const outcome = curve.standing ?? (curve.withinBound ? "within" : "over");
  const attributes = {
    class: `plot ${outcome}`,
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
    width: WIDTH,
    height: HEIGHT,
    role: "img",
    "aria-label": `Log-log plot of the steps of ${curve.part} on ${curve.description}: ${outcome === "undecided" ? "undecided against" : outcome} the bound ${curve.bound}`,
  };
  return element("svg", attributes, element("g", { class: "ticks" }, axes.join("")) + drawn.join(""));
}
