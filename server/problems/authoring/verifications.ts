import type { Logger } from "pino";
import { FILES, ProblemFormatError } from "../../model/problem.ts";
import type { Check } from "../verify/verify.ts";
import type { Draft, Drafts, Verified } from "./drafts.ts";
import { AuthoringError } from "./errors.ts";
import type { TaskProcess } from "./task-process.ts";
import type { Progress } from "./tasks.ts";

const MAX_PER_OWNER = 3;

export interface VerificationStatus extends Verified {
  state: "waiting" | "running" | "passed" | "failed";
  /** The check under way. */
  current?: string;
}

interface ActiveVerification {
  owner: number;
  status: VerificationStatus;
  controller: AbortController;
}

/** Verifies drafts. Progress lives in memory, and the outcome in the database. */
export class Verifications {
  readonly #drafts: Drafts;
  readonly #verifier: TaskProcess;
  readonly #logger: Logger;
  readonly #active = new Map<number, ActiveVerification>();

  constructor(drafts: Drafts, verifier: TaskProcess, logger: Logger) {
    this.#drafts = drafts;
    this.#verifier = verifier;
    this.#logger = logger;
  }

  /**
   * The status of the running verification, or else of the last one. It may be for an earlier revision of the
   * draft.
   */
  statusOf(draft: number): VerificationStatus | undefined {
    const active = this.#active.get(draft);
    if (active) return active.status;
    const verified = this.#drafts.verified(draft);
    return verified && { ...verified, state: verified.checks.every(({ ok }) => ok) ? "passed" : "failed" };
  }

  /** Starts verifying, and stops any verification of an earlier revision. */
  start(draft: Draft): void {
    const { id, owner, revision } = draft;
    if (this.#active.get(id)?.status.revision === revision) return;
    this.stop(id);
    if ([...this.#active.values()].filter((each) => each.owner === owner).length >= MAX_PER_OWNER) {
      throw new AuthoringError(`${MAX_PER_OWNER} of your drafts are being verified. Wait for one, or stop it.`, "busy");
    }
    const status: VerificationStatus = { state: "waiting", revision, checks: [] };
    const active = { owner, status, controller: new AbortController() };
    this.#active.set(id, active);
    this.#run(draft, active).catch((err) => this.#logger.error({ err, draft: id }, "A verification was lost"));
  }

  stop(draft: number): void {
    this.#active.get(draft)?.controller.abort();
    this.#active.delete(draft);
  }

  close(): void {
    for (const draft of this.#active.keys()) this.stop(draft);
  }

  async #run(draft: Draft, { status, controller: { signal } }: ActiveVerification): Promise<void> {
    const onProgress = (progress: Progress): void => {
      status.state = "running";
      if ("check" in progress) status.checks.push(progress.check);
      else status.current = progress.started;
    };
    let checks: Check[];
    try {
      ({ checks } = await this.#verifier.run("verify", [this.#drafts.problemOf(draft)], { signal, onProgress }));
    } catch (error) {
      const name = error instanceof ProblemFormatError ? FILES.spec : (status.current ?? "verification");
      checks = [...status.checks, { name, ok: false, message: (error as Error).message }];
    }
    if (signal.aborted) return;
    this.#active.delete(draft.id);
    this.#drafts.setVerified(draft.id, { revision: status.revision, checks });
  }
}
