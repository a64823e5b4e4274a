import type { Explanation, Report, Verdict } from "../judge/report.ts";
import type { Priority } from "../queue/queue.ts";
import type { Database } from "./database.ts";
import type { Rankings } from "./rankings.ts";

/** One time that a submission is judged. Its report never changes: judging again adds another. */
export interface Judging {
  id: number;
  submissionId: number;
  userId: number;
  problem: string;
  priority: Priority;
  /** The work that is still to be done. */
  awaits: "report" | "explanation" | null;
  report?: Report;
  explanation?: Explanation;
}

type Row = Omit<Judging, "report" | "explanation"> & { report: string | null; explanation: string | null };

/** The verdicts that have a profile or a counterexample. */
const EXPLAINED: ReadonlySet<Verdict> = new Set(["accepted", "too-slow", "wrong-answer", "runtime-error"]);

/** A queue may deliver a job twice, so each write here takes effect only the first time. */
export class Judgings {
  readonly #db: Database;
  readonly #rankings: Rankings;

  constructor(db: Database, rankings: Rankings) {
    this.#db = db;
    this.#rankings = rankings;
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
      `SELECT j.id, submission_id AS submissionId, user_id AS userId, problem, priority, awaits, report, explanation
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

  /** The ids of those that await work, oldest first. */
  unfinished(): number[] {
    const rows = this.#db.all<{ id: number }>("SELECT id FROM judgings WHERE awaits IS NOT NULL ORDER BY id");
    return rows.map(({ id }) => id);
  }

  saveReport(id: number, report: Report): void {
    this.#db.transaction(() => {
      const judging = this.get(id);
      if (judging?.awaits !== "report") return;
      const { verdict, steps, versions } = report;
      const awaits = EXPLAINED.has(verdict) ? "explanation" : null;
      this.#db.run(
        `UPDATE judgings SET awaits = :awaits, verdict = :verdict, steps = :steps, meter_version = :meter,
           problem_version = :problem, judged_at = :now WHERE id = :id`,
        { id, awaits, verdict, steps: Math.round(steps), ...versions, now: Date.now() },
      );
      const text = JSON.stringify(report);
      this.#db.run("INSERT INTO reports (judging_id, report) VALUES (:id, :text)", { id, text });
      this.#rankings.derive(judging.userId, judging.problem);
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
