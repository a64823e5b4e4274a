import type { Versions } from "../model/report.ts";
import type { Database } from "./database.ts";

/**
 * Steps compare only within one version of a problem and of the meter. After either has changed, recounts put solvers back on
 * the boards of fewest steps. A recount is a judging that never counts, so it changes no verdict, point or grade.
 */
export class Recounts {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  /** The problems that anyone has solved. */
  problems(): string[] {
    return this.#db
      .all<{ problem: string }>("SELECT DISTINCT problem FROM standings WHERE solved_at IS NOT NULL")
      .map(({ problem }) => problem);
  }

  /**
   * For each solver, their accepted submissions of other versions, fewest steps first. Those that a frozen contest hides are a
   * list of their own, since the board needs the best of the others meanwhile.
   */
  outdated(id: string, language: string, versions: Versions): number[][] {
    const rows = this.#db.all<{ ids: string }>(
      `SELECT json_group_array(r.id ORDER BY r.steps, r.id) AS ids
       FROM standings t CROSS JOIN results r ON r.user_id = t.user_id AND r.problem = t.problem CROSS JOIN submissions s ON s.id = r.id
       WHERE t.problem = :id AND r.verdict = 'accepted' AND s.language = :language
         AND (r.meter_version, r.problem_version) <> (:meter, :problem)
       GROUP BY r.user_id, r.veiled ORDER BY min(r.steps)`,
      { id, language, ...versions },
    );
    return rows.map(({ ids }) => JSON.parse(ids));
  }

  /** Whether the submission's recount on these versions was accepted. Undefined if there is none, or the judge failed. */
  wasAccepted(submissionId: number, versions: Versions): boolean | undefined {
    const row = this.#db.get<{ verdict: string }>(
      `SELECT verdict FROM judgings WHERE recount AND submission_id = :submissionId AND meter_version = :meter
         AND problem_version = :problem AND verdict <> 'judge-error'`,
      { submissionId, ...versions },
    );
    return row && row.verdict === "accepted";
  }

  /** Returns the id of the judging. */
  open(submissionId: number): number {
    return this.#db.insert(
      `INSERT INTO judgings (submission_id, counts, priority, awaits, recount) VALUES (:submissionId, 0, 'rejudge', 'report', 1)`,
      { submissionId },
    );
  }
}
