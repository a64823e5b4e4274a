// The harness for solutions that export functions. The sandbox calls it inside the isolate.
import { trace } from "../meter/counter.ts";
import { errors } from "../meter/hooks.ts";
import type { ProgramFactory } from "../meter/index.ts";
import { Environment } from "./environment.ts";
import { bare, parse, stringify } from "./primordials.ts";
import type { SolverOptions } from "./protocol.ts";
import { prepareRun } from "./run.ts";

/** Made for the first input. In a shared isolate it serves the later ones too. */
let environment: Environment | undefined;
let finish: ((unhandled?: string) => string[]) | undefined;

function start(factory: ProgramFactory, input: string, optionsJson: string, heartbeat?: Int32Array): void {
  trace(heartbeat);
  const options = bare<SolverOptions>(parse(optionsJson));
  environment ??= new Environment(options);
  const current = environment;
  const run = prepareRun(current, factory, input, options);
  finish = (unhandled) => {
    const status = run.conclude(unhandled);
    if (options.shared) {
      if (!status.failure || status.failure.kind === "budget") status.reusable = current.isReusable();
      status.caught = errors.caught;
    }
    const profile = options.mode === "profiled" ? current.meter.profile() : "";
    return [stringify(status), run.answer(), current.log.text(), profile];
  };
  run.start();
}

/** "finish" returns the status as JSON, the answer, the log and the profile. */
export default function harness(action: "start" | "finish", ...args: never[]): string[] | undefined {
  if (action === "start") return void start(args[0], args[1], args[2], args.length > 3 ? args[3] : undefined);
  const output = finish?.(args[0]);
  // Lets the collector have this input before the next one is read.
  finish = undefined;
  return output;
}
