import type { Verdict } from "../model/report.ts";
import type { Source } from "../model/text/source.ts";
import type { Database } from "./database.ts";
import { type Page, type PageRequest, sliceOf } from "./page.ts";

/** A submission, with its current result. A rejudge can replace that. */
export interface Submission {
  id: number;
  userId: number;
  problem: string;
  language: string;
  createdAt: number;
  judgingId: number;
  /** Null until it is judged, as are `steps` and `judgedAt`. */
  verdict: Verdict | null;
  steps: number | null;
  judgedAt: number | null;
}

export interface SubmissionFilter {
  userId: number;
  problem?: string;
  verdict?: Verdict;
}

const SELECT = `SELECT id, user_id AS userId, problem, created_at AS createdAt, judging_id AS judgingId, verdict, steps,
  judged_at AS judgedAt, (SELECT language FROM submissions s WHERE s.id = results.id) AS language FROM results`;

export class Submissions {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  /** Returns the new id. Open the submission's first judging in the same transaction. */
  add(userId: number, problem: string, { text, language }: Source, now: number = Date.now()): number {
    const id = this.#db.insert(
      "INSERT INTO submissions (user_id, problem, language, created_at) VALUES (:userId, :problem, :language, :now)",
      { userId, problem, language, now },
    );
    this.#db.run("INSERT INTO sources (submission_id, text) VALUES (:id, :text)", { id, text });
    this.#db.run(
      `INSERT OR IGNORE INTO handed_in SELECT :id, m.course_id FROM members m
       CROSS JOIN assignments a ON a.course_id = m.course_id AND :now BETWEEN a.opens_at AND a.closes_at
       CROSS JOIN assignment_problems p ON p.assignment_id = a.id AND p.problem = :problem WHERE m.user_id = :userId`,
      { id, userId, problem, now },
    );
    return id;
  }

  get(id: number): Submission | undefined {
    return this.#db.get(`${SELECT} WHERE id = :id`, { id });
  }

  source(id: number): Source {
    const row = this.#db.get<Source>(
      "SELECT text, language FROM sources JOIN submissions ON id = submission_id WHERE id = :id",
      { id },
    );
    if (!row) throw new Error(`Submission ${id} has no source.`);
    return row;
  }

  /** All users' submissions to the problem that have a verdict. */
  judgedOn(problem: string): Submission[] {
    return this.#db.all(`${SELECT} WHERE problem = :problem AND verdict IS NOT NULL`, { problem });
  }

  /** Newest first. */
  list({ userId, problem, verdict }: SubmissionFilter, request: PageRequest): Page<Submission> {
    const where = `user_id = :userId ${problem ? "AND problem = :problem" : ""} ${verdict ? "AND verdict = :verdict" : ""}`;
    const bindings = { userId, problem: problem ?? null, verdict: verdict ?? null, ...sliceOf(request) };
    return {
      ...request,
      rows: this.#db.all(`${SELECT} WHERE ${where} ORDER BY id DESC LIMIT :limit OFFSET :offset`, bindings),
      total: this.#db.number(`SELECT count(*) FROM results WHERE ${where}`, bindings),
    };
  }
}
