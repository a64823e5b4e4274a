// The operations that make tests and check answers.

import { callsOf, checkAnswer, fromFile, type Input, toFile, validateInput } from "../../../../checkers/kit/apply.ts";
import type { Definition, Signature } from "../../../../checkers/kit/definition.ts";
import { oversized } from "../../../../checkers/kit/oversized.ts";
import { STDIO_SIGNATURE } from "../../../../checkers/kit/stdio.ts";
import { Random } from "../../../../generators/random.ts";
import { parseFormula } from "../../../model/formula.ts";
import type { CheckResult, Measures, Outline, Recipe } from "../../../model/tests.ts";
import { copy, findingOf, resultOf, type Subject } from "./subject.ts";

const definitionOf = ({ definition }: Subject, isOversized?: boolean): Definition =>
  isOversized ? oversized(definition) : definition;

function signatureOf(definition: Definition): Signature {
  const { kind, args } = definition;
  if (kind === "online") return { kind, args, methods: definition.methods, maxCalls: definition.maxCalls };
  return kind === "stdio" ? STDIO_SIGNATURE : { kind, args, answer: definition.answer };
}

export function outline({ definition }: Subject): Outline {
  const signature = signatureOf(definition);
  const ladders = Object.entries(definition.ladders).map(
    ([name, { description, sizes, bounds, letter, hostile = [], largest }]) => ({
      name,
      description,
      sizes: [...sizes],
      bounds: { ...bounds },
      letter: letter ?? "n",
      hostile: [...hostile],
      largest: largest ?? 16 * Math.max(...sizes),
    }),
  );
  const { samples, small, degenerate } = definition;
  return {
    signature,
    sampleCount: samples.length,
    small: Object.keys(small),
    degenerate: Object.keys(degenerate),
    ladders,
  };
}

export function make(definition: Definition, { stage, family, size, seed }: Omit<Recipe, "name">): Input {
  const random = new Random(seed);
  if (stage === "sample") return definition.samples[size].input;
  if (stage === "small") return definition.small[family](random, size);
  if (stage === "degenerate") return definition.degenerate[family](random);
  return definition.ladders[family].generate(random, size);
}

/** Each recipe's input as JSON. What is validated is what a solution will read. */
export function generate(subject: Subject, recipes: Recipe[]): string[] {
  return recipes.map((recipe) => {
    const definition = definitionOf(subject, recipe.oversized);
    const json = JSON.stringify(toFile(definition, make(definition, recipe)));
    const finding = findingOf(() => validateInput(definition, fromFile(definition, JSON.parse(json))));
    if (finding) throw new Error(`The input of ${recipe.name} is invalid: ${finding.message}`);
    return json;
  });
}

export function validate({ definition }: Subject, input: string): { valid: true } | { valid: false; message: string } {
  const finding = findingOf(() => validateInput(definition, fromFile(definition, JSON.parse(input))));
  return finding ? { valid: false, message: finding.message } : { valid: true };
}

/** All three are JSON. */
export function check(
  subject: Subject,
  input: string,
  answer: string,
  expected: string,
  isOversized?: boolean,
): CheckResult {
  const definition = definitionOf(subject, isOversized);
  return resultOf(() =>
    checkAnswer(definition, fromFile(definition, JSON.parse(input)), JSON.parse(answer), JSON.parse(expected)),
  );
}

function boundsOn(definition: Definition, input: Input, answer: unknown, formulas: Record<string, string>): Measures {
  const parameters = { ...definition.parameters(input, answer) };
  const calls = callsOf(input);
  const bounds: Measures["bounds"] = {};
  for (const [part, text] of Object.entries(formulas)) {
    const formula = parseFormula(text);
    const bound = { total: 0, calls: 0 };
    const add = (value: number): void => {
      if (!Number.isFinite(value)) throw new Error(`The bound "${text}" is ${value} on ${JSON.stringify(parameters)}.`);
      bound.total += Math.max(1, value);
      bound.calls++;
    };
    if (part === "solve" || part === "build") add(formula.value(parameters));
    calls.forEach((call, index) => {
      if (call[0] !== part) return;
      const own = definition.callParameters?.(call, (answer as unknown[])[index], index);
      add(formula.value(own ? { ...parameters, ...own } : parameters));
    });
    bounds[part] = bound;
  }
  return { parameters, bounds };
}

export interface Solved {
  oversized?: boolean;
  name: string;
  input: string;
  expected: string;
  formulas: Record<string, string>;
}

/** Checks the reference's answers, and works out the bounds' values. */
export function measure(subject: Subject, tests: Solved[]): Measures[] {
  return tests.map((test) => {
    const definition = definitionOf(subject, test.oversized);
    const input = fromFile(definition, JSON.parse(test.input));
    const answer: unknown = JSON.parse(test.expected);
    const measures = boundsOn(definition, input, answer, test.formulas);
    const finding = findingOf(() => checkAnswer(definition, input, copy(answer), answer));
    if (finding) throw new Error(`The checker refuses the reference's answer to ${test.name}: ${finding.message}`);
    return measures;
  });
}
