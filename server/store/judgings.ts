import type { Priority } from "../model/priority.ts";
import { EXPLAINED, type Explanation, type Report } from "../model/report.ts";
import type { Database } from "./database.ts";
import type { Scope } from "./scope.ts";

/** One run of the judge on a submission. Its report never changes: a rejudge adds another judging. */
export interface Judging {
  id: number;
  submissionId: number;
  userId: number;
  problem: string;
  priority: Priority;
  rejudgeId: number | null;
  /** 1 if it is only for the board of fewest steps. Its report is not kept. */
  recount: 0 | 1;
  /** The judging that counted until this one was applied. */
  replaces: number | null;
  judgedAt: number | null;
  /** The work that is still to be done. */
  awaits: "report" | "explanation" | null;
  report?: Report;
  explanation?: Explanation;
}

type Row = Omit<Judging, "report" | "explanation"> & { report: string | null; explanation: string | null };

/** A rejudge hands the queue only this many jobs at a time, so that it can be of any size and cancels promptly. */
const REJUDGE_WINDOW = 32;

/** The test that failed, or the ladder on which the steps grew too fast. */
function failedTestOf({ verdict, failedTest, curves }: Report): string | null {
  const steep = verdict === "too-slow" ? curves.find(({ withinBound }) => !withinBound) : undefined;
  return failedTest ?? (steep ? `ladder/${steep.ladder}` : null);
}

/** A queue may deliver a job twice, so each write here takes effect only the first time. */
export class Judgings {
  readonly #db: Database;
  readonly #derive: (scope: Scope) => void;

  constructor(db: Database, derive: (scope: Scope) => void) {
    this.#db = db;
    this.#derive = derive;
  }

  /** Returns the new id. A submission's first judging is the one that counts. */
  open(submissionId: number, priority: Priority): number {
    return this.#db.insert(
      `INSERT INTO judgings (submission_id, counts, priority, awaits)
       VALUES (:submissionId, NOT EXISTS (SELECT 1 FROM judgings WHERE submission_id = :submissionId AND counts),
               :priority, 'report')`,
      { submissionId, priority },
    );
  }

  get(id: number): Judging | undefined {
    const row = this.#db.get<Row>(
      `SELECT j.id, submission_id AS submissionId, user_id AS userId, problem, priority, rejudge_id AS rejudgeId,
              recount, replaces, judged_at AS judgedAt, awaits, report, explanation
       FROM judgings j JOIN submissions s ON s.id = submission_id LEFT JOIN reports ON judging_id = j.id
       WHERE j.id = :id`,
      { id },
    );
    if (!row) return undefined;
    const { report, explanation, ...rest } = row;
    return {
      ...rest,
      report: report === null ? undefined : JSON.parse(report),
      explanation: explanation === null ? undefined : JSON.parse(explanation),
    };
  }

  /** The submission's earlier judgings, which this one has replaced, newest first. */
  before({ replaces }: Judging): Judging[] {
    const earlier = replaces === null ? undefined : this.get(replaces);
    return earlier ? [earlier, ...this.before(earlier)] : [];
  }

  /** The ids of the judgings that the queue should hold: all that await work, but only the next few of each rejudge. */
  unfinished(): number[] {
    const rejudges = this.#db.all<{ id: number }>(
      "SELECT DISTINCT rejudge_id AS id FROM judgings WHERE awaits IS NOT NULL AND rejudge_id IS NOT NULL",
    );
    return [null, ...rejudges.map(({ id }) => id)].flatMap((id) => this.nextOf(id));
  }

  /** The ids of a rejudge's next few unfinished judgings or, given null, of all that belong to no rejudge. Oldest first. */
  nextOf(rejudgeId: number | null): number[] {
    const rows = this.#db.all<{ id: number }>(
      `SELECT id FROM judgings INDEXED BY judgings_unfinished
       WHERE awaits IS NOT NULL AND rejudge_id IS :rejudgeId ORDER BY id LIMIT :limit`,
      { rejudgeId, limit: rejudgeId === null ? -1 : REJUDGE_WINDOW },
    );
    return rows.map(({ id }) => id);
  }

  /** Whether no verdict or explanation is awaited. */
  areAllDone(): boolean {
    return !this.#db.get("SELECT 1 FROM judgings INDEXED BY judgings_unfinished WHERE awaits IS NOT NULL LIMIT 1");
  }

  saveReport(id: number, report: Report): void {
    this.#db.transaction(() => {
      const judging = this.get(id);
      if (judging?.awaits !== "report") return;
      const { verdict, steps, versions } = report;
      // A rejudge's result is explained once it is applied.
      const counts = judging.rejudgeId === null && !judging.recount;
      const awaits = counts && EXPLAINED.has(verdict) ? "explanation" : null;
      const end = { lastStage: report.tests.at(-1)?.stage ?? null, failedTest: failedTestOf(report) };
      this.#db.run(
        `UPDATE judgings SET awaits = :awaits, verdict = :verdict, steps = :steps, meter_version = :meter,
           problem_version = :problem, last_stage = :lastStage, failed_test = :failedTest, judged_at = :now WHERE id = :id`,
        { id, awaits, verdict, steps: Math.round(steps), ...versions, ...end, now: Date.now() },
      );
      const scope = { userId: judging.userId, problems: [judging.problem] };
      if (judging.recount) return this.#derive(scope);
      const text = JSON.stringify(report);
      // The same report always gets the same explanation.
      this.#db.run(
        `INSERT INTO reports (judging_id, report, explanation) VALUES (:id, :text,
           (SELECT explanation FROM results JOIN reports USING (judging_id) WHERE id = :submissionId AND report = :text))`,
        { id, text, submissionId: judging.submissionId },
      );
      if (counts) this.#derive(scope);
    });
  }

  saveExplanation(id: number, explanation: Explanation): void {
    this.#db.transaction(() => {
      if (!this.#db.run("UPDATE judgings SET awaits = NULL WHERE id = :id AND awaits = 'explanation'", { id })) return;
      const text = JSON.stringify(explanation);
      this.#db.run("UPDATE reports SET explanation = :text WHERE judging_id = :id", { id, text });
    });
  }
}
