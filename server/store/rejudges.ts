import type { Stage, Verdict } from "../model/report.ts";
import { EXPLAINED } from "../model/report.ts";
import type { Database } from "./database.ts";
import { type Page, type PageRequest, sliceOf } from "./page.ts";

/** Submissions that are judged again. The new results count only once it is applied. */
export interface Rejudge {
  id: number;
  title: string;
  requestedBy: number;
  createdAt: number;
  state: "open" | "applied" | "cancelled";
}

/** A submission's new result, beside the one that it would replace or has replaced. */
export interface Proposal {
  id: number;
  userId: number;
  problem: string;
  before: Verdict;
  after: Verdict;
  lastStage: Stage | null;
  stepsBefore: number;
  stepsAfter: number;
}

export interface Tally {
  total: number;
  waiting: number;
  /** Judge errors, which replace nothing. */
  failed: number;
  changed: number;
  /** The same result, in another number of steps. */
  recounted: number;
}

const SELECT = "SELECT id, title, requested_by AS requestedBy, created_at AS createdAt, state FROM rejudges";

const COMPARED = `
  FROM judgings fresh CROSS JOIN submissions s ON s.id = fresh.submission_id
  CROSS JOIN judgings old ON old.id =
    coalesce(fresh.replaces, (SELECT id FROM judgings WHERE submission_id = s.id AND counts))
  WHERE fresh.rejudge_id = :id`;

/** A result that a later rejudge has overtaken replaces nothing either. */
const USABLE = "fresh.verdict <> 'judge-error' AND fresh.id > old.id";
const CHANGED =
  "(fresh.verdict <> old.verdict OR (fresh.verdict = 'too-slow' AND fresh.last_stage IS NOT old.last_stage))";

export class Rejudges {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  get(id: number): Rejudge | undefined {
    return this.#db.get(`${SELECT} WHERE id = :id`, { id });
  }

  /** The id of the one that this user has open on this subject. */
  findOpen(userId: number, subject: string): number | undefined {
    const sql = "SELECT id FROM rejudges WHERE requested_by = :userId AND subject = :subject AND state = 'open'";
    return this.#db.get<{ id: number }>(sql, { userId, subject })?.id;
  }

  /** One user's, or everyone's. Newest first. */
  list(userId: number | null, request: PageRequest): Page<Rejudge> {
    const where = "WHERE :userId IS NULL OR requested_by = :userId";
    const bindings = { userId, ...sliceOf(request) };
    return {
      ...request,
      rows: this.#db.all(`${SELECT} ${where} ORDER BY id DESC LIMIT :limit OFFSET :offset`, bindings),
      total: this.#db.number(`SELECT count(*) FROM rejudges ${where}`, bindings),
    };
  }

  /** Returns the new id. Call it inside a transaction, like the last two. */
  add(userId: number, subject: string, title: string, submissionIds: readonly number[]): number {
    const id = this.#db.insert(
      `INSERT INTO rejudges (subject, title, requested_by, created_at, state)
       VALUES (:subject, :title, :userId, :now, 'open')`,
      { subject, title, userId, now: Date.now() },
    );
    this.#db.run(
      `INSERT INTO judgings (submission_id, counts, priority, awaits, rejudge_id)
       SELECT value, 0, 'rejudge', 'report', :id FROM json_each(:submissions) ORDER BY value`,
      { id, submissions: JSON.stringify(submissionIds) },
    );
    return id;
  }

  tally(id: number): Tally {
    const count = (condition: string): string => `count(*) FILTER (WHERE ${condition})`;
    const sql = `SELECT count(*) AS total, ${count("fresh.verdict IS NULL")} AS waiting,
      ${count("fresh.verdict = 'judge-error'")} AS failed, ${count(`${USABLE} AND ${CHANGED}`)} AS changed,
      ${count(`${USABLE} AND NOT ${CHANGED} AND fresh.steps <> old.steps`)} AS recounted ${COMPARED}`;
    return this.#db.all<Tally>(sql, { id })[0];
  }

  /** The new results that can replace old ones: all of them, or those with another verdict. */
  proposals(id: number, which: "all" | "changed"): Proposal[] {
    return this.#db.all(
      `SELECT s.id, user_id AS userId, problem, old.verdict AS before, fresh.verdict AS after,
              fresh.last_stage AS lastStage, old.steps AS stepsBefore, fresh.steps AS stepsAfter
       ${COMPARED} AND ${USABLE} ${which === "changed" ? `AND ${CHANGED}` : ""} ORDER BY s.id`,
      { id },
    );
  }

  /** Makes the new results count, and keeps the old. Derive the students' rows afterwards. */
  apply(id: number): void {
    const statements = [
      `UPDATE judgings SET replaces = pair.old_id
       FROM (SELECT fresh.id AS fresh_id, old.id AS old_id ${COMPARED} AND ${USABLE}) pair WHERE judgings.id = pair.fresh_id`,
      "UPDATE judgings SET counts = 0 WHERE id IN (SELECT replaces FROM judgings WHERE rejudge_id = :id)",
      `UPDATE judgings SET counts = 1, awaits = CASE WHEN verdict IN (SELECT value FROM json_each(:explained))
         AND (SELECT explanation FROM reports WHERE judging_id = judgings.id) IS NULL THEN 'explanation' END
       WHERE rejudge_id = :id AND replaces IS NOT NULL`,
      "UPDATE rejudges SET state = 'applied' WHERE id = :id",
    ];
    for (const statement of statements) this.#db.run(statement, { id, explained: JSON.stringify([...EXPLAINED]) });
  }

  cancel(id: number): void {
    this.#db.run("UPDATE judgings SET awaits = NULL WHERE rejudge_id = :id AND awaits IS NOT NULL", { id });
    this.#db.run("UPDATE rejudges SET state = 'cancelled' WHERE id = :id", { id });
  }
}
