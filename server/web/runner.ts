import pLimit from "p-limit";
import type { Judge } from "../judge/judge.ts";
import { languageById } from "../languages/languages.ts";
import { InvalidInput } from "../model/errors.ts";
import type { Problem } from "../model/problem.ts";
import type { Run } from "../model/report.ts";
import type { Source } from "../model/text/source.ts";
import type { User } from "../store/users.ts";
import { HttpError } from "./errors.ts";

export const RUN_LIMITS = { inputBytes: 256 * 1024, nesting: 16, atOnce: 2, perUser: 4, pending: 100 } as const;

const isDeeperThan = (depth: number, value: unknown): boolean =>
  typeof value === "object" &&
  value !== null &&
  (depth === 0 || Object.values(value).some((child) => isDeeperThan(depth - 1, child)));

function checkSize(input: unknown): void {
  const { nesting, inputBytes } = RUN_LIMITS;
  if (isDeeperThan(nesting, input)) throw new HttpError(400, `The input is nested more than ${nesting} levels deep.`);
  if (Buffer.byteLength(JSON.stringify(input)) > inputBytes) {
    throw new HttpError(413, `The input is too large: the limit is ${inputBytes / 1024} KiB.`);
  }
}

/** Runs solutions on samples and on users' own inputs, beside the queue, and never many at once. */
export class Runner {
  readonly #judge: Pick<Judge, "run">;
  readonly #limit = pLimit(RUN_LIMITS.atOnce);
  /** The user of each request that is running or waiting. */
  readonly #pending: number[] = [];

  constructor(judge: Pick<Judge, "run">) {
    this.#judge = judge;
  }

  /** One run for each input, stopping early if the source doesn't compile. */
  async run(user: User, problem: Problem, source: Source, inputs: unknown[]): Promise<Run[]> {
    inputs.forEach(checkSize);
    const language = languageById(source.language);
    if (this.#pending.filter((id) => id === user.id).length >= RUN_LIMITS.perUser) {
      throw new HttpError(429, "Your earlier runs are still going. Wait for them to end.");
    }
    if (this.#pending.length >= RUN_LIMITS.pending) {
      throw new HttpError(503, "Too many runs are waiting. Try again in a minute; submitting still works.");
    }
    this.#pending.push(user.id);
    try {
      const runs: Run[] = [];
      for (const input of inputs) {
        runs.push(await this.#limit(() => this.#judge.run(problem, source.text, input, { language })));
        if (runs[0].verdict === "compile-error") break;
      }
      return runs;
    } catch (error) {
      throw error instanceof InvalidInput ? new HttpError(400, error.message) : error;
    } finally {
      this.#pending.splice(this.#pending.indexOf(user.id), 1);
    }
  }
}
