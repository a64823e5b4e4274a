import type { Database } from "./database.ts";

export interface Course {
  id: number;
  title: string;
  timeZone: string;
  /** Null while nobody can join by code. */
  joinCode: string | null;
}

const SELECT = "SELECT id, title, time_zone AS timeZone, join_code AS joinCode FROM courses";

/** Courses, and who teaches them. */
export class Courses {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  add(course: Omit<Course, "id">): Course {
    const sql = "INSERT INTO courses (title, time_zone, join_code) VALUES (:title, :timeZone, :joinCode)";
    return { ...course, id: this.#db.insert(sql, course) };
  }

  update(course: Course): void {
    const sql = "UPDATE courses SET title = :title, time_zone = :timeZone, join_code = :joinCode WHERE id = :id";
    this.#db.run(sql, { ...course });
  }

  /** Also removes its roster, assignments and grades. */
  remove(id: number): void {
    this.#db.run("DELETE FROM courses WHERE id = :id", { id });
  }

  get(id: number): Course | undefined {
    return this.#db.get(`${SELECT} WHERE id = :id`, { id });
  }

  withCode(code: string): Course | undefined {
    return this.#db.get(`${SELECT} WHERE join_code = :code`, { code });
  }

  /** Newest first, as are the lists of `taughtBy` and `takenBy`. */
  all(): Course[] {
    return this.#db.all(`${SELECT} ORDER BY id DESC`);
  }

  taughtBy(userId: number): Course[] {
    return this.#ofUserIn("course_staff", userId);
  }

  takenBy(userId: number): Course[] {
    return this.#ofUserIn("members", userId);
  }

  staff(courseId: number): { id: number; name: string }[] {
    return this.#db.all(
      "SELECT id, name FROM course_staff JOIN users ON id = user_id WHERE course_id = :courseId ORDER BY name_key",
      { courseId },
    );
  }

  addStaff(courseId: number, userId: number): void {
    this.#db.run("INSERT OR IGNORE INTO course_staff VALUES (:courseId, :userId)", { courseId, userId });
  }

  removeStaff(courseId: number, userId: number): void {
    this.#db.run("DELETE FROM course_staff WHERE course_id = :courseId AND user_id = :userId", { courseId, userId });
  }

  #ofUserIn(table: string, userId: number): Course[] {
    const sql = `${SELECT} WHERE id IN (SELECT course_id FROM ${table} WHERE user_id = :userId) ORDER BY id DESC`;
    return this.#db.all(sql, { userId });
  }
}
