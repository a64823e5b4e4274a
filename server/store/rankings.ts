import type { Versions } from "../model/report.ts";
import { type Board, type BoardRequest, boardPage, countBetter } from "./board.ts";
import { type Database, isDiskFull } from "./database.ts";
import type { Page } from "./page.ts";
import { conditionsOf, type Scope } from "./scope.ts";

/** How far a user has got with one problem. */
export interface Standing {
  /** Judged submissions, not counting the judge's own errors. */
  tries: number;
  /** When the first accepted solution was submitted. */
  solvedAt: number | null;
  /** The same as far as other people may know, which a frozen contest holds back. */
  shownAt: number | null;
}

export interface OverallRow {
  rank: number;
  name: string;
  points: number;
  solved: number;
}

export interface ProblemRow {
  rank: number;
  name: string;
  steps: number;
  submittedAt: number;
}

/** What each problem is worth, by id. Problems that aren't here score nothing. */
export type Points = Readonly<Record<string, number>>;

const OVERALL: Board = {
  table: "scores",
  score: "points",
  best: "highest",
  ties: "reached_at, user_id",
  columns: "public_name AS name, points, solved",
};

const BY_STEPS: Board = {
  table: "records",
  where: "problem = :id AND meter_version = :meter AND problem_version = :problem",
  score: "steps",
  best: "lowest",
  ties: "submitted_at, user_id",
  columns: "public_name AS name, steps, submitted_at AS submittedAt",
};

const LISTED = "EXISTS (SELECT 1 FROM users WHERE users.id = user_id AND public_name IS NOT NULL AND NOT disabled)";

const SCORED = "standings CROSS JOIN worths USING (problem) WHERE shown_at IS NOT NULL";

/** Leaderboards and progress. Everything here is derived from the results that count. */
export class Rankings {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  /** Works rows out afresh, so the order in which verdicts arrive can't matter. Call it inside a transaction. */
  derive(scope: Scope): void {
    const { both, bindings } = conditionsOf(scope);
    const statements = [
      `DELETE FROM standings WHERE ${both}`,
      `DELETE FROM records WHERE ${both}`,
      `INSERT INTO standings (user_id, problem, tries, solved_at, shown_at)
       SELECT user_id, problem, count(*), min(created_at) FILTER (WHERE verdict = 'accepted'),
              min(created_at) FILTER (WHERE verdict = 'accepted' AND NOT veiled)
       FROM results WHERE ${both} AND verdict <> 'judge-error' GROUP BY user_id, problem`,
      `INSERT INTO records (user_id, problem, meter_version, problem_version, steps, submitted_at)
       SELECT user_id, problem, meter_version, problem_version, steps, created_at
       FROM results WHERE ${both} AND verdict = 'accepted' AND NOT veiled AND ${LISTED}
       ORDER BY steps, id ON CONFLICT DO NOTHING`,
      `INSERT INTO records (user_id, problem, meter_version, problem_version, steps, submitted_at)
       SELECT user_id, problem, again.meter_version, again.problem_version, again.steps, created_at
       FROM results r CROSS JOIN judgings again ON again.submission_id = r.id AND again.recount
       WHERE ${both} AND r.verdict = 'accepted' AND again.verdict = 'accepted' AND NOT veiled AND ${LISTED}
       ON CONFLICT DO UPDATE SET steps = excluded.steps, submitted_at = excluded.submitted_at
       WHERE (excluded.steps, excluded.submitted_at) < (steps, submitted_at)`,
    ];
    for (const statement of statements) this.#db.run(statement, bindings);
    this.#score(scope);
  }

  /** By problem id. */
  standingsOf(userId: number): Map<string, Standing> {
    const rows = this.#db.all<Standing & { problem: string }>(
      "SELECT problem, tries, solved_at AS solvedAt, shown_at AS shownAt FROM standings WHERE user_id = :userId",
      { userId },
    );
    return new Map(rows.map(({ problem, ...standing }) => [problem, standing]));
  }

  /** How many users have solved each problem, by its id. */
  solverCounts(): Map<string, number> {
    const rows = this.#db.all<{ problem: string; solvers: number }>("SELECT problem, solvers FROM solver_counts");
    return new Map(rows.map(({ problem, solvers }) => [problem, solvers]));
  }

  overall(points: Points, request: BoardRequest): Page<OverallRow> {
    this.#useWorths(points);
    return boardPage(this.#db, OVERALL, {}, request);
  }

  /** One user's public score. They have a rank if they are on the board. */
  scoreOf(userId: number, worths: Points): { rank: number | null; points: number; solved: number } {
    this.#useWorths(worths);
    const { points = 0, solved = 0 } =
      this.#db.get<{ points: number; solved: number }>(
        `SELECT sum(points) AS points, count(*) AS solved FROM ${SCORED} AND user_id = :userId GROUP BY user_id`,
        { userId },
      ) ?? {};
    const listed = this.#db.get("SELECT 1 FROM scores WHERE user_id = :userId", { userId });
    return { rank: listed ? 1 + countBetter(this.#db, OVERALL, {}, points) : null, points, solved };
  }

  /** Each user's fewest steps among results with these versions: others can't be compared. */
  bySteps(id: string, versions: Versions, request: BoardRequest): Page<ProblemRow> {
    return boardPage(this.#db, BY_STEPS, { id, ...versions }, request);
  }

  #score(scope: Scope): void {
    const { users, bindings } = conditionsOf(scope);
    this.#db.run(`DELETE FROM scores WHERE ${users}`, bindings);
    this.#db.run(
      `INSERT INTO scores (user_id, points, solved, reached_at)
       SELECT user_id, sum(points), count(*), max(shown_at) FROM ${SCORED} AND ${users} GROUP BY user_id HAVING ${LISTED}`,
      bindings,
    );
  }

  /** Scores everyone again if the problems on offer, or their points, have changed. */
  #useWorths(points: Points): void {
    const stored = this.#db.all<{ problem: string; points: number }>("SELECT problem, points FROM worths");
    if (stored.length === Object.keys(points).length && stored.every((row) => points[row.problem] === row.points))
      return;
    try {
      this.#db.transaction(() => {
        this.#db.run("DELETE FROM worths");
        this.#db.run("INSERT INTO worths SELECT key, value FROM json_each(:points)", {
          points: JSON.stringify(points),
        });
        this.#score({});
      });
    } catch (error) {
      // The boards stay readable, by the old points, when nothing can be written.
      if (!isDiskFull(error)) throw error;
    }
  }
}
