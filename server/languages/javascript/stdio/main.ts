// Runs one program on one text, inside the isolate.

import { apply, bare, stringify, whenSettled } from "../harness/primordials.ts";
import type { Failure, SolverOptions, SolverStatus } from "../harness/protocol.ts";
import { describeThrown, isPromise } from "../harness/thrown.ts";
import { charge, trace } from "../meter/counter.ts";
import { installMeter } from "../meter/index.ts";
import { guardScope } from "./guard.ts";
import { installNode, type Scope } from "./node.ts";
import { Output } from "./output.ts";
import { speedUpSplitting } from "./tokens.ts";

/** Gives the program's top level, which returns a promise in an ES module. */
type Factory = (hooks: unknown, scope: Scope, guard: typeof guardScope) => (this: unknown) => unknown;

/** The isolate can't see its queue of promises. It counts as empty after this many turns without a step. */
const QUIET_TURNS = 64;

function start(factory: Factory, input: string, optionsJson: string): (unhandled?: string) => string[] {
  const options = bare<SolverOptions>(JSON.parse(optionsJson));
  const { maxAnswerChars: limit, keepLogChars } = options;
  const meter = installMeter(options);
  const [stdout, stderr] = [new Output(limit), new Output(keepLogChars)];
  let failure: Failure | undefined;
  /** Once the program has ended, for whatever reason, nothing that it still does counts. */
  let ended = false;
  let driving = false;
  /** Whether a module's top level is still waiting for a promise. */
  let awaiting = false;
  const settle = (): void => {
    awaiting = false;
  };

  function end(why?: Failure): never {
    if (!ended && !meter.halted()) {
      failure = why;
      ended = true;
    }
    return meter.halt("output");
  }

  const writer =
    (output: Output) =>
    (text: string): void => {
      if (ended) end();
      output.write(text);
      if (output === stdout && output.written > limit) end({ kind: "long-output", limit });
    };

  function crash(thrown: unknown): void {
    try {
      if (!meter.halted()) end(describeThrown(thrown, meter));
    } catch {
      // Halting throws, and there is no more of the program to unwind.
    }
  }

  async function drive(): Promise<void> {
    driving = true;
    do {
      for (let quiet = 0, seen = -1; quiet < QUIET_TURNS; quiet++) {
        await undefined;
        if (meter.used() !== seen) quiet = 0;
        seen = meter.used();
      }
    } while (!meter.halted() && node.loop.runNext());
    driving = false;
  }

  const node = meter.free(() => {
    if (options.mode !== "bare") speedUpSplitting();
    return installNode({
      input,
      write: writer(stdout),
      writeError: writer(stderr),
      exit: (code) => end(code === 0 ? undefined : { kind: "exit", code }),
      crash,
      wake: () => void (driving || drive()),
      charge,
      free: meter.free,
    });
  });

  Error.stackTraceLimit = 30;
  node.loop.run(() => {
    const result = apply(factory(meter.hooks, node.scope, guardScope), node.scope.module.exports, []);
    if (!isPromise(result)) return;
    awaiting = true;
    whenSettled(result, settle, crash);
  });

  return (unhandled) => {
    if (!meter.halted()) {
      if (unhandled !== undefined) failure = { kind: "threw", isError: true, text: "", stack: unhandled };
      else if (awaiting) failure = { kind: "never-settles" };
      else node.end();
    }
    const halted = meter.halted();
    if (halted && halted !== "output") failure = { kind: halted };
    const steps = meter.used();
    const parts = bare({ solve: bare({ steps, first: steps }) });
    const status = bare<SolverStatus>({ failure: failure && bare(failure), steps, parts, part: "solve" });
    const cut = keepLogChars > 0 && stderr.written > keepLogChars ? "\n… the rest of the log is cut.\n" : "";
    // What a program printed before it failed is how its author finds out why.
    const log = (failure ? stdout.text(keepLogChars) : "") + stderr.text() + cut;
    return [stringify(status), failure ? "" : stdout.text(), log, options.mode === "profiled" ? meter.profile() : ""];
  };
}

let finish: (unhandled?: string) => string[];

export default function harness(action: "start" | "finish", ...args: never[]): string[] | undefined {
  if (action === "finish") return finish(args[0]);
  trace(args[3]);
  finish = start(args[0], args[1], args[2]);
}
