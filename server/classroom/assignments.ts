// Changes to assignments and contests. Grades and boards follow each one at once.
import { isDeepStrictEqual } from "node:util";
import { type Assignment, freezeHasBegun, type Terms } from "../model/assignment.ts";
import type { Course } from "../store/courses.ts";
import type { Member } from "../store/members.ts";
import type { Store } from "../store/store.ts";
import { ClassroomError } from "./errors.ts";
import { parseLocalTime, showTime } from "./times.ts";

const idsOf = (terms: Terms | undefined): string[] => terms?.problems.map(({ id }) => id) ?? [];

/** The time of the earliest submission whose grade or visibility the change can affect, or Infinity if there is none. */
function affectedFrom(terms: Terms, old: Terms | undefined): number {
  if (!old) return terms.opensAt;
  const from = (time: "opensAt" | "dueAt" | "freezesAt", ...others: (keyof Terms)[]): number =>
    [time, ...others].every((key) => isDeepStrictEqual(terms[key], old[key]))
      ? Infinity
      : Math.min(terms[time] ?? Infinity, old[time] ?? Infinity);
  return Math.min(from("opensAt", "problems", "slowCredit"), from("dueAt", "late"), from("freezesAt"));
}

/** Runs `write`, and regrades the students who have submitted at or after `since`. Moving a future deadline regrades nobody. */
function writeAndRegrade<T>(store: Store, courseId: number, problems: string[], since: number, write: () => T): T {
  return store.db.transaction(() => {
    const result = write();
    store.backlog.add(store.members.activeSince(courseId, problems, since), problems);
    return result;
  });
}

/** The ids of the problems that these terms make secret, and the old ones didn't. */
export const newlySecret = (terms: Terms, old?: Assignment): string[] =>
  terms.secret ? idsOf(terms).filter((id) => !(old?.secret && idsOf(old).includes(id))) : [];

/** Adds an assignment, or replaces the terms of `old`. Returns the id. */
export function saveAssignment(store: Store, courseId: number, terms: Terms, old?: Assignment): number {
  const used = newlySecret(terms, old).find((id) => store.assignments.isInUse(id, courseId));
  if (used)
    throw new ClassroomError(`${used} can't be kept secret: students have tried it, or another course sets it.`);
  return writeAndRegrade(store, courseId, [...idsOf(terms), ...idsOf(old)], affectedFrom(terms, old), () => {
    if (old) store.freezes.keepHidden(old);
    return store.assignments.save(courseId, terms, old?.id);
  });
}

/** Runs `write`, which ends the contest's freeze, and brings the results that it hid onto the boards. */
function endFreeze(store: Store, contest: Assignment, write: () => void): void {
  store.db.transaction(() => {
    const hidden = store.freezes.hiddenBy(contest);
    write();
    store.backlog.add(
      [...new Set(hidden.map(({ userId }) => userId))],
      [...new Set(hidden.map(({ problem }) => problem))],
    );
  });
}

export function deleteAssignment(store: Store, assignment: Assignment): void {
  writeAndRegrade(store, assignment.courseId, idsOf(assignment), assignment.opensAt, () =>
    endFreeze(store, assignment, () => store.assignments.remove(assignment.id)),
  );
}

export function unfreeze(store: Store, contest: Assignment): void {
  if (!freezeHasBegun(contest, Date.now())) throw new ClassroomError("The board is not frozen.");
  endFreeze(store, contest, () => store.freezes.unfreeze(contest.id));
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
