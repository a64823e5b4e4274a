import { type Assignment, type Attempt, graceMs, type Terms } from "../model/assignment.ts";
import type { Bindings, Database } from "./database.ts";
import { type Page, type PageRequest, sliceOf } from "./page.ts";
import type { Submission } from "./submissions.ts";

export interface AttemptFilter {
  courseId: number;
  assignmentId?: number;
  memberId?: number;
  problems?: readonly string[];
  verdict?: string;
  /** Only those that wait for a verdict, or on which the judge failed. */
  unjudged?: boolean;
  submissionIds?: readonly number[];
}

export type StoredAttempt = Attempt & { assignmentId: number };

export interface Extension {
  assignmentId: number;
  memberId: number;
  name: string;
  dueAt: number;
}

/** An assignment that a submission counts in, and its author's place in that course. */
export interface Place {
  courseId: number;
  assignmentId: number;
  memberId: number;
  name: string;
}

type Flag = "unfrozen" | "counterexamples" | "editorials" | "secret";

type Row = Omit<Assignment, Flag | "late" | "problems"> & Record<Flag, number> & Record<"late" | "problems", string>;

const SELECT = `
  SELECT a.id, a.course_id AS courseId, kind, title, notes, opens_at AS opensAt, due_at AS dueAt, closes_at AS closesAt,
         late, slow_credit AS slowCredit, freezes_at AS freezesAt, thawed AS unfrozen,
         counterexamples, editorials, secret,
         (SELECT json_group_array(json_object('id', problem, 'points', points) ORDER BY position)
          FROM assignment_problems WHERE assignment_id = a.id) AS problems
  FROM assignments a`;

const ATTEMPT = `id, assignment_id AS assignmentId, member_id AS memberId, problem, created_at AS createdAt,
  due_at AS dueAt, verdict, last_stage AS lastStage, failed_test AS failedTest, veiled AS hiddenByFreeze`;

const fromRow = (row: Row): Assignment => ({
  ...row,
  unfrozen: row.unfrozen === 1,
  counterexamples: row.counterexamples === 1,
  editorials: row.editorials === 1,
  secret: row.secret === 1,
  late: JSON.parse(row.late),
  problems: JSON.parse(row.problems),
});

function attemptsWhere({
  courseId,
  assignmentId = 0,
  memberId = 0,
  problems,
  verdict = "",
  submissionIds,
  unjudged,
}: AttemptFilter): {
  from: string;
  bindings: Bindings;
} {
  const conditions = [
    "course_id = :courseId",
    assignmentId && "assignment_id = :assignmentId",
    memberId && "member_id = :memberId",
    problems && "problem IN (SELECT value FROM json_each(:problems))",
    verdict && "verdict = :verdict",
    unjudged && "(verdict IS NULL OR verdict = 'judge-error')",
    submissionIds && "id IN (SELECT value FROM json_each(:ids))",
  ];
  const bindings = {
    courseId,
    assignmentId,
    memberId,
    verdict,
    problems: JSON.stringify(problems ?? []),
    ids: JSON.stringify(submissionIds ?? []),
  };
  return { from: `FROM attempts WHERE ${conditions.filter(Boolean).join(" AND ")}`, bindings };
}

/** Assignments and contests. After a write here, derive the course's grades again. */
export class Assignments {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  get(id: number): Assignment | undefined {
    return this.#db.all<Row>(`${SELECT} WHERE a.id = :id`, { id }).map(fromRow)[0];
  }

  /** By deadline. */
  ofCourse(courseId: number): Assignment[] {
    return this.#db.all<Row>(`${SELECT} WHERE course_id = :courseId ORDER BY due_at, a.id`, { courseId }).map(fromRow);
  }

  /** This student's assignments that have the problem and are open now, if only for late work or an extension. */
  runningFor(userId: number, problem: string, now: number): Assignment[] {
    const sql = `${SELECT} WHERE course_id IN (SELECT course_id FROM members WHERE user_id = :userId)
      AND :now BETWEEN opens_at AND closes_at
      AND EXISTS (SELECT 1 FROM assignment_problems WHERE assignment_id = a.id AND problem = :problem)`;
    return this.#db.all<Row>(sql, { userId, problem, now }).map(fromRow);
  }

  /** Adds an assignment, or with an id replaces its terms. A new time for the freeze starts a new freeze. Returns the id. */
  save(courseId: number, terms: Terms, existing?: number): number {
    const { problems, late, counterexamples, editorials, secret, ...plain } = terms;
    const flags = { counterexamples: Number(counterexamples), editorials: Number(editorials), secret: Number(secret) };
    const id = this.#db.number(
      `INSERT INTO assignments (id, course_id, kind, title, notes, opens_at, due_at, closes_at, late, slow_credit,
                                freezes_at, counterexamples, editorials, secret)
       VALUES (:id, :courseId, :kind, :title, :notes, :opensAt, :dueAt, :dueAt, :late, :slowCredit,
               :freezesAt, :counterexamples, :editorials, :secret)
       ON CONFLICT (id) DO UPDATE SET title = :title, notes = :notes, opens_at = :opensAt, due_at = :dueAt, late = :late,
         slow_credit = :slowCredit, thawed = thawed AND freezes_at IS :freezesAt, freezes_at = :freezesAt,
         counterexamples = :counterexamples, editorials = :editorials, secret = :secret
       RETURNING id`,
      { ...plain, ...flags, id: existing ?? null, courseId, late: JSON.stringify(late) },
    );
    this.#db.run("DELETE FROM assignment_problems WHERE assignment_id = :id", { id });
    this.#db.run(
      `INSERT INTO assignment_problems (assignment_id, problem, position, points)
       SELECT :id, value ->> 'id', key, value ->> 'points' FROM json_each(:problems)`,
      { id, problems: JSON.stringify(problems) },
    );
    this.#updateClosingTime(id, terms);
    return id;
  }

  remove(id: number): void {
    this.#db.run("DELETE FROM assignments WHERE id = :id", { id });
  }

  /** Null takes the extension away. */
  extend(assignment: Assignment, memberId: number, dueAt: number | null): void {
    const bindings = { id: assignment.id, memberId, dueAt };
    this.#db.run("DELETE FROM extensions WHERE assignment_id = :id AND member_id = :memberId", bindings);
    if (dueAt !== null) this.#db.run("INSERT INTO extensions VALUES (:id, :memberId, :dueAt)", bindings);
    this.#updateClosingTime(assignment.id, assignment);
  }

  extensions(of: { assignmentId: number } | { memberId: number }): Extension[] {
    return this.#db.all(
      `SELECT assignment_id AS assignmentId, member_id AS memberId, name, due_at AS dueAt
       FROM extensions JOIN members ON members.id = member_id
       WHERE ${"memberId" in of ? "member_id = :memberId" : "assignment_id = :assignmentId"} ORDER BY sort_key`,
      of,
    );
  }

  /** The student's own deadline, if they have an extension that ends after the class's deadline. */
  extensionOf({ id, dueAt }: Assignment, memberId: number): number | undefined {
    return this.extensions({ memberId }).find((each) => each.assignmentId === id && each.dueAt > dueAt)?.dueAt;
  }

  attempts(filter: AttemptFilter): StoredAttempt[] {
    const { from, bindings } = attemptsWhere(filter);
    return this.#db.all(`SELECT ${ATTEMPT} ${from}`, bindings);
  }

  /** Newest first. */
  attemptPage(filter: AttemptFilter, request: PageRequest): Page<StoredAttempt & { name: string }> {
    const { from, bindings } = attemptsWhere(filter);
    const sql = `SELECT ${ATTEMPT}, name ${from} ORDER BY id DESC, assignment_id LIMIT :limit OFFSET :offset`;
    const rows = this.#db.all<StoredAttempt & { name: string }>(sql, { ...bindings, ...sliceOf(request) });
    return { ...request, rows, total: this.#db.number(`SELECT count(*) ${from}`, bindings) };
  }

  /** The assignments that a submission counts in: those of this instructor's courses, or with null those of any course. */
  placesOf({ id, userId, problem }: Pick<Submission, "id" | "userId" | "problem">, teacherId: number | null): Place[] {
    return this.#db.all(
      `SELECT course_id AS courseId, assignment_id AS assignmentId, member_id AS memberId, name FROM attempts
       WHERE user_id = :userId AND problem = :problem AND id = :id
         AND (:teacherId IS NULL OR course_id IN (SELECT course_id FROM course_staff WHERE user_id = :teacherId))`,
      { id, userId, problem, teacherId },
    );
  }

  /**
   * The ids of the problems that are secret from this user, or from a guest. The problems in `more` are treated as secret
   * too. With `asStaff`, a problem that the user knows only as a student still counts as secret.
   */
  secretsFrom(userId: number | null, now: number, more: readonly string[], asStaff: boolean): Set<string> {
    const set = "SELECT problem FROM assignments a CROSS JOIN assignment_problems ON assignment_id = a.id";
    const secrets = this.#db.all<{ problem: string }>(`${set} WHERE secret AND closes_at >= :now`, { now });
    const hidden = new Set([...secrets.map(({ problem }) => problem), ...more]);
    if (hidden.size === 0 || userId === null) return hidden;
    const known = this.#db.all<{ problem: string }>(
      `${set} WHERE course_id IN (SELECT course_id FROM course_staff JOIN users u ON u.id = user_id
                                  WHERE user_id = :userId AND role <> 'student')
         OR (NOT :asStaff AND opens_at <= :now AND course_id IN (SELECT course_id FROM members WHERE user_id = :userId))`,
      { userId, now, asStaff: Number(asStaff) },
    );
    for (const { problem } of known) hidden.delete(problem);
    return hidden;
  }

  /** Whether a student has tried the problem, or another course sets it. */
  isInUse(problem: string, courseId: number): boolean {
    const sql = `SELECT EXISTS (SELECT 1 FROM standings JOIN users ON id = user_id WHERE problem = :problem AND role = 'student')
      OR EXISTS (SELECT 1 FROM assignments JOIN assignment_problems ON assignment_id = id
                 WHERE problem = :problem AND course_id <> :courseId)`;
    return this.#db.number(sql, { problem, courseId }) === 1;
  }

  #updateClosingTime(id: number, terms: Terms): void {
    this.#db.run(
      `UPDATE assignments SET closes_at = :grace +
         max(due_at, (SELECT coalesce(max(e.due_at), 0) FROM extensions e WHERE assignment_id = :id)) WHERE id = :id`,
      { id, grace: graceMs(terms) },
    );
  }
}
