// Runs one solution on one input. The input's later calls and the answers already given live in
// closures that the solution can't reach.
import type { InputFile } from "../../../model/report.ts";
import type { PartSteps } from "../../../model/tests.ts";
import type { ProgramFactory } from "../meter/index.ts";
import { AnswerWriter } from "./answer-writer.ts";
import type { Environment, Exports } from "./environment.ts";
import { apply, bare, keys, parse, shift, whenSettled } from "./primordials.ts";
import type { Failure, SolverOptions, SolverStatus } from "./protocol.ts";
import { describeThrown, isPromise } from "./thrown.ts";

type Callable = (...args: unknown[]) => unknown;

export interface Run {
  start(): void;
  /** Once no promise can make progress. `unhandled` is the stack of a rejection that nothing handled. */
  conclude(unhandled?: string): SolverStatus;
  answer(): string;
}

/** This uses built-ins freely, so they must be as the environment found them. The run that it returns uses none that a solution can change. */
export function prepareRun(
  environment: Environment,
  factory: ProgramFactory,
  input: string,
  options: SolverOptions,
): Run {
  const { args, calls = [] }: InputFile = parse(input);
  // This leaves only its arguments in each call.
  const called: string[] = [];
  for (let index = 0; index < calls.length; index++) called[index] = shift(calls[index]) as string;
  const { methods } = options;
  const entry = methods ? "build" : "solve";
  const parts = bare<Record<string, PartSteps>>({});
  for (const part of [entry, ...keys(methods ?? {})]) parts[part] = bare({ steps: 0, first: -1 });
  const status = bare<SolverStatus>({ steps: 0, parts, part: entry });
  const writer = new AnswerWriter(options.maxAnswerChars);
  const { meter } = environment;
  let finished = false;

  /** Books the steps since the last booking to the part that is running. */
  function book(): void {
    const part = parts[status.part];
    const used = meter.used();
    part.steps += used - status.steps;
    if (part.first < 0) part.first = used - status.steps;
    status.steps = used;
  }

  function fail(failure: Failure | undefined): void {
    status.failure ??= failure;
  }

  function guarded(work: () => void): void {
    try {
      work();
    } catch (thrown) {
      fail(describeThrown(thrown, meter));
    }
  }

  /** Goes on with the value, or with what it resolves to. */
  function whenReady(value: unknown, proceed: (value: unknown) => void): void {
    if (isPromise(value)) {
      whenSettled(
        value,
        (resolved) => guarded(() => proceed(resolved)),
        (thrown) => fail(describeThrown(thrown, meter)),
      );
    } else proceed(value);
  }

  function record(result: unknown, index: number): boolean {
    const written = (index === 0 || writer.text(",")) && writer.value(methods?.[status.part] ? result : null);
    book();
    return written;
  }

  /** The export or method of that name. If there is none, the run fails. */
  function functionIn(owner: Exports, name: string): Callable | undefined {
    const found = owner?.[name];
    if (typeof found === "function") return found as Callable;
    fail({ kind: "missing", name });
  }

  function makeCalls(structure: Exports, from: number): void {
    for (let index = from; index < calls.length; index++) {
      status.part = called[index];
      status.call = index;
      meter.enterPart(status.part);
      const method = functionIn(structure, status.part);
      if (!method) return;
      const result: unknown = apply(method, structure, calls[index]);
      if (isPromise(result)) {
        whenReady(result, (value) => record(value, index) && makeCalls(structure, index + 1));
        return;
      }
      if (!record(result, index)) return;
    }
    finished = writer.text("]");
  }

  function callEntry(exports: Exports): void {
    const run = functionIn(exports, entry);
    if (!run) return;
    whenReady(apply(run, undefined, args), (result) => {
      if (!methods) finished = writer.value(result);
      else if (writer.text("[")) {
        book();
        makeCalls(result as Exports, 0);
      }
    });
  }

  function start(): void {
    environment.restart(options);
    meter.enterPart(entry);
    guarded(() =>
      whenReady(environment.load(factory), (exports) => {
        environment.loaded();
        callEntry(exports as Exports);
      }),
    );
  }

  function conclude(unhandled?: string): SolverStatus {
    book();
    const halted = meter.halted();
    if (halted && halted !== "output") status.failure = { kind: halted };
    fail(writer.failure);
    if (unhandled !== undefined) fail({ kind: "threw", isError: true, text: "", stack: unhandled });
    if (!finished) fail({ kind: "never-settles" });
    if (status.failure) bare(status.failure);
    return status;
  }

  return { start, conclude, answer: () => (status.failure ? "" : writer.result()) };
}
