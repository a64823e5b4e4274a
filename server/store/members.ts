import { type Person, sortKeyOf } from "../model/person.ts";
import { foldedWords } from "../model/text/words.ts";
import type { BoardRequest } from "./board.ts";
import type { Bindings, Database } from "./database.ts";
import { type Page, sliceOf } from "./page.ts";

/** A student's row in a course's roster. An import adds it before they have an account. */
export interface Member extends Person {
  id: number;
  courseId: number;
  /** Null until the student joins, as are `account` and `publicName`. */
  userId: number | null;
  account: string | null;
  publicName: string | null;
}

const SELECT = `SELECT m.id, course_id AS courseId, user_id AS userId, m.name, email, student_id AS studentId, login,
  u.name AS account, iif(disabled, NULL, public_name) AS publicName FROM members m LEFT JOIN users u ON u.id = user_id`;

function columnsOf(person: Person): Bindings {
  const { name, email, studentId, login } = person;
  const words = foldedWords(`${name} ${email} ${studentId} ${login}`).join(" ");
  return { name, email, studentId, login, words, sortKey: sortKeyOf(person) };
}

export class Members {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  /** Returns the new id. */
  add(courseId: number, person: Person): number {
    return this.#db.insert(
      `INSERT INTO members (course_id, name, email, student_id, login, words, sort_key)
       VALUES (:courseId, :name, :email, :studentId, :login, :words, :sortKey)`,
      { courseId, ...columnsOf(person) },
    );
  }

  update(id: number, person: Person): void {
    this.#db.run(
      `UPDATE members SET name = :name, email = :email, student_id = :studentId, login = :login, words = :words,
         sort_key = :sortKey WHERE id = :id`,
      { id, ...columnsOf(person) },
    );
  }

  /** Gives the row to an account. Call `Store.derive` for the user afterwards. */
  link(id: number, userId: number): void {
    this.#db.run("UPDATE members SET user_id = :userId WHERE id = :id", { id, userId });
    this.#db.run(
      `INSERT OR IGNORE INTO joinings
       SELECT user_id, course_id, (SELECT coalesce(max(id), 0) FROM submissions) FROM members WHERE id = :id`,
      { id },
    );
  }

  /** Frees the row. Its one-time link goes too, since the wrong person may hold it. Call `Store.derive` afterwards. */
  unlink(id: number): void {
    this.#db.run("UPDATE members SET user_id = NULL, hundredths = 0 WHERE id = :id", { id });
    this.#db.run("DELETE FROM grades WHERE member_id = :id", { id });
    this.#db.run("DELETE FROM credentials WHERE member_id = :id", { id });
  }

  /** Call `Store.derive` for the member's user afterwards. */
  remove(id: number): void {
    this.#db.run("DELETE FROM members WHERE id = :id", { id });
  }

  get(id: number): Member | undefined {
    return this.#db.get(`${SELECT} WHERE m.id = :id`, { id });
  }

  ofUser(courseId: number, userId: number): Member | undefined {
    return this.#db.get(`${SELECT} WHERE course_id = :courseId AND user_id = :userId`, { courseId, userId });
  }

  /** Sorted by family name. */
  all(courseId: number): Member[] {
    return this.#db.all(`${SELECT} WHERE course_id = :courseId ORDER BY sort_key, m.id`, { courseId });
  }

  /** A search looks at names, emails, IDs and logins, and ignores accents. */
  page(courseId: number, request: BoardRequest): Page<Member> {
    const search = foldedWords(request.search ?? "").join(" ");
    const where = `WHERE course_id = :courseId ${search ? "AND instr(words, :search)" : ""}`;
    const bindings = { courseId, search, ...sliceOf(request) };
    return {
      page: request.page,
      perPage: request.perPage,
      rows: this.#db.all(`${SELECT} ${where} ORDER BY sort_key, m.id LIMIT :limit OFFSET :offset`, bindings),
      total: this.#db.number(`SELECT count(*) FROM members ${where}`, bindings),
    };
  }

  /** When each member's one-time link expires, by member id. Links that have expired are left out. */
  linkExpiries(courseId: number): Map<number, number> {
    const rows = this.#db.all<{ id: number; expiresAt: number }>(
      `SELECT m.id, expires_at AS expiresAt FROM members m JOIN credentials ON member_id = m.id
       WHERE course_id = :courseId AND expires_at > :now`,
      { courseId, now: Date.now() },
    );
    return new Map(rows.map(({ id, expiresAt }) => [id, expiresAt]));
  }

  /** The accounts of the course's students who have submitted to one of the problems at or after a time. */
  activeSince(courseId: number, problems: readonly string[], since: number): number[] {
    const rows = this.#db.all<{ userId: number }>(
      `SELECT user_id AS userId FROM members WHERE course_id = :courseId AND user_id IN
         (SELECT user_id FROM submissions INDEXED BY submissions_by_problem
          WHERE user_id > 0 AND problem IN (SELECT value FROM json_each(:problems)) AND created_at >= :since)`,
      { courseId, problems: JSON.stringify(problems), since },
    );
    return rows.map(({ userId }) => userId);
  }

  /** Whether the teacher teaches all of the user's courses, and everything that the user has submitted belongs to them. */
  isWhollyTaughtBy(userId: number, teacherId: number): boolean {
    const sql = `WITH taught AS (SELECT course_id FROM course_staff WHERE user_id = :teacherId)
      SELECT EXISTS (SELECT 1 FROM members WHERE user_id = :userId AND course_id IN taught)
        AND NOT EXISTS (SELECT 1 FROM members WHERE user_id = :userId AND course_id NOT IN taught)
        AND NOT EXISTS (SELECT 1 FROM submissions WHERE user_id = :userId
                        AND id NOT IN (SELECT id FROM course_work WHERE user_id = :userId AND course_id IN taught))`;
    return this.#db.number(sql, { userId, teacherId }) === 1;
  }

  /** How many are on the roster, and how many of those have not joined. */
  counts(courseId: number): { listed: number; absent: number } {
    const count = (where: string): number =>
      this.#db.number(`SELECT count(*) FROM members WHERE course_id = :courseId ${where}`, { courseId });
    return { listed: count(""), absent: count("AND user_id IS NULL") };
  }
}
