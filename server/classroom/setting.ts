// Changes to assignments and contests. Grades and boards follow each one at once.
import type { Course } from "../store/courses.ts";
import type { Member } from "../store/members.ts";
import type { Store } from "../store/store.ts";
import type { Assignment, Terms } from "./assignment.ts";
import { ClassroomError } from "./errors.ts";
import { parseLocalTime, showTime } from "./times.ts";

const idsOf = (terms: Terms | undefined): string[] => terms?.problems.map(({ id }) => id) ?? [];

function change<T>(store: Store, courseId: number, problems: string[], write: () => T): T {
  return store.db.transaction(() => {
    const result = write();
    store.derive({ courseId, problems });
    return result;
  });
}

export const newlySecret = (terms: Terms, old?: Assignment): string[] =>
  terms.secret ? idsOf(terms).filter((id) => !(old?.secret && idsOf(old).includes(id))) : [];

/** Adds an assignment, or replaces the terms of `old`. Returns the id. */
export function saveAssignment(store: Store, courseId: number, terms: Terms, old?: Assignment): number {
  const used = newlySecret(terms, old).find((id) => store.assignments.isInUse(id, courseId));
  if (used)
    throw new ClassroomError(`${used} can't be kept secret: students have tried it, or another course sets it.`);
  return change(store, courseId, [...idsOf(terms), ...idsOf(old)], () =>
    store.assignments.save(courseId, terms, old?.id),
  );
}

export function deleteAssignment(store: Store, assignment: Assignment): void {
  change(store, assignment.courseId, idsOf(assignment), () => store.assignments.remove(assignment.id));
}

export function thaw(store: Store, contest: Assignment): void {
  if (contest.freezesAt === null || Date.now() < contest.freezesAt)
    throw new ClassroomError("The board is not frozen.");
  change(store, contest.courseId, idsOf(contest), () => store.assignments.thaw(contest.id));
}

/** `until` is a time in the course's zone, or "" to take the extension away. */
export function extend(
  store: Store,
  { timeZone }: Course,
  assignment: Assignment,
  member: Member,
  until: string,
): void {
  if (assignment.kind === "contest") throw new ClassroomError("A contest ends at the same time for everyone.");
  const dueAt = until.trim() === "" ? null : parseLocalTime(until, timeZone, "The extension");
  if (dueAt !== null && dueAt <= assignment.dueAt) {
    throw new ClassroomError(`An extension must end after the deadline, ${showTime(assignment.dueAt, timeZone)}.`);
  }
  store.db.transaction(() => {
    store.assignments.extend(assignment, member.id, dueAt);
    if (member.userId !== null) store.derive({ userId: member.userId, problems: idsOf(assignment) });
  });
}
