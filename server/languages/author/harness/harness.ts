// Runs an operation on a problem's own code, inside the isolate and without the meter.

import type { Action } from "../../../sandbox/protocol.ts";
import { LITTERINGS, litter } from "../../javascript/harness/litter.ts";
import { builtInRoots, Census } from "../../javascript/harness/snapshot.ts";
import { fileOf, readTape, type Script } from "../../javascript/harness/tape.ts";
import { installDeterminism, seedRandom } from "../../javascript/meter/determinism.ts";
import * as operations from "./operations.ts";
import type { Subject } from "./subject.ts";
import { checkValues } from "./tests.ts";

export type Request = keyof typeof operations | "checkEach";

type Work = (subject: Subject) => unknown;

export type Reply = { result: unknown } | { error: string; stack: string };

const SPOILT: Reply = { error: "The problem's code changed the built-ins of a shared isolate.", stack: "" };
const { stringify } = JSON;

/** Only in a shared isolate. */
let builtIns: Census | undefined;
let replies: Reply[];
let tray: Float64Array;
let rehearsals = 0;

function prepare(seed: string, shared: boolean): void {
  if (builtIns) seedRandom(seed);
  else {
    installDeterminism(seed);
    Error.stackTraceLimit = 30;
    if (shared) builtIns = new Census(builtInRoots());
  }
}

/** The problem's modules are loaded anew each time, so that what they hold doesn't last. */
function perform(load: () => Subject, work: Work): Reply {
  try {
    return { result: work(load()) };
  } catch (error) {
    if (!(error instanceof Error)) return { error: String(error), stack: "" };
    return { error: error.name === "Error" ? error.message : String(error), stack: error.stack ?? "" };
  }
}

function rehearse(): boolean {
  prepare("rehearsal", true);
  builtIns?.holds();
  litter();
  return ++rehearsals < LITTERINGS;
}

function checkOf(input: string | number, answer: string, expected: string | number): Work {
  return (subject) => {
    const online = subject.definition.kind === "online";
    const file = typeof input === "string" ? JSON.parse(input) : fileOf(readTape(tray, input) as Script, online);
    const reference = typeof expected === "string" ? JSON.parse(expected) : readTape(tray, expected);
    return checkValues(subject, file, JSON.parse(answer), reference);
  };
}

/** An operation's arguments are one text. Each check's are three, or places in the tray. */
function workFor(name: Request, args: never[]): Work[] {
  if (name === "checkEach")
    return Array.from({ length: args.length / 3 }, (_, at) =>
      checkOf(args[3 * at], args[3 * at + 1], args[3 * at + 2]),
    );
  // biome-ignore lint/performance/noDynamicNamespaceImportAccess: every operation belongs in the bundle
  const operation = operations[name] as (subject: unknown, ...args: unknown[]) => unknown;
  return [(subject) => operation(subject, ...JSON.parse(args[0]))];
}

/** The work goes on for as long as it gives nothing. */
function start(load: () => Subject, seed: string, place: string, works: Work[]): void {
  replies = [];
  for (let index = 0; index < works.length; index++) {
    prepare(seed, place === "shared");
    const reply = perform(load, works[index]);
    replies[index] = reply;
    if ("error" in reply || reply.result !== undefined) return;
  }
}

/** A check that gives nothing is a yes, so work that broke off must never be taken for that. */
function finish(unhandled: string | undefined): Reply[] {
  if (unhandled !== undefined) return [{ error: unhandled, stack: "" }];
  return builtIns?.holds() === false ? [SPOILT] : replies;
}

export default function harness(action: Action, ...args: never[]): string[] | undefined {
  if (action === "rehearse") return rehearse() ? [] : undefined;
  if (action === "finish") return [stringify(finish(args[0]))];
  if (action === "tray") tray = args[0];
  else start(args[0], args[2], args[3], workFor(args[1], args.slice(4)));
}
