// An instructor's corrections to the rows of a roster.
import { identifierKeyOf, identifiers, type Person, tidyPerson, validationErrorOf } from "../model/person.ts";
import type { Member } from "../store/members.ts";
import type { Store } from "../store/store.ts";
import { ClassroomError } from "./errors.ts";
import { identifierSearch } from "./roster/search.ts";

export const IDENTIFIER_TAKEN = "Another student of this course has that email, student ID or login.";

/** Returns the details tidied, or throws if one of them is invalid. */
export function checkPerson(given: Person): Person {
  const person = tidyPerson(given);
  const error = validationErrorOf(person);
  if (error) throw new ClassroomError(error);
  return person;
}

export function correctMember({ members }: Store, member: Member, given: Person): void {
  const person = checkPerson(given);
  const others = members.all(member.courseId).filter(({ id }) => id !== member.id);
  if (identifierSearch(others)(person).length > 0) {
    throw new ClassroomError(`${IDENTIFIER_TAKEN} If both rows are one student, merge them.`);
  }
  members.update(member.id, person);
}

/** Their account and submissions stay, so their grades come back if they join again. */
export function removeMember(store: Store, { id, userId }: Member): void {
  store.db.transaction(() => {
    store.members.remove(id);
    if (userId !== null) store.derive({ userId });
  });
}

/** Takes the account out of the course, and frees its row for the right student. The row keeps its extensions. */
export function unlinkAccount(store: Store, { id, userId }: Member): void {
  if (userId === null) return;
  store.db.transaction(() => {
    store.members.unlink(id);
    store.derive({ userId });
  });
}

/** Why two rows can't be merged, or undefined if they can. */
export function mergeObstacle(a: Member, b: Member): string | undefined {
  if (a.id === b.id) return "Choose two different rows.";
  if (a.userId === null || b.userId === null) return undefined;
  return `Each row has an account: ${a.account} and ${b.account}. Unlink the one whose work should not count, and then merge.`;
}

/**
 * Makes one row of two, and returns its id. It has the details of `preferred`, with gaps filled from `other`, the account
 * of whichever had one, and the later of two extensions.
 */
export function mergeMembers(store: Store, preferred: Member, other: Member): number {
  const obstacle = mergeObstacle(preferred, other);
  if (obstacle) throw new ClassroomError(obstacle);
  const { members, assignments } = store;
  const [kept, dropped] = other.userId === null ? [preferred, other] : [other, preferred];
  const person: Person = { ...preferred };
  for (const key of identifiers) if (identifierKeyOf(preferred, key) === "") person[key] = other[key];
  store.db.transaction(() => {
    const own = new Map(assignments.extensions({ memberId: kept.id }).map((each) => [each.assignmentId, each.dueAt]));
    for (const { assignmentId, dueAt } of assignments.extensions({ memberId: dropped.id })) {
      const assignment = assignments.get(assignmentId);
      if (assignment) assignments.extend(assignment, kept.id, Math.max(dueAt, own.get(assignmentId) ?? 0));
    }
    members.remove(dropped.id);
    members.update(kept.id, tidyPerson(person));
    if (kept.userId !== null) store.derive({ userId: kept.userId });
  });
  return kept.id;
}
