import { EventEmitter, once } from "node:events";
import { setImmediate } from "node:timers/promises";
import type { Logger } from "pino";
import type { Priority } from "../model/priority.ts";
import type { Progress, Report, TestResult, Verdict } from "../model/report.ts";
import type { Source } from "../model/text/source.ts";
import { spaceWarnings } from "../store/disk-space.ts";
import type { Judging } from "../store/judgings.ts";
import type { Store } from "../store/store.ts";
import type { Job, Outcome, Overview, Queue } from "./queue.ts";

/** Whether a judging is queued, running or done. */
export type Status =
  | { status: "queued"; place?: number }
  | { status: "running"; tests: TestResult[]; testCount?: number }
  | { status: "done"; report: Report };

const RECONCILE_MS = 60_000;
/** How soon a job that could not be queued, as on a full disk, is tried again. */
const RETRY_MS = 2000;

const ABANDONED: Report = {
  verdict: "judge-error",
  message: "The judge could not finish this submission, after several tries. It does not count against you.",
  steps: 0,
  referenceSteps: 0,
  tests: [],
  testCount: 0,
  curves: [],
  versions: { meter: "", problem: "" },
};

const jobId = (kind: Job["kind"], judgingId: number): string => `${kind}-${judgingId}`;

/** Joins the store to a queue: whatever the store says is unfinished gets queued, and outcomes get stored. */
export class Dispatcher {
  /** `waitedMs` is undefined for a rejudge, since no student waited for it. */
  readonly events = new EventEmitter<{ verdict: [verdict: Verdict, waitedMs: number | undefined] }>();
  readonly #store: Store;
  readonly #queue: Queue;
  readonly #logger: Logger;
  /** Progress by judging id. It is only displayed, so it isn't stored. */
  readonly #progress = new Map<number, Progress[]>();
  /** An event for each verdict, named by its judging's id. */
  readonly #verdicts = new EventEmitter().setMaxListeners(0);
  readonly #closing = new AbortController();
  #timer?: NodeJS.Timeout;
  #retry?: NodeJS.Timeout;

  constructor(store: Store, queue: Queue, logger: Logger) {
    this.#store = store;
    this.#queue = queue;
    this.#logger = logger;
  }

  async start(): Promise<void> {
    await this.reconcile();
    await this.#queue.start({
      started: (job) => {
        if (job.kind === "judge") this.#progress.set(job.judgingId, []);
      },
      progressed: (job, progress) => this.#progress.get(job.judgingId)?.push(progress),
      finished: async (job, outcome) => {
        await this.#record(job, outcome);
        const rejudgeId = job.priority === "rejudge" && this.#store.judgings.get(job.judgingId)?.rejudgeId;
        if (rejudgeId) await this.advance(rejudgeId);
      },
    });
    this.#timer = setInterval(() => this.reconcile(), RECONCILE_MS).unref();
  }

  async close(): Promise<void> {
    this.#closing.abort();
    clearInterval(this.#timer);
    this.#timer = undefined;
    clearTimeout(this.#retry);
    await this.#queue.close();
  }

  /** Returns the submission's id. By then it is on disk, and will be judged whatever happens to this process. */
  async submit(userId: number, problem: string, source: Source, priority: Priority = "normal"): Promise<number> {
    const { db, submissions, judgings } = this.#store;
    const [id, judgingId] = db.transaction(() => {
      const added = submissions.add(userId, problem, source);
      return [added, judgings.open(added, priority)];
    });
    await this.#enqueue(judgingId);
    return id;
  }

  /** Queues the unfinished work that the queue has lost or never got. */
  async reconcile(): Promise<void> {
    for (const id of this.#store.judgings.unfinished()) await this.#enqueue(id);
  }

  /** Queues the next few jobs of a rejudge. It is called again whenever one of them ends. */
  async advance(rejudgeId: number): Promise<void> {
    for (const id of this.#store.judgings.nextOf(rejudgeId)) await this.#enqueue(id);
  }

  async overview(): Promise<Overview> {
    const [overview, space] = await Promise.all([this.#queue.overview(), spaceWarnings(this.#store.db)]);
    return { ...overview, warnings: [...space, ...overview.warnings] };
  }

  async statusOf({ id, report }: Judging): Promise<Status> {
    if (report) return { status: "done", report };
    const state = await this.#queue.stateOf(jobId("judge", id));
    if (state?.status !== "running") return { status: "queued", place: state?.place };
    const progress = this.#progress.get(id) ?? [];
    return { status: "running", tests: progress.map(({ test }) => test), testCount: progress.at(-1)?.total };
  }

  /** Resolves once the judging has its verdict, or the signal is aborted, or the dispatcher closes. */
  async awaitVerdict(judgingId: number, stop: AbortSignal): Promise<void> {
    if (this.#store.judgings.get(judgingId)?.awaits !== "report") return;
    const signal = AbortSignal.any([stop, this.#closing.signal]);
    await once(this.#verdicts, `${judgingId}`, { signal }).catch(() => {});
  }

  /** Never rejects: the work is safe in the store, and the next reconciliation queues it. */
  async #enqueue(judgingId: number): Promise<void> {
    try {
      const judging = this.#store.judgings.get(judgingId);
      if (!judging?.awaits) return;
      const { submissionId, userId: owner, priority, problem, report } = judging;
      const work = report ? ({ kind: "explain", report } as const) : ({ kind: "judge" } as const);
      const { text: source, language } = this.#store.submissions.source(submissionId);
      await this.#queue.add({
        id: jobId(work.kind, judgingId),
        judgingId,
        owner,
        priority,
        problem,
        source,
        language,
        ...work,
      });
    } catch (err) {
      this.#logger.error({ err, judgingId }, "A job could not be queued");
      this.#reconcileSoon();
    }
  }

  #reconcileSoon(): void {
    if (!this.#timer || this.#retry) return;
    this.#retry = setTimeout(() => {
      this.#retry = undefined;
      void this.reconcile();
    }, RETRY_MS).unref();
  }

  async #record({ kind, judgingId, problem, priority }: Job, outcome: Outcome): Promise<void> {
    const { judgings, submissions } = this.#store;
    if (kind === "explain") {
      judgings.saveExplanation(judgingId, outcome.kind === "explained" ? outcome.explanation : {});
      return;
    }
    const report = outcome.kind === "judged" ? outcome.report : ABANDONED;
    judgings.saveReport(judgingId, report);
    this.#progress.delete(judgingId);
    this.#verdicts.emit(`${judgingId}`);
    const { verdict, message } = report;
    const submission = priority === "rejudge" ? undefined : submissions.get(judgings.get(judgingId)?.submissionId ?? 0);
    this.events.emit("verdict", verdict, submission && Date.now() - submission.createdAt);
    if (verdict === "judge-error") this.#logger.error({ judgingId, problem, verdict }, message);
    else this.#logger.info({ judgingId, problem, verdict }, "Judged a submission");
    // Lets requests that wait for the verdict reply first, before the explanation is queued.
    await setImmediate();
    await this.#enqueue(judgingId);
  }
}
