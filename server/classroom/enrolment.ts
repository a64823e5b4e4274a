// How students get into a course: by its code, or by a roster and a one-time link each.
import { DAY_MS } from "../accounts/accounts.ts";
import { faultOf, type Person, tidyPerson } from "../model/person.ts";
import type { Course } from "../store/courses.ts";
import type { Member } from "../store/members.ts";
import type { Store } from "../store/store.ts";
import type { User } from "../store/users.ts";
import { ClassroomError } from "./errors.ts";
import type { RosterRow } from "./roster/file.ts";
import { type Change, identifierSearch, namesakeSearch, planImport } from "./roster/match.ts";

export const WELCOME_LINK_DAYS = 30;

export interface Invitation extends Person {
  link: string;
}

/** `origin` is the site's address, such as https://judge.example.edu. The link replaces the member's earlier one. */
export function invite({ credentials }: Store, memberId: number, person: Person, origin: string): Invitation {
  const secret = credentials.issue("welcome", null, { memberId, lifetimeMs: WELCOME_LINK_DAYS * DAY_MS });
  const { name, email, studentId, login } = person;
  return { name, email, studentId, login, link: `${origin}/welcome/${secret}` };
}

export const invitationTable = (invitations: readonly Invitation[]): string[][] => [
  ["Name", "Email", "Student ID", "Login", "Link"],
  ...invitations.map(({ name, email, studentId, login, link }) => [name, email, studentId, login, link]),
];

export function inviteAbsent(store: Store, course: Course, origin: string): Invitation[] {
  const absent = store.members.all(course.id).filter(({ userId }) => userId === null);
  return store.db.transaction(() => absent.map((member) => invite(store, member.id, member, origin)));
}

/**
 * Adds and updates places, and skips the rows with errors. It never touches an account: if a roster could enrol one,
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

/** The free place that a one-time link is for. */
export function placeFor({ credentials, members }: Store, secret: string): Member | undefined {
  const member = members.get(credentials.find("welcome", secret)?.memberId ?? 0);
  return member?.userId === null ? member : undefined;
}

function seat(store: Store, { id, courseId }: Pick<Member, "id" | "courseId">, user: User): void {
  if (store.courses.staff(courseId).some((instructor) => instructor.id === user.id)) {
    throw new ClassroomError("You teach this course, so you can't be one of its students.");
  }
  const taken = store.members.ofUser(courseId, user.id);
  if (taken) throw new ClassroomError(`You are in this course already, as ${taken.name}.`);
  store.members.seat(id, user.id);
  store.derive({ userId: user.id });
}

/** `userOf` may make the account, which then stays only if the link still works. */
export function acceptInvitation(store: Store, secret: string, userOf: () => User): User {
  return store.db.transaction(() => {
    const member = placeFor(store, secret);
    if (!member) throw new ClassroomError("This link has already been used.");
    const user = userOf();
    seat(store, member, user);
    return user;
  });
}

function checkPerson(given: Person): Person {
  const person = tidyPerson(given);
  const fault = faultOf(person);
  if (fault) throw new ClassroomError(fault);
  return person;
}

const CLASH = "Another student of this course has that email, student ID or login.";

/** Someone whom the roster already lists takes that place. Joining twice changes nothing. */
export function joinByCode(store: Store, user: User, code: string, given: Person): Course {
  const { db, courses, members } = store;
  const course = courses.withCode(code.replace(/[\s-]/g, "").toUpperCase());
  if (!course) throw new ClassroomError("No course has this code. It may be mistyped, or turned off.");
  if (members.ofUser(course.id, user.id)) return course;
  const person = checkPerson(given);
  db.transaction(() => {
    const all = members.all(course.id);
    const identified = identifierSearch(all)(person);
    if (identified.some(({ userId }) => userId !== null)) throw new ClassroomError(`${CLASH} Ask your instructor.`);
    const places =
      identified.length > 0 ? identified : namesakeSearch(all.filter(({ userId }) => userId === null))(person);
    if (places.length > 1)
      throw new ClassroomError("That fits two students on the roster. Check your email and student ID.");
    seat(store, places[0] ?? { id: members.add(course.id, person), courseId: course.id }, user);
  });
  return course;
}

export function correctMember({ members }: Store, member: Member, given: Person): void {
  const person = checkPerson(given);
  const others = members.all(member.courseId).filter(({ id }) => id !== member.id);
  if (identifierSearch(others)(person).length > 0) throw new ClassroomError(CLASH);
  members.update(member.id, person);
}

/** Their account and submissions stay, so their grades come back if they join again. */
export function removeMember(store: Store, { id, userId }: Member): void {
  store.db.transaction(() => {
    store.members.remove(id);
    if (userId !== null) store.derive({ userId });
  });
}
