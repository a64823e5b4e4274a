// Applies a definition to inputs and answers that may be anything at all.
import { misfit } from "./conform.ts";
import type { Definition } from "./definition.ts";
import { type Call, eachCall, invalid, preview, showCall, wrong } from "./faults.ts";
import { readInput } from "./tokens.ts";

/** An input as a definition sees it: a field for each argument, and `calls` for an online problem. */
export type Input = Record<string, unknown>;

export const callsOf = (input: Input): Call[] => (input.calls ?? []) as Call[];

/** From the definition's view to the input file's: `{ args, calls }`. */
export function toFile(definition: Definition, input: Input): { args: unknown[]; calls?: Call[] } {
  if (definition.write) return { args: [definition.write(input)] };
  const args = Object.keys(definition.args).map((name) => input[name]);
  return definition.kind === "online" ? { args, calls: callsOf(input) } : { args };
}

export function fromFile(definition: Definition, file: unknown): Input {
  if (definition.read) return readInput((file as { args: [string] }).args[0], definition.read);
  const names = Object.keys(definition.args);
  const online = definition.kind === "online";
  const { args, calls } = (file ?? {}) as Input;
  if (!Array.isArray(args) || args.length !== names.length) {
    const example = `{ "args": [${names.join(", ")}]${online ? ', "calls": [[method, arguments…], …]' : ""} }`;
    invalid(`The input should be ${example}, with ${names.length} argument${names.length === 1 ? "" : "s"} in "args".`);
  }
  if (!online && calls !== undefined) invalid('This problem takes no "calls": its solution exports solve.');
  const input: Input = Object.fromEntries(names.map((name, index) => [name, args[index]]));
  return online ? { ...input, calls } : input;
}

function validateCalls(definition: Definition & { kind: "online" }, input: Input): void {
  const { calls } = input;
  const { methods, maxCalls } = definition;
  const names = Object.keys(methods);
  if (!Array.isArray(calls)) invalid(`The input needs "calls", such as [["${names[0]}", …]].`);
  if (calls.length > maxCalls) invalid(`There are ${calls.length} calls, but at most ${maxCalls} are allowed.`);
  calls.forEach((call: unknown, index) => {
    if (!Array.isArray(call) || !names.includes(call[0])) {
      invalid(`calls[${index}] should start with ${names.map(preview).join(" or ")}, but is ${preview(call)}.`);
    }
    const { args } = methods[call[0]];
    if (call.length !== args.length + 1) {
      invalid(`${showCall(call as unknown as Call, index)} should have ${args.length} argument(s).`);
    }
    args.forEach((form, position) => {
      const problem = misfit(form, call[position + 1], input);
      if (problem) invalid(`calls[${index}][${position + 1}]${problem}.`);
    });
  });
}

/** Throws a Fault unless the input keeps all the problem's promises. */
export function validateInput(definition: Definition, input: Input): void {
  for (const [name, form] of Object.entries(definition.args)) {
    // An index is checked against its list, which therefore comes first among the arguments.
    const problem = misfit(form, input[name], input);
    if (problem) invalid(`${name}${problem}.`);
  }
  if (definition.kind === "online") validateCalls(definition, input);
  definition.validate?.(input);
}

/** Throws a Fault unless the answer has the declared shape. */
export function checkShape(definition: Definition, input: Input, answer: unknown): void {
  if (definition.kind !== "online") {
    const problem = misfit(definition.answer, answer, input);
    if (problem) wrong(`answer${problem}`);
    return;
  }
  const calls = callsOf(input);
  if (!Array.isArray(answer) || answer.length !== calls.length) wrong("there should be one result for each call");
  eachCall(calls, ([method], index) => {
    const problem = misfit(definition.methods[method].result, answer[index], input);
    if (problem) wrong(`result${problem}`);
  });
}

/** Throws a Fault unless the answer is right. */
export function checkAnswer(definition: Definition, input: Input, answer: unknown, expected: unknown): void {
  checkShape(definition, input, answer);
  const returned: unknown = definition.check(input, answer, expected);
  // An async function or a generator returns before it has checked anything.
  if (/Promise|Generator/.test(Object.prototype.toString.call(returned))) {
    throw new Error("`check` must do its work before it returns. It can't be async or a generator.");
  }
}
