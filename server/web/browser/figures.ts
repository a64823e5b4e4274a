import type { Figure } from "../../../checkers/kit/figure.ts";
import { drawFigure, type FigureOptions } from "../../problems/figures/draw.ts";
import { type Camera, DEFAULT_CAMERA } from "../../problems/figures/space.ts";
import { ARROWS, delegate, find, findAll } from "./dom.ts";

const RADIANS_A_PIXEL = 0.01;
const RADIANS_A_KEY = 0.15;

const cameras = new WeakMap<Element, Camera>();

/** Turns a figure in space, and with it the others of its stepper or pair, so that they stay comparable. */
function turn(svg: SVGSVGElement, right: number, up: number): void {
  const group = svg.closest(".stepper") ?? svg.closest(".panels") ?? svg;
  const { yaw, pitch } = cameras.get(group) ?? DEFAULT_CAMERA;
  cameras.set(group, { yaw: yaw + right, pitch: Math.max(-Math.PI / 2, Math.min(Math.PI / 2, pitch - up)) });
  redraw(group);
}

function redraw(group: Element): void {
  const camera = cameras.get(group);
  if (!camera) return;
  for (const svg of group instanceof SVGSVGElement ? [group] : findAll<SVGSVGElement>("[data-scene]", group)) {
    if (svg.closest("[hidden]")) continue;
    const { figure, options }: { figure: Figure; options: FigureOptions } = JSON.parse(svg.dataset.scene ?? "");
    // The element itself stays, and so keeps the focus and the pointer.
    const template = document.createElement("template");
    template.innerHTML = drawFigure(figure, { ...options, camera });
    svg.replaceChildren(...find("svg", template.content).childNodes);
  }
}

function drag(svg: SVGSVGElement, down: PointerEvent): void {
  let last = down;
  svg.setPointerCapture(down.pointerId);
  svg.onpointermove = (move) => {
    turn(svg, (move.clientX - last.clientX) * RADIANS_A_PIXEL, (last.clientY - move.clientY) * RADIANS_A_PIXEL);
    last = move;
  };
  svg.onpointerup = svg.onpointercancel = () => {
    svg.onpointermove = null;
  };
}

function step(control: HTMLElement): void {
  const stepper = control.closest(".stepper");
  if (!stepper) return;
  const slider = find<HTMLInputElement>("input", stepper);
  slider.valueAsNumber += Number(control.dataset.step ?? 0);
  for (const [index, frame] of findAll(".frame", stepper).entries()) frame.hidden = index + 1 !== slider.valueAsNumber;
  find("output", stepper).textContent = `${slider.value} of ${slider.max}`;
  redraw(stepper);
}

/** Makes steppers step and figures in space turn, including those that arrive later. */
export function enableFigures(): void {
  delegate("click", ".stepper [data-step]", step);
  delegate("input", ".stepper input", step);
  delegate("pointerdown", "[data-scene]", drag);
  delegate("keydown", "[data-scene]", (svg: SVGSVGElement, event) => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    turn(svg, arrow[0] * RADIANS_A_KEY, arrow[1] * RADIANS_A_KEY);
  });
}
