import { draw, type Figure } from "../../../checkers/kit/figure.ts";
import { drawFigure, viewportFor } from "../../problems/figures/draw.ts";
import { type Extent, extentOf } from "../../problems/figures/marks.ts";
import { ARROWS } from "./dom.ts";

const OPTIONS = { name: "Your input", width: 440, maxHeight: 360 };
const MAX_MARKS = 3000;

type Spot = [x: number, y: number];

/** A grid on which the pointer or the keyboard picks whole coordinates. */
export class Canvas {
  readonly #element: HTMLElement;
  /** Whether only x matters, as in problems on a line. */
  readonly #isLine: boolean;
  #figure: Figure = [];
  #extent: Extent = extentOf([]);
  #cursor?: Spot;

  constructor(element: HTMLElement, isLine: boolean, onPick: (spot: Spot) => void) {
    this.#element = element;
    this.#isLine = isLine;
    element.addEventListener("pointermove", (event) => this.#point(this.#spotAt(event)));
    element.addEventListener("pointerleave", () => this.#point(undefined));
    element.addEventListener("blur", () => this.#point(undefined));
    element.addEventListener("click", (event) => onPick(this.#spotAt(event)));
    element.addEventListener("keydown", (event) => {
      const arrow = ARROWS[event.key];
      if (!arrow && event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      const [x, y] = this.#cursor ?? [0, 0];
      const stride = Math.max(1, Math.round((event.shiftKey ? 100 : 10) / viewportFor(this.#extent, OPTIONS).scale));
      if (arrow) this.#point([x + arrow[0] * stride, isLine ? 0 : y + arrow[1] * stride]);
      else onPick([x, y]);
    });
  }

  /** Without `refit` the view holds still, so that a click never moves the grid under the pointer. */
  show(figure: Figure, refit: boolean): void {
    this.#figure = figure.slice(0, MAX_MARKS);
    if (refit) {
      const { low, high } = extentOf([...this.#figure, draw.rect([0, 0, 12, this.#isLine ? 4 : 9])]);
      // The canvas keeps its shape however flat the input is, so that there is room to click.
      const height = Math.max(high[1] - low[1], (high[0] - low[0]) * (this.#isLine ? 0 : 0.75));
      this.#extent = { low, high: high.with(1, low[1] + height) };
    }
    this.#draw();
  }

  #spotAt({ clientX, clientY }: MouseEvent): Spot {
    const { left, top, width } = this.#element.getBoundingClientRect();
    const zoom = OPTIONS.width / width;
    const [x, y] = viewportFor(this.#extent, OPTIONS).toPosition([(clientX - left) * zoom, (clientY - top) * zoom]);
    return [Math.round(x), this.#isLine ? 0 : Math.round(y)];
  }

  #point(spot: Spot | undefined): void {
    if (String(spot) === String(this.#cursor)) return;
    this.#cursor = spot;
    this.#draw();
  }

  #draw(): void {
    const at = this.#cursor;
    const cursor = at ? [draw.point(at, "answer", this.#isLine ? `x = ${at[0]}` : `(${at.join(", ")})`)] : [];
    this.#element.innerHTML = drawFigure([...this.#figure, ...cursor], { ...OPTIONS, extent: this.#extent });
  }
}
