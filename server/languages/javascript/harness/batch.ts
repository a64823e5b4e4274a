import { conduct } from "../meter/hooks.ts";
import type { ProgramFactory } from "../meter/index.ts";
import { Realm } from "./environment.ts";
import { bare, parse, stringify } from "./primordials.ts";
import type { SolverOptions, SolverStatus } from "./protocol.ts";
import { prepareRun, type Run } from "./run.ts";
import { parseScript, readTape, type Script } from "./tape.ts";

/** A batch ends once it has taken this many steps, far inside the CPU limit of one test. */
const BATCH_STEPS = 5_000_000;

let realm: Realm | undefined;

/**
 * One solution on each input of a job in turn. Every input is read before the solution first runs, and the built-ins are
 * compared in full only after the last.
 */
export class Batch {
  private readonly realm: Realm;
  private readonly options: SolverOptions;
  private readonly runs: Run[] = [];
  private readonly output = bare<string[]>([]);
  private index = 0;
  private steps = 0;
  private over = false;

  /** `args` has each input, as JSON or as the place of its tape in the tray, followed by its options. */
  constructor(factory: ProgramFactory, args: (string | number)[], tray: Float64Array) {
    const optionsAt = (index: number): SolverOptions => bare(parse(args[index] as string));
    this.options = optionsAt(1);
    realm ??= new Realm(this.options);
    this.realm = realm;
    for (let index = 0; index < args.length; index += 2) {
      const input = args[index];
      const script = typeof input === "string" ? parseScript(input) : (readTape(tray, input) as Script);
      this.runs[index / 2] = prepareRun(realm, factory, script, optionsAt(index + 1));
    }
  }

  start(): void {
    this.runs[this.index].start();
  }

  /** Moves on to the next input, if all has gone well. */
  advance(): boolean {
    if (this.over) return false;
    const status = this.runs[this.index].conclude();
    this.steps += status.steps;
    this.over = status.failure !== undefined || conduct.caught || this.steps > BATCH_STEPS || !this.realm.audit(true);
    if (this.over) return false;
    status.reusable = true;
    this.record(status);
    this.index++;
    return true;
  }

  finish(unhandled?: string): string[] {
    const status = this.runs[this.index].conclude(unhandled);
    if (this.options.shared) {
      if (!status.failure || status.failure.kind === "budget") status.reusable = this.realm.audit(false);
      status.caught = conduct.caught;
    }
    this.record(status);
    return this.output;
  }

  private record(status: SolverStatus): void {
    const { output, realm } = this;
    output[output.length] = stringify(status);
    output[output.length] = this.runs[this.index].answer();
    output[output.length] = realm.log.text();
    output[output.length] = this.options.mode === "profiled" ? realm.meter.profile() : "";
  }
}
