import type { Assignment } from "../model/assignment.ts";
import type { Database } from "./database.ts";
import type { Submission } from "./submissions.ts";

type Contest = Pick<Assignment, "id" | "courseId">;

const OF_CONTEST = "FROM under_freeze WHERE course_id = :courseId AND assignment_id = :id";

/** Which results frozen contests hide. The rule is in the schema: see the view `under_freeze` and the table `kept_frozen`. */
export class Freezes {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  /** Call it before a contest's terms change, so that the change reveals nothing. */
  keepHidden({ id, courseId }: Contest): void {
    const sql = `INSERT OR IGNORE INTO kept_frozen SELECT submission_id, assignment_id ${OF_CONTEST}`;
    this.#db.run(sql, { id, courseId });
  }

  /** Whose results the contest hides, and on which problems. That includes students and problems that it has lost. */
  hiddenBy({ id, courseId }: Contest): Pick<Submission, "userId" | "problem">[] {
    return this.#db.all(
      `SELECT DISTINCT user_id AS userId, problem FROM submissions WHERE id IN
         (SELECT submission_id ${OF_CONTEST} UNION ALL SELECT submission_id FROM kept_frozen WHERE assignment_id = :id)`,
      { id, courseId },
    );
  }

  /** The ids of the contests that hide any of these submissions. */
  contestsHiding(submissionIds: readonly number[]): number[] {
    const rows = this.#db.all<{ id: number }>(
      `SELECT f.assignment_id AS id FROM json_each(:ids) CROSS JOIN submissions s ON s.id = value
       CROSS JOIN under_freeze f ON f.user_id = s.user_id AND f.submission_id = s.id
       UNION SELECT assignment_id FROM json_each(:ids) CROSS JOIN kept_frozen ON submission_id = value`,
      { ids: JSON.stringify(submissionIds) },
    );
    return rows.map(({ id }) => id);
  }

  /** Derive the rows that `hiddenBy` gave beforehand. */
  unfreeze(id: number): void {
    this.#db.run("UPDATE assignments SET thawed = 1 WHERE id = :id", { id });
    this.#db.run("DELETE FROM kept_frozen WHERE assignment_id = :id", { id });
  }
}
