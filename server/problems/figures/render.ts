import type { Figure } from "../../../checkers/kit/figure.ts";
import { drawFigure, type FigureOptions } from "./draw.ts";
import { parseFigure } from "./schema.ts";

/** A figure as SVG, coloured by the site's style sheet. Throws a `FigureError` if it is malformed. */
export function renderFigure(figure: Figure, options: FigureOptions = { name: "Figure" }): string {
  return drawFigure(parseFigure(figure), options);
}
