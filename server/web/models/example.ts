import type { Signature } from "../../../checkers/kit/definition.ts";
import type { Figure, Role } from "../../../checkers/kit/figure.ts";
import type { InputFile } from "../../model/report.ts";
import { clip } from "../../model/text/clip.ts";
import { element, escapeMarkup } from "../../problems/figures/markup.ts";
import { renderFigure } from "../../problems/figures/render.ts";
import { FigureError } from "../../problems/figures/schema.ts";
import { showValue } from "../browser/input-text.ts";
import type { ShownRun } from "./solving.ts";

const MAX_CALLS = 40;
const MAX_CHARACTERS = 2000;
const MAX_TEXT_CHARACTERS = 20_000;

/** An input and its answers as a page shows them: values by name, and for an online problem a table of calls. */
export interface Example {
  values: { name: string; text: string }[];
  /** Set for a stdio problem, in place of values. */
  texts?: { name: string; text: string }[];
  calls?: { headings: string[]; rows: { index: number; call: string; results: string[] }[]; omitted: number };
}

function show(value: unknown): string {
  const text = value === undefined ? "none" : showValue(value);
  return clip(text, MAX_CHARACTERS);
}

function textsOf(texts: Record<string, unknown>): Example["texts"] {
  return Object.entries(texts).flatMap(([name, text]) => {
    if (typeof text !== "string") return [];
    return [{ name, text: clip(text, MAX_TEXT_CHARACTERS) }];
  });
}

/** `answers` maps each column's heading to its answer. */
export function exampleOf(signature: Signature, input: InputFile, answers: Record<string, unknown>): Example {
  if (signature.kind === "stdio") return { values: [], texts: textsOf({ Input: input.args[0], ...answers }) };
  const values = Object.keys(signature.args).map((name, index) => ({ name, text: show(input.args[index]) }));
  if (!input.calls) {
    return { values: [...values, ...Object.entries(answers).map(([name, answer]) => ({ name, text: show(answer) }))] };
  }
  const rows = input.calls.slice(0, MAX_CALLS).map(([method, ...args], index) => ({
    index,
    call: `${method}(${args.map(show).join(", ")})`,
    results: Object.values(answers).map((answer) => show(Array.isArray(answer) ? answer[index] : undefined)),
  }));
  return { values, calls: { headings: Object.keys(answers), rows, omitted: input.calls.length - rows.length } };
}

/** The figure as SVG, or its error as a paragraph, so that a faulty figure doesn't break the page. "" if it is empty. */
export function figureOrError(figure: Figure, name: string): string {
  try {
    return figure.length === 0 ? "" : renderFigure(figure, { name, width: 350, maxHeight: 280 });
  } catch (error) {
    if (!(error instanceof FigureError)) throw error;
    return element("p", { class: "muted" }, escapeMarkup(error.message));
  }
}

const KEY: Partial<Record<Role, string>> = { input: "input", query: "query", answer: "answer", fault: "the fault" };

export interface RunModel extends Pick<ShownRun, "verdict" | "message" | "location" | "steps" | "log"> {
  example?: Example;
  pictures: { caption: string; svg: string }[];
  key: { role: string; meaning: string }[];
}

export function runModel(signature: Signature, run: ShownRun): RunModel {
  const { verdict, message, location, steps, log, figures } = run;
  const outcome = { verdict, message, location, steps, log };
  if (verdict === "compile-error") return { ...outcome, pictures: [], key: [] };
  const compared = verdict !== "accepted" && run.expected !== undefined;
  const answers = { "Your answer": run.answer, ...(compared && { Expected: run.expected }) };
  const shown: [string, Figure][] = [[run.answer === undefined ? "The input" : "Your answer", figures.answer]];
  if (compared) shown.push(["Expected", figures.expected]);
  const roles = new Set<string>(shown.flatMap(([, figure]) => figure.map((mark) => mark?.role)));
  return {
    ...outcome,
    example: exampleOf(signature, run.input, answers),
    pictures: shown
      .map(([caption, figure]) => ({ caption, svg: figureOrError(figure, caption) }))
      .filter(({ svg }) => svg),
    key: Object.entries(KEY).flatMap(([role, meaning]) => (roles.has(role) ? [{ role, meaning }] : [])),
  };
}
