import { JudgeError } from "../../model/errors.ts";
import { guestBundle } from "../../sandbox/harness-bundle.ts";
import type { Argument, Sandbox } from "../../sandbox/protocol.ts";
import { framesIn } from "../javascript/stack.ts";
import type { SubjectBundle } from "./bundle.ts";
import type { Reply, Request } from "./harness/harness.ts";
import type * as operations from "./harness/operations.ts";
import type { Finding } from "./harness/subject.ts";

type Operations = typeof operations;
type ArgsOf<K extends keyof Operations> = Parameters<Operations[K]> extends [unknown, ...infer Rest] ? Rest : never;

/** Each is JSON, or the file of a tape. */
export type Check = [input: Argument, answer: string, expected: Argument];

const FILENAME = "problem.js";
const MEMORY_MB = 1024;
const CPU_LIMIT_MS = 120_000;

/** A problem's generators, validator, checker and figures, called in the sandbox as if they were local. */
export class AuthorCode {
  private readonly sandbox: Sandbox;
  private readonly bundle: SubjectBundle;
  private readonly seed: string;
  private shared = false;

  /** `seed` is for `Math.random`, which references may use and generators must not. */
  constructor(sandbox: Sandbox, bundle: SubjectBundle, seed = "author") {
    this.sandbox = sandbox;
    this.bundle = bundle;
    this.seed = seed;
  }

  /** The same code in a shared isolate, where a call fails if it changes a built-in. */
  within(lease: Sandbox): AuthorCode {
    const code = new AuthorCode(lease, this.bundle, this.seed);
    code.shared = true;
    return code;
  }

  async call<K extends keyof Operations>(name: K, ...args: ArgsOf<K>): Promise<ReturnType<Operations[K]>> {
    return (await this.perform(name, [JSON.stringify(args)]))[0] as ReturnType<Operations[K]>;
  }

  /** Makes the checks as one job, up to the first that has a finding. */
  async checkEach(checks: Check[]): Promise<(Finding | undefined)[]> {
    return (await this.perform("checkEach", checks.flat())) as (Finding | undefined)[];
  }

  private async perform(name: Request, args: Argument[]): Promise<unknown[]> {
    const job = {
      harness: await guestBundle("author"),
      subject: { code: this.bundle.code, filename: FILENAME },
      args: [name, this.seed, this.shared ? "shared" : "alone", ...args],
      memoryMb: MEMORY_MB,
    };
    const outcome = await this.sandbox.run(job, CPU_LIMIT_MS);
    if (outcome.status !== "done") {
      const reason =
        outcome.status === "crashed" ? `crashed: ${outcome.reason}` : `ran ${outcome.status.replaceAll("-", " ")}`;
      throw new JudgeError(`The problem's code ${reason} during "${name}".`);
    }
    const replies: Reply[] = JSON.parse(outcome.output[0] as string);
    return replies.map((reply) => this.resultOf(reply));
  }

  private resultOf(reply: Reply): unknown {
    if (!("error" in reply)) return reply.result;
    const places = framesIn(reply.stack, FILENAME).flatMap(
      ({ line, column }) => this.bundle.locate(line, column) ?? [],
    );
    throw new JudgeError(places.length > 0 ? `${reply.error} (at ${places.slice(0, 3).join(", from ")})` : reply.error);
  }
}
