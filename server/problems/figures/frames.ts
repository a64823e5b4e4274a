import type { Frame } from "../../../checkers/kit/figure.ts";
import { drawFigure } from "./draw.ts";
import { diagonalOf, type Extent, extentOf } from "./marks.ts";
import { element } from "./markup.ts";
import { parseFrames } from "./schema.ts";

/**
 * One extent for a panel across all frames, so that the picture holds still. None if a frame would be too small in
 * it.
 */
function steadyExtent(frames: Frame[], panel: number): Extent | undefined {
  if (frames.some(({ panels }) => panels.length !== frames[0].panels.length)) return undefined;
  const figures = frames.map(({ panels }) => panels[panel]);
  const whole = extentOf(figures.flat());
  return figures.every((figure) => diagonalOf(extentOf(figure)) >= diagonalOf(whole) / 4) ? whole : undefined;
}

/** A captioned figure, or a stepper if there are several frames. `renderCaption` turns a caption into HTML. */
export function renderFrames(unchecked: Frame[], renderCaption: (caption: string) => string): string {
  const frames = parseFrames(unchecked);
  const extents = frames[0].panels.map((_, panel) => steadyExtent(frames, panel));
  const figures = frames.map(({ caption, panels }, index) => {
    const drawn = panels.map((figure, panel) => {
      const name = panels.length > 1 ? `Panel ${panel + 1} of ${panels.length}: ${caption}` : caption || "Figure";
      return drawFigure(figure, { name, extent: extents[panel], width: panels.length > 1 ? 320 : 480 });
    });
    const content = element("div", { class: "panels" }, drawn.join(""));
    const hidden = index > 0 ? "" : undefined;
    return element("figure", { class: "frame", hidden }, content + element("figcaption", {}, renderCaption(caption)));
  });
  if (figures.length === 1) return figures[0];
  const controls = [
    '<button type="button" data-step="-1">Previous</button>',
    `<input type="range" min="1" max="${figures.length}" value="1" aria-label="Step" autocomplete="off">`,
    '<button type="button" data-step="1">Next</button>',
    `<output>1 of ${figures.length}</output>`,
  ];
  return element(
    "div",
    { class: "stepper", role: "group", "aria-label": "A figure in steps" },
    element("div", { class: "stepper-controls" }, controls.join("")) +
      element("div", { class: "stepper-frames", "aria-live": "polite" }, figures.join("")),
  );
}
