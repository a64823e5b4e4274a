// Previews of an unverified draft. If one part fails, its error is shown and the other parts still appear.
import type { Signature } from "../../../checkers/kit/definition.ts";
import { fixedTestsOf, textOf } from "../../judge/fixed/files.ts";
import type { TestGenerator } from "../../judge/generated/generator.ts";
import { solverSeed } from "../../judge/generated/plan.ts";
import type { Judge } from "../../judge/judge.ts";
import { fileOf, hasFixedTests, type Problem } from "../../model/problem.ts";
import type { InputFile, Presentation } from "../../model/report.ts";
import type { Recipe } from "../../model/tests.ts";
import { renderFigure } from "../figures/render.ts";
import { renderMarkdown } from "../statement/markdown.ts";

export type Page = "statement" | "editorial";

export interface PagePreview {
  html?: string;
  presentation?: Presentation;
  faults: string[];
}

export interface InputPreview {
  name: string;
  input?: InputFile;
  answer?: unknown;
  svg?: string;
  fault?: string;
}

export interface InputsPreview {
  signature: Signature;
  inputs: InputPreview[];
  omitted: number;
}

const SMALL_SIZES = [4, 12];
const MAX_INPUTS = 40;
/** A longer input is too dense to draw and too long to read, so it isn't shown. */
const MAX_CHARS = 30_000;

export async function previewPage(judge: Judge, problem: Problem, page: Page): Promise<PagePreview> {
  const preview: PagePreview = { faults: [] };
  const note = (error: unknown): void => void preview.faults.push((error as Error).message);
  try {
    const presentation = await judge.present(problem);
    // A draft's code isn't type-checked, so a note may be missing or no string.
    const samples = presentation.samples.map((sample) => ({ ...sample, note: String(sample.note ?? "") }));
    preview.presentation = { ...presentation, samples };
  } catch (error) {
    note(error);
  }
  try {
    const { presentation } = preview;
    const text = fileOf(problem, page);
    const shown = presentation ? text : text.replace(/^\s*\{\{\s*figure\s.*$/gm, "");
    preview.html = renderMarkdown(shown, { ...problem, figures: presentation?.figures ?? {} });
  } catch (error) {
    note(error);
  }
  return preview;
}

/** Each small family at two sizes, each degenerate test, and the bottom of each ladder. */
function recipesFor({ outline }: TestGenerator, seed: string): Recipe[] {
  const recipe = (stage: Recipe["stage"], family: string, size?: number): Recipe => {
    const name = `${stage}/${family}${size === undefined ? "" : `, size ${size}`}`;
    return { name, stage, family, size: size ?? 0, seed: `${seed}/${name}` };
  };
  return [
    ...outline.small.flatMap((family) => SMALL_SIZES.map((size) => recipe("small", family, size))),
    ...outline.ladders.map(({ name, sizes }) => recipe("ladder", name, sizes[0])),
    ...outline.degenerate.map((family) => recipe("degenerate", family)),
  ];
}

async function previewInput(generator: TestGenerator, recipe: Recipe): Promise<InputPreview> {
  const preview: InputPreview = { name: recipe.name };
  const note = (error: unknown): undefined => {
    preview.fault ??= (error as Error).message;
  };
  try {
    const [json] = await generator.code.call("generate", [recipe]);
    if (json.length > MAX_CHARS) return preview;
    preview.input = JSON.parse(json);
    const solved = await generator.solve(json, solverSeed(recipe.seed), recipe.name).catch(note);
    preview.answer = solved && JSON.parse(solved.answer);
    const figure = await generator.code.call("picture", json, solved?.answer ?? "");
    if (figure.length > 0) preview.svg = renderFigure(figure, { name: recipe.name, width: 350, maxHeight: 280 });
  } catch (error) {
    note(error);
  }
  return preview;
}

/**
 * Inputs as the generators make them, with the reference's answers. They use their own seed, so they reveal no
 * hidden test.
 */
export async function previewInputs(judge: Judge, problem: Problem, seed: string): Promise<InputsPreview> {
  const { signature } = hasFixedTests(problem) ? await judge.present(problem) : await judge.suite(problem);
  const inputs: InputPreview[] = [];
  if (hasFixedTests(problem)) {
    const tests = fixedTestsOf(problem);
    for (const { name, input, answer } of tests.slice(0, MAX_INPUTS)) {
      const isShort = Math.max(input.size, answer.size) <= MAX_CHARS;
      inputs.push(isShort ? { name, input: { args: [textOf(input)] }, answer: textOf(answer) } : { name });
    }
    return { signature, inputs, omitted: tests.length - inputs.length };
  }
  const { generator } = await judge.suite(problem);
  const recipes = recipesFor(generator, seed);
  for (const recipe of recipes.slice(0, MAX_INPUTS)) inputs.push(await previewInput(generator, recipe));
  return { signature, inputs, omitted: recipes.length - inputs.length };
}
