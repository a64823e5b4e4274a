// How students get into a course: by its code, or by a roster and a one-time link each.
import { namesAgree, type Person } from "../model/person.ts";
import type { Course } from "../store/courses.ts";
import type { Member } from "../store/members.ts";
import type { Store } from "../store/store.ts";
import type { User } from "../store/users.ts";
import { ClassroomError } from "./errors.ts";
import { type Invitation, invite } from "./invitations.ts";
import { checkPerson, IDENTIFIER_TAKEN } from "./members.ts";
import type { RosterRow } from "./roster/file.ts";
import { type Change, planImport } from "./roster/match.ts";
import { contradicts, identifierSearch, nameSearch, sharedIdentifiers } from "./roster/search.ts";

/**
 * Adds and updates members, and skips the rows with errors. It never touches an account: if a roster could enrol one,
 * any instructor could then issue a reset link for it.
 */
export function importRoster(
  store: Store,
  course: Course,
  rows: readonly RosterRow[],
  origin: string,
): { changes: Change<Member>[]; invitations: Invitation[] } {
  const { db, members } = store;
  return db.transaction(() => {
    const changes = planImport(rows, members.all(course.id));
    const invitations: Invitation[] = [];
    for (const change of changes) {
      if (change.action === "update") members.update(change.member.id, change.person);
      if (change.action !== "add") continue;
      invitations.push(invite(store, members.add(course.id, change.person), change.person, origin));
    }
    return { changes, invitations };
  });
}

/** The member that a one-time link is for, if the link works and they have not joined yet. */
export function memberForLink({ credentials, members }: Store, secret: string): Member | undefined {
  const member = members.get(credentials.find("welcome", secret)?.memberId ?? 0);
  return member?.userId === null ? member : undefined;
}

function enrol(store: Store, { id, courseId }: Pick<Member, "id" | "courseId">, user: User): void {
  if (store.courses.staff(courseId).some((instructor) => instructor.id === user.id)) {
    throw new ClassroomError("You teach this course, so you can't be one of its students.");
  }
  const taken = store.members.ofUser(courseId, user.id);
  if (taken) throw new ClassroomError(`You are in this course already, as ${taken.name}.`);
  store.members.link(id, user.id);
  store.derive({ userId: user.id });
}

/** Enrols the user that `userOf` returns. It may create the account, which is rolled back if enrolling fails. */
export function acceptInvitation(store: Store, secret: string, userOf: () => User): User {
  return store.db.transaction(() => {
    const member = memberForLink(store, secret);
    if (!member) throw new ClassroomError("This link has already been used.");
    const user = userOf();
    enrol(store, member, user);
    return user;
  });
}

/** The roster has a student with this name, whose other details don't fit. The joiner may be them, or a namesake. */
export class NamesakeError extends ClassroomError {}

const AMBIGUOUS = "That fits two students on the roster. Check your email and student ID.";

/** The row that has the person's email or ID. One of them alone may be mistyped, so the name must then agree too. */
function rowByIdentifier(members: readonly Member[], person: Person): Member | undefined {
  const matches = identifierSearch(members)(person);
  if (matches.length === 0) return undefined;
  if (matches.some(({ userId }) => userId !== null)) {
    throw new ClassroomError(`${IDENTIFIER_TAKEN} Check for a typing mistake, or ask your instructor.`);
  }
  if (matches.length > 1) throw new ClassroomError(AMBIGUOUS);
  const [row] = matches;
  const shared = sharedIdentifiers(person, row);
  // A roster without names shows the email or the login in their place.
  const hasNoName = row.name === row.email ? shared.includes("email") : row.name === row.login;
  const namesakes = nameSearch(members)(person);
  const nameFits = namesakes.length > 0 ? namesakes.includes(row) : namesAgree(person, row);
  if (shared.length > 1 || hasNoName || nameFits) return row;
  const what = shared[0] === "email" ? "email" : "student ID";
  throw new ClassroomError(
    `The roster has that ${what} under another name. Check it for a typing mistake, and write your name as your school does. If both are right, give your email and your student ID together, or ask your instructor.`,
  );
}

/** The free row that has the person's name, and no identifier that says otherwise. */
function rowByName(members: readonly Member[], person: Person): Member | undefined {
  const free = members.filter(({ userId }) => userId === null);
  const matches = nameSearch(free)(person).filter((row) => !contradicts(person, row));
  if (matches.length === 1) return matches[0];
  if (matches.length > 1) throw new NamesakeError(AMBIGUOUS);
  if (!free.some((row) => namesAgree(person, row))) return undefined;
  throw new NamesakeError(
    "The roster has a name like yours, but its other details are not the ones that you gave. Check your school email and your student ID.",
  );
}

/**
 * Someone whom the roster lists takes that row, and anyone else gets a new one. Where their details disagree with the
 * roster, this throws. With `asNew` they say that a row with their name is someone else's. Joining twice changes nothing.
 */
export function joinByCode(store: Store, user: User, code: string, given: Person, asNew = false): Course {
  const { db, courses, members } = store;
  const course = courses.withCode(code.replace(/[\s-]/g, "").toUpperCase());
  if (!course) throw new ClassroomError("No course has this code. It may be mistyped, or turned off.");
  if (members.ofUser(course.id, user.id)) return course;
  const person = checkPerson(given);
  db.transaction(() => {
    const all = members.all(course.id);
    const row = rowByIdentifier(all, person) ?? (asNew ? undefined : rowByName(all, person));
    enrol(store, row ?? { id: members.add(course.id, person), courseId: course.id }, user);
  });
  return course;
}
