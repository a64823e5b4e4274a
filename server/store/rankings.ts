import type { Versions } from "../judge/report.ts";
import type { Database } from "./database.ts";
import { type Page, type PageRequest, sliceOf } from "./page.ts";
import { nameKey } from "./users.ts";

/** How far a user has got with one problem. */
export interface Standing {
  /** Judged submissions, not counting the judge's own errors. */
  tries: number;
  /** When the first accepted solution was submitted. */
  solvedAt: number | null;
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

/** A search keeps the names that contain it, with the ranks that they have on the whole board. */
export type BoardRequest = PageRequest & { search?: string };

/** What each problem is worth, by id. Problems that aren't here score nothing. */
export type Points = Readonly<Record<string, number>>;

const OVERALL = `
  SELECT rank() OVER (ORDER BY sum(worth.value) DESC) AS rank, user_id, max(solved_at) AS reached_at,
         sum(worth.value) AS points, count(*) AS solved
  FROM json_each(:points) worth CROSS JOIN standings ON problem = worth.key AND solved_at IS NOT NULL
  GROUP BY user_id`;

const BY_STEPS = `
  SELECT rank() OVER (ORDER BY steps) AS rank, user_id, submitted_at AS reached_at, steps
  FROM records WHERE problem = :id AND meter_version = :meter AND problem_version = :problem`;

/** Leaderboards and progress. Everything here is derived from the results that count. */
export class Rankings {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  /** Works out one user's rows for one problem afresh, so the order in which verdicts arrive can't matter. */
  derive(userId: number, problem: string): void {
    const own = "user_id = :userId AND problem = :problem";
    const statements = [
      `DELETE FROM standings WHERE ${own}`,
      `DELETE FROM records WHERE ${own}`,
      `INSERT INTO standings (user_id, problem, tries, solved_at)
       SELECT user_id, problem, count(*), min(created_at) FILTER (WHERE verdict = 'accepted')
       FROM results WHERE ${own} AND verdict <> 'judge-error' GROUP BY user_id`,
      `INSERT INTO records (user_id, problem, meter_version, problem_version, steps, submitted_at)
       SELECT user_id, problem, meter_version, problem_version, steps, created_at
       FROM results WHERE ${own} AND verdict = 'accepted' ORDER BY steps, id ON CONFLICT DO NOTHING`,
    ];
    this.#db.transaction(() => {
      for (const statement of statements) this.#db.run(statement, { userId, problem });
    });
  }

  /** By problem id. */
  standingsOf(userId: number): Map<string, Standing> {
    const rows = this.#db.all<Standing & { problem: string }>(
      "SELECT problem, tries, solved_at AS solvedAt FROM standings WHERE user_id = :userId",
      { userId },
    );
    return new Map(rows.map(({ problem, ...standing }) => [problem, standing]));
  }

  /** How many users have solved each problem, by its id. */
  solverCounts(): Map<string, number> {
    const rows = this.#db.all<{ problem: string; solvers: number }>(
      "SELECT problem, count(*) AS solvers FROM standings WHERE solved_at IS NOT NULL GROUP BY problem",
    );
    return new Map(rows.map(({ problem, solvers }) => [problem, solvers]));
  }

  overall(points: Points, request: BoardRequest): Page<OverallRow> {
    return this.#board(OVERALL, "points, solved", { points: JSON.stringify(points) }, request);
  }

  /** One user's row of the overall board, if they have solved anything. */
  overallRowOf(userId: number, points: Points): Omit<OverallRow, "name"> | undefined {
    const bindings = { userId, points: JSON.stringify(points) };
    return this.#db.get(`SELECT rank, points, solved FROM (${OVERALL}) WHERE user_id = :userId`, bindings);
  }

  /** Each user's fewest steps among results with these versions: others can't be compared. */
  bySteps(id: string, versions: Versions, request: BoardRequest): Page<ProblemRow> {
    return this.#board(BY_STEPS, "steps, reached_at AS submittedAt", { id, ...versions }, request);
  }

  #board<Row>(ranked: string, columns: string, given: Record<string, string>, request: BoardRequest): Page<Row> {
    const { page, perPage, search = "" } = request;
    const from = `FROM (${ranked}) JOIN users ON users.id = user_id WHERE instr(name_key, :search) > 0`;
    const bindings = { ...given, search: nameKey(search), ...sliceOf(request) };
    const counted = this.#db.all<Row & { total: number }>(
      `SELECT rank, name, ${columns}, count(*) OVER () AS total ${from}
       ORDER BY rank, reached_at, user_id LIMIT :limit OFFSET :offset`,
      bindings,
    );
    const total = counted[0]?.total ?? this.#db.number(`SELECT count(*) ${from}`, bindings);
    return { page, perPage, total, rows: counted.map(({ total: _, ...row }) => row as Row) };
  }
}
