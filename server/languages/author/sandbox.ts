import type { Printed } from "../../../checkers/kit/stdio.ts";
import { JudgeError, SandboxCrash } from "../../model/errors.ts";
import type { CheckResult } from "../../model/tests.ts";
import { withoutHalfCharacters } from "../../model/text/clip.ts";
import { bundleHarness } from "../../sandbox/harness-bundle.ts";
import type { Pool } from "../../sandbox/pool.ts";
import type { Sandbox } from "../../sandbox/protocol.ts";
import { framesIn } from "../javascript/stack.ts";
import type { SubjectBundle } from "./bundle.ts";
import type { Reply } from "./harness/main.ts";
import type * as operations from "./harness/operations.ts";

type Operations = typeof operations;
type ArgsOf<K extends keyof Operations> = Parameters<Operations[K]> extends [unknown, ...infer Rest] ? Rest : never;

const FILENAME = "problem.js";
const MEMORY_MB = 1024;
const CPU_LIMIT_MS = 120_000;

export const authorHarness = (): Promise<string> => bundleHarness(new URL("harness/main.ts", import.meta.url));

/** Checks an answer against the input and the reference's answer. All three are JSON. */
export interface Checker {
  check(input: string, answer: string, expected: string, oversized?: boolean): Promise<CheckResult>;
}

/** Throws unless the reply says plainly that the answer is right or that it is wrong. */
function verdictIn(reply: unknown): CheckResult {
  const result = reply as CheckResult | null | undefined;
  if (result?.verdict === "right") return result;
  if (result?.verdict === "wrong" && typeof result.message === "string") {
    return { ...result, message: withoutHalfCharacters(result.message) };
  }
  throw new JudgeError("The checker said neither that the answer is right nor that it is wrong.");
}

/** A problem's generators, validator, checker and figures, called in the sandbox. Any failure is a `JudgeError`. */
export class AuthorSandbox implements Checker {
  readonly #pool: Pool;
  readonly #bundle: SubjectBundle;
  readonly #seed: string;

  /** `seed` is for `Math.random`, which references may use and generators must not. */
  constructor(pool: Pool, bundle: SubjectBundle, seed = "author") {
    this.#pool = pool;
    this.#bundle = bundle;
    this.#seed = seed;
  }

  /** Runs one of the operations in harness/, in a fresh isolate. */
  call<K extends Exclude<keyof Operations, "check" | "checkPrinted">>(
    name: K,
    ...args: ArgsOf<K>
  ): Promise<ReturnType<Operations[K]>> {
    return this.#perform(this.#pool, name, args) as Promise<ReturnType<Operations[K]>>;
  }

  async check(input: string, answer: string, expected: string, oversized?: boolean): Promise<CheckResult> {
    return verdictIn(await this.#perform(this.#pool, "check", [input, answer, expected, oversized]));
  }

  /** The same for a problem with fixed tests. */
  async checkPrinted(printed: Printed): Promise<CheckResult> {
    return verdictIn(await this.#perform(this.#pool, "checkPrinted", [printed]));
  }

  /** A faster checker, which keeps one isolate. Once that doesn't accept an answer, fresh isolates decide. */
  openChecker(): Checker & Disposable {
    const lease = this.#pool.lease();
    return {
      check: async (...args) => {
        // A failure here needs no report: the fresh isolate will meet it again, unless sharing caused it.
        const fast =
          lease.open &&
          (await this.#perform(lease, "check", args)
            .then(verdictIn)
            .catch(() => undefined));
        if (fast && fast.verdict === "right") return fast;
        lease.end();
        return this.check(...args);
      },
      [Symbol.dispose]: () => lease.end(),
    };
  }

  async #perform(sandbox: Sandbox, name: keyof Operations, args: unknown[]): Promise<unknown> {
    const job = {
      harness: await authorHarness(),
      subject: { code: this.#bundle.code, filename: FILENAME },
      args: [name, this.#seed, sandbox === this.#pool ? "fresh" : "shared", JSON.stringify(args)],
      memoryMb: MEMORY_MB,
    };
    const outcome = await sandbox.run(job, CPU_LIMIT_MS);
    if (outcome.status === "crashed")
      throw new SandboxCrash(`The problem's code crashed: ${outcome.reason} during "${name}".`);
    if (outcome.status !== "done") {
      throw new JudgeError(`The problem's code ran ${outcome.status.replaceAll("-", " ")} during "${name}".`);
    }
    const reply: Reply | null = JSON.parse(outcome.output[0] ?? "null");
    if (typeof reply !== "object" || reply === null)
      throw new JudgeError(`The problem's code gave no reply to "${name}".`);
    if (!("error" in reply)) return reply.result;
    const frames = framesIn(reply.stack, FILENAME);
    const places = frames.flatMap(({ line, column }) => this.#bundle.locate(line, column) ?? []);
    const error = withoutHalfCharacters(`${reply.error}`);
    throw new JudgeError(places.length > 0 ? `${error} (at ${places.slice(0, 3).join(", from ")})` : error);
  }
}
