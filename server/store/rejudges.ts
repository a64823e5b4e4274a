import { EXPLAINED, type Stage, type Verdict } from "../model/report.ts";
import type { Database } from "./database.ts";
import { type Page, type PageRequest, sliceOf } from "./page.ts";
import type { User } from "./users.ts";

/** Submissions that are judged again. The new results count only once it is applied. */
export interface Rejudge {
  id: number;
  /** "submission 7", "problem closest-pair" or "assignment 3". */
  subject: string;
  title: string;
  requestedBy: number;
  /** That user's name. */
  requester: string;
  createdAt: number;
  /** How many of the subject's submissions it lacks, because the requester may not read them. */
  leftOut: number;
  /** One that is out of date is replaced when the same rejudge is asked for again. */
  state: "open" | "applied" | "cancelled" | "replaced";
}

/** What a result was judged with. */
export interface VersionsUsed {
  problem: string;
  language: string;
  problemVersion: string;
  meterVersion: string;
}

interface CurrentResult extends VersionsUsed {
  id: number;
  userId: number;
  judgedAt: number;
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

const SELECT = `SELECT id, subject, title, requested_by AS requestedBy, created_at AS createdAt, left_out AS leftOut, state,
  (SELECT name FROM users WHERE users.id = requested_by) AS requester FROM rejudges`;

const TAUGHT = "SELECT course_id FROM course_staff WHERE user_id = :userId";
const SHARED = `id IN (SELECT rejudge_id FROM rejudge_courses WHERE course_id IN (${TAUGHT}))`;

const SUBMISSIONS = "judgings j CROSS JOIN submissions s ON s.id = j.submission_id WHERE j.rejudge_id = :id";
const VERSIONS = "s.problem, s.language, problem_version AS problemVersion, meter_version AS meterVersion";
const ATTEMPT_OF_SUBMISSION = "a.user_id = s.user_id AND a.problem = s.problem AND a.id = s.id";

const COMPARED = `
  FROM judgings fresh CROSS JOIN submissions s ON s.id = fresh.submission_id
  CROSS JOIN judgings old ON old.id =
    coalesce(fresh.replaces, (SELECT id FROM judgings WHERE submission_id = s.id AND counts))
  WHERE fresh.rejudge_id = :id`;

/** A new result replaces nothing if it is a judge error, or if a later rejudge has been applied already. */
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

  /** The open ones on this subject that the user asked for, or that are shared with them. */
  openFor(userId: number, subject: string): Rejudge[] {
    const sql = `${SELECT} WHERE state = 'open' AND subject = :subject AND (requested_by = :userId OR ${SHARED}) ORDER BY id`;
    return this.#db.all(sql, { userId, subject });
  }

  /** Those that a user asked for or that are shared with them, or else everyone's. Newest first. */
  list(userId: number | null, request: PageRequest): Page<Rejudge> {
    const where = `WHERE :userId IS NULL OR requested_by = :userId OR ${SHARED}`;
    const bindings = { userId, ...sliceOf(request) };
    return {
      ...request,
      rows: this.#db.all(`${SELECT} ${where} ORDER BY id DESC LIMIT :limit OFFSET :offset`, bindings),
      total: this.#db.number(`SELECT count(*) FROM rejudges ${where}`, bindings),
    };
  }

  /** Whether the user teaches a course that it was asked for. */
  isSharedWith(id: number, userId: number): boolean {
    return this.#db.number(`SELECT count(*) FROM rejudges WHERE id = :id AND ${SHARED}`, { id, userId }) > 0;
  }

  /** Whether it has a submission that counts in no course of this user's, and is neither theirs nor the requester's. */
  reachesBeyond(id: number, userId: number): boolean {
    const sql = `SELECT EXISTS (SELECT 1 FROM ${SUBMISSIONS}
      AND s.user_id NOT IN (:userId, (SELECT requested_by FROM rejudges WHERE id = :id))
      AND NOT EXISTS (SELECT 1 FROM attempts a WHERE ${ATTEMPT_OF_SUBMISSION} AND a.course_id IN (${TAUGHT})))`;
    return this.#db.number(sql, { id, userId }) === 1;
  }

  /**
   * Returns the new id. It is shared with the given course, or else with each of the requester's courses that one of the
   * submissions counts in. Call it inside a transaction, as with `apply` and `close`.
   */
  add(
    { id: userId, role }: User,
    { subject, title, leftOut, courseId }: Pick<Rejudge, "subject" | "title" | "leftOut"> & { courseId?: number },
    submissionIds: readonly number[],
  ): number {
    const id = this.#db.insert(
      `INSERT INTO rejudges (subject, title, left_out, requested_by, created_at, state)
       VALUES (:subject, :title, :leftOut, :userId, :now, 'open')`,
      { subject, title, leftOut, userId, now: Date.now() },
    );
    this.#db.run(
      `INSERT INTO judgings (submission_id, counts, priority, awaits, rejudge_id)
       SELECT value, 0, 'rejudge', 'report', :id FROM json_each(:submissions) ORDER BY value`,
      { id, submissions: JSON.stringify(submissionIds) },
    );
    this.#db.run(
      `INSERT INTO rejudge_courses SELECT DISTINCT :id, a.course_id FROM (SELECT s.* FROM ${SUBMISSIONS}) s
       CROSS JOIN attempts a ON ${ATTEMPT_OF_SUBMISSION}
       WHERE a.course_id = coalesce(:courseId, a.course_id) AND (:role = 'admin' OR a.course_id IN (${TAUGHT}))`,
      { id, userId, role, courseId: courseId ?? null },
    );
    return id;
  }

  submissionIds(id: number): number[] {
    return this.#db.all<{ id: number }>(`SELECT s.id FROM ${SUBMISSIONS}`, { id }).map((row) => row.id);
  }

  /** The versions that its results so far are from. */
  versionsUsed(id: number): VersionsUsed[] {
    const sql = `SELECT DISTINCT ${VERSIONS} FROM ${SUBMISSIONS} AND verdict <> 'judge-error'`;
    return this.#db.all(sql, { id });
  }

  /** The results that count now for these judged submissions. */
  currentResults(submissionIds: readonly number[]): CurrentResult[] {
    return this.#db.all(
      `SELECT s.id, s.user_id AS userId, ${VERSIONS}, judged_at AS judgedAt
       FROM submissions s CROSS JOIN judgings j ON j.submission_id = s.id AND j.counts
       WHERE s.id IN (SELECT value FROM json_each(:ids))`,
      { ids: JSON.stringify(submissionIds) },
    );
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

  /** Ends it without applying it. */
  close(id: number, state: "cancelled" | "replaced"): void {
    this.#db.run("UPDATE judgings SET awaits = NULL WHERE rejudge_id = :id AND awaits IS NOT NULL", { id });
    this.#db.run("UPDATE rejudges SET state = :state WHERE id = :id", { id, state });
  }
}
