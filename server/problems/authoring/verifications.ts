import type { Logger } from "pino";
import { FILES, ProblemFormatError } from "../../model/problem.ts";
import type { Check } from "../verify/verify.ts";
import type { Background } from "./background.ts";
import type { Draft, Drafts, Verified } from "./drafts.ts";
import { AuthoringError } from "./errors.ts";
import type { News } from "./tasks.ts";

const MOST_PER_OWNER = 3;

export interface VerificationStatus extends Verified {
  state: "waiting" | "running" | "passed" | "failed";
  /** The check under way. */
  current?: string;
}

interface Underway {
  owner: number;
  status: VerificationStatus;
  controller: AbortController;
}

/** Verifies drafts. Progress lives in memory, and the outcome in the database. */
export class Verifications {
  readonly #drafts: Drafts;
  readonly #background: Background;
  readonly #logger: Logger;
  readonly #underway = new Map<number, Underway>();

  constructor(drafts: Drafts, background: Background, logger: Logger) {
    this.#drafts = drafts;
    this.#background = background;
    this.#logger = logger;
  }

  /** Of the verification under way, or else the last. It may be of an earlier revision. */
  statusOf(draft: number): VerificationStatus | undefined {
    const underway = this.#underway.get(draft);
    if (underway) return underway.status;
    const verified = this.#drafts.verified(draft);
    return verified && { ...verified, state: verified.checks.every(({ ok }) => ok) ? "passed" : "failed" };
  }

  /** Takes the place of a verification of an earlier revision. */
  start(draft: Draft): void {
    const { id, owner, revision } = draft;
    if (this.#underway.get(id)?.status.revision === revision) return;
    this.stop(id);
    if ([...this.#underway.values()].filter((each) => each.owner === owner).length >= MOST_PER_OWNER) {
      throw new AuthoringError(
        `${MOST_PER_OWNER} of your drafts are being verified. Wait for one, or stop it.`,
        "busy",
      );
    }
    const status: VerificationStatus = { state: "waiting", revision, checks: [] };
    const underway = { owner, status, controller: new AbortController() };
    this.#underway.set(id, underway);
    this.#run(draft, underway).catch((err) => this.#logger.error({ err, draft: id }, "A verification was lost"));
  }

  stop(draft: number): void {
    this.#underway.get(draft)?.controller.abort();
    this.#underway.delete(draft);
  }

  close(): void {
    for (const draft of this.#underway.keys()) this.stop(draft);
  }

  async #run(draft: Draft, { status, controller: { signal } }: Underway): Promise<void> {
    const onNews = (news: News): void => {
      status.state = "running";
      if ("check" in news) status.checks.push(news.check);
      else status.current = news.started;
    };
    let checks: Check[];
    try {
      ({ checks } = await this.#background.run("verify", [this.#drafts.problemOf(draft)], { signal, onNews }));
    } catch (error) {
      const name = error instanceof ProblemFormatError ? FILES.spec : (status.current ?? "verification");
      checks = [...status.checks, { name, ok: false, message: (error as Error).message }];
    }
    if (signal.aborted) return;
    this.#underway.delete(draft.id);
    this.#drafts.setVerified(draft.id, { revision: status.revision, checks });
  }
}
