import { type Assignment, maximumOf } from "../model/assignment.ts";
import type { Member } from "../store/members.ts";
import type { Store } from "../store/store.ts";

export interface GradebookRow {
  member: Member;
  /** Hundredths on each assignment, or null where nothing of theirs is judged. */
  cells: (number | null)[];
  total: number;
}

export const gradedAssignments = (store: Store, courseId: number): Assignment[] =>
  store.assignments.ofCourse(courseId).filter(({ kind }) => kind === "assignment");

function rowOf(member: Member, cells: (number | null)[]): GradebookRow {
  return { member, cells, total: cells.reduce((sum: number, cell) => sum + (cell ?? 0), 0) };
}

export function gradebookOf(
  store: Store,
  assignments: readonly Assignment[],
  members: readonly Member[],
): GradebookRow[] {
  const totalOf = store.grades.totals(members.map(({ id }) => id));
  return members.map((member) =>
    rowOf(
      member,
      assignments.map(({ id }) => totalOf(member.id, id) ?? null),
    ),
  );
}

function tableOf(headings: string[], rows: GradebookRow[]): (string | number)[][] {
  const lines = rows.map(({ member: { name, email, studentId, login, account }, cells, total }) => [
    ...[name, email, studentId, login, account ?? ""],
    ...[...cells, total].map((hundredths) => (hundredths ?? 0) / 100),
  ]);
  return [["Name", "Email", "Student ID", "Login", "Account", ...headings, "Total"], ...lines];
}

/** The whole course for a spreadsheet, with a column for each assignment. */
export function courseTable(store: Store, courseId: number): (string | number)[][] {
  const assignments = gradedAssignments(store, courseId);
  const headings = assignments.map((each) => `${each.title} (${maximumOf(each)})`);
  return tableOf(headings, gradebookOf(store, assignments, store.members.all(courseId)));
}

/** One assignment for a spreadsheet, with a column for each problem. */
export function assignmentTable(store: Store, { id, courseId, problems }: Assignment): (string | number)[][] {
  const members = store.members.all(courseId);
  const grades = Map.groupBy(
    store.grades.of(
      members.map((member) => member.id),
      id,
    ),
    ({ memberId }) => memberId,
  );
  const cellOf = (member: Member, problem: string): number | null =>
    grades.get(member.id)?.find((grade) => grade.problem === problem)?.hundredths ?? null;
  return tableOf(
    problems.map((problem) => `${problem.id} (${problem.points})`),
    members.map((member) =>
      rowOf(
        member,
        problems.map((problem) => cellOf(member, problem.id)),
      ),
    ),
  );
}
