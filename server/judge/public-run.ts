// Runs on inputs that are no secret: samples, users' own inputs and counterexamples. Everything about them is shown.
import type { Mark } from "../../checkers/kit/figure.ts";
import { InvalidInput } from "../model/errors.ts";
import type { Ruling, Run } from "../model/report.ts";
import { showNumber } from "../model/text/count.ts";
import { normalizeText } from "../model/text/decode.ts";
import { sentence } from "../model/text/words.ts";
import { attempt } from "./attempt.ts";
import type { CompiledSubmission, PublicCase } from "./test-source.ts";

/** The longest input that a user may give, as text or as JSON. */
export const MAX_INPUT_CHARS = 16 * 1024 * 1024;

const KEPT_LOG_CHARS = 16 * 1024;

interface Outcome extends Ruling {
  answer?: string;
  steps?: number;
  log?: string;
  marks?: Mark[];
}

export async function describeRun(on: PublicCase, outcome: Outcome): Promise<Run> {
  const { verdict, message, location, answer, steps = 0, log = "", marks = [] } = outcome;
  const figures = await on.draw(answer);
  return {
    verdict,
    message,
    ...(location && { location }),
    ...on.shown,
    ...(answer !== undefined && { answer: on.parse(answer) }),
    steps,
    log,
    figures: { ...figures, answer: figures.answer.length > 0 ? [...figures.answer, ...marks] : [] },
  };
}

export async function runPublic(submission: CompiledSubmission, on: PublicCase): Promise<Run> {
  const { execution, ...ruling } = await attempt(submission, on, { keepLogChars: KEPT_LOG_CHARS, fresh: true });
  const { failure, answer, steps, log } = execution;
  const message = sentence(ruling.verdict === "accepted" ? on.passMessage : ruling.message);
  return describeRun(on, { ...ruling, message, answer: failure ? undefined : answer, steps, log });
}

/** A user's input to a stdio problem, given as text or as `{ args: [text] }`, in the form that its tests have. */
export function inputText(given: unknown): string {
  const args = typeof given === "string" ? [given] : (given as { args?: unknown } | null)?.args;
  if (!Array.isArray(args) || args.length !== 1 || typeof args[0] !== "string") {
    throw new InvalidInput('The input should be text, or { "args": [text] }.');
  }
  if (args[0].length > MAX_INPUT_CHARS) {
    throw new InvalidInput(`The input is too large: the limit is ${showNumber(MAX_INPUT_CHARS)} characters.`);
  }
  const text = normalizeText(args[0]);
  return text === "" || text.endsWith("\n") ? text : `${text}\n`;
}

export function inputJson(given: unknown): string {
  let json: string;
  try {
    json = JSON.stringify(given ?? null);
  } catch {
    throw new InvalidInput("The input is nested too deeply.");
  }
  if (json.length <= MAX_INPUT_CHARS) return json;
  throw new InvalidInput(`The input is too large: the limit is ${showNumber(MAX_INPUT_CHARS)} characters of JSON.`);
}
