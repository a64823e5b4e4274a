import type { Assignment } from "../model/assignment.ts";
import { type Grade, gradeOf } from "../model/grading.ts";
import { foldedWords } from "../model/text/words.ts";
import type { Assignments } from "./assignments.ts";
import { type Board, type BoardRequest, boardPage } from "./board.ts";
import type { Database } from "./database.ts";
import type { Page } from "./page.ts";
import { conditionsOf, type Scope } from "./scope.ts";

export interface StoredGrade extends Grade {
  memberId: number;
  assignmentId: number;
  problem: string;
}

export interface CourseRow {
  rank: number;
  memberId: number;
  /** Null for a student who stays off the boards, or whose account is disabled. */
  publicName: string | null;
  realName: string;
  hundredths: number;
}

const COURSE_BOARD: Board = {
  table: "members",
  where: "course_id = :courseId AND user_id IS NOT NULL",
  score: "hundredths",
  best: "highest",
  ties: "user_id",
  columns:
    "members.id AS memberId, iif(disabled, NULL, public_name) AS publicName, members.name AS realName, hundredths",
};

const OF_MEMBERS = "member_id IN (SELECT value FROM json_each(:members))";

/** What students have earned in their courses. Everything here is derived from the results that count. */
export class Grades {
  readonly #db: Database;
  readonly #assignments: Assignments;
  readonly #catchUp: () => void;

  /** `catchUp` runs before each read, and derives whatever is outdated. */
  constructor(db: Database, assignments: Assignments, catchUp: () => void) {
    this.#db = db;
    this.#catchUp = catchUp;
    this.#assignments = assignments;
  }

  /** Recomputes the grades in the scope from the results. Call it inside a transaction. */
  derive(scope: Scope): void {
    const { users, bindings } = conditionsOf(scope);
    const members = this.#db.all<{ id: number; courseId: number }>(
      `SELECT id, course_id AS courseId FROM members WHERE ${users} AND user_id IS NOT NULL`,
      bindings,
    );
    const terms = new Map<number, Assignment | undefined>();
    for (const { id: memberId, courseId } of members) {
      this.#db.run(
        `DELETE FROM grades WHERE member_id = :memberId
         ${scope.problems ? "AND problem IN (SELECT value FROM json_each(:problems))" : ""}`,
        { ...bindings, memberId },
      );
      const attempts = this.#assignments.attempts({ courseId, memberId, problems: scope.problems });
      for (const own of Map.groupBy(attempts, (each) => `${each.assignmentId} ${each.problem}`).values()) {
        const { assignmentId, problem } = own[0];
        const assignment = terms.get(assignmentId) ?? this.#assignments.get(assignmentId);
        terms.set(assignmentId, assignment);
        const points = assignment?.problems.find(({ id }) => id === problem)?.points ?? 0;
        const grade = assignment && gradeOf(assignment, points, own);
        if (!grade) continue;
        const visible = own.filter(({ hiddenByFreeze }) => !hiddenByFreeze);
        const shown = gradeOf(assignment, points, visible)?.hundredths ?? 0;
        this.#db.run(
          `INSERT INTO grades (member_id, assignment_id, problem, hundredths, shown, outcome, penalty, submission_id)
           VALUES (:memberId, :assignmentId, :problem, :hundredths, :shown, :outcome, :penalty, :submissionId)`,
          { memberId, assignmentId, problem, shown, ...grade },
        );
      }
      this.#db.run(
        "UPDATE members SET hundredths = (SELECT coalesce(sum(shown), 0) FROM grades WHERE member_id = id) WHERE id = :memberId",
        { memberId },
      );
    }
  }

  /** These members' grades, on one assignment or on all. */
  of(memberIds: readonly number[], assignmentId?: number): StoredGrade[] {
    this.#catchUp();
    return this.#db.all(
      `SELECT member_id AS memberId, assignment_id AS assignmentId, problem, hundredths, outcome, penalty,
              submission_id AS submissionId
       FROM grades WHERE ${OF_MEMBERS} ${assignmentId ? "AND assignment_id = :assignmentId" : ""}`,
      { members: JSON.stringify(memberIds), assignmentId: assignmentId ?? null },
    );
  }

  /** Returns a function that gives one of these members' sum on an assignment, if they have been judged on it. */
  totals(memberIds: readonly number[]): (memberId: number, assignmentId: number) => number | undefined {
    this.#catchUp();
    const rows = this.#db.all<{ key: string; hundredths: number }>(
      `SELECT member_id || ' ' || assignment_id AS key, sum(hundredths) AS hundredths
       FROM grades WHERE ${OF_MEMBERS} GROUP BY member_id, assignment_id`,
      { members: JSON.stringify(memberIds) },
    );
    const sums = new Map(rows.map(({ key, hundredths }) => [key, hundredths]));
    return (memberId, assignmentId) => sums.get(`${memberId} ${assignmentId}`);
  }

  /** The submissions that earn these members points which a frozen contest keeps off the course's board. */
  heldBack(memberIds: readonly number[]): number[] {
    this.#catchUp();
    const sql = `SELECT submission_id AS id FROM grades WHERE ${OF_MEMBERS} AND shown <> hundredths`;
    return this.#db.all<{ id: number }>(sql, { members: JSON.stringify(memberIds) }).map(({ id }) => id);
  }

  /** By points on assignments, without what a frozen contest hides. Only instructors may search by real names. */
  board(courseId: number, request: BoardRequest, { searchRealNames = false } = {}): Page<CourseRow> {
    this.#catchUp();
    const words = searchRealNames ? foldedWords(request.search ?? "").join(" ") : "";
    const board = words ? { ...COURSE_BOARD, alsoFound: "instr(members.words, :words)" } : COURSE_BOARD;
    return boardPage(this.#db, board, { courseId, words }, request);
  }
}
