// What lasts from one test to the next in a shared isolate. Keeping it keeps V8's machine code, which is most of the
// cost of judging. A test must go just as it would in a fresh isolate, so only what is seen to be unchanged is kept.
import { isUnspent } from "../meter/counter.ts";
import { topLevel } from "../meter/hooks.ts";
import { installMeter, type Meter, type ProgramFactory } from "../meter/index.ts";
import { installConsole, type Log } from "./console.ts";
import { bare, exec, is } from "./primordials.ts";
import type { SolverOptions } from "./protocol.ts";
import { builtInRoots, ObjectSnapshot } from "./snapshot.ts";

export type Exports = Record<string, unknown>;

function readVariables(): unknown[] {
  const all = bare<unknown[]>([]);
  for (let reader = 0; reader < topLevel.readers.length; reader++) {
    const values = topLevel.readers[reader]();
    for (let index = 0; index < values.length; index++) all[all.length] = values[index];
  }
  return all;
}

/** A module whose top level only declares things and cost no steps, as it was before any test ran. */
interface KeptModule {
  variables: unknown[];
  objects: ObjectSnapshot;
}

function isUntouched({ variables, objects }: KeptModule): boolean {
  const now = readVariables();
  for (let index = 0; index < now.length; index++) if (!is(now[index], variables[index])) return false;
  return objects.isUnchanged();
}

/** The meter, the log and the solution's module. */
export class Environment {
  readonly meter: Meter;
  readonly log: Log;
  private readonly builtIns: ObjectSnapshot | undefined;
  private exports: Promise<Exports> | undefined;
  private module: KeptModule | undefined;

  constructor(options: SolverOptions) {
    const roots = options.shared && builtInRoots();
    this.meter = installMeter(options);
    this.log = installConsole(this.meter);
    Error.stackTraceLimit = 30;
    if (roots) this.builtIns = new ObjectSnapshot(roots);
  }

  /** Prepares for an input: the first, or a later one if the environment is reusable. */
  restart(options: SolverOptions): void {
    this.meter.restart(options);
    this.log.restart(options.keepLogChars);
    // `RegExp.$1` and its kin remember the last match.
    exec(/(?:)/, "");
  }

  load(factory: ProgramFactory): Promise<Exports> {
    if (this.module && this.exports) return this.exports;
    topLevel.plain = false;
    topLevel.readers.length = 0;
    this.exports = factory(this.meter.hooks);
    return this.exports;
  }

  /** Called when the module's top level has run, and nothing else has. */
  loaded(): void {
    if (this.module || !this.builtIns || !topLevel.plain || !isUnspent()) return;
    const variables = readVariables();
    this.module = { variables, objects: new ObjectSnapshot(variables, this.builtIns) };
  }

  /** Whether another test may run here. If the module has changed but the built-ins haven't, it will be loaded again. */
  isReusable(): boolean {
    if (!this.builtIns?.isUnchanged()) return false;
    if (this.module && !isUntouched(this.module)) this.module = undefined;
    return true;
  }
}
