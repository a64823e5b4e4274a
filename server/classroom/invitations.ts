// One-time links, with which the students on a roster join their course.
import { DAY_MS } from "../accounts/accounts.ts";
import type { Person } from "../model/person.ts";
import type { Course } from "../store/courses.ts";
import type { Member } from "../store/members.ts";
import type { Store } from "../store/store.ts";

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

export const inviteAll = (store: Store, members: readonly Member[], origin: string): Invitation[] =>
  store.db.transaction(() => members.map((member) => invite(store, member.id, member, origin)));

/** The students who have not joined, by whether they have a link that still works. */
export function absentMembers({ members }: Store, course: Course): { invited: Member[]; uninvited: Member[] } {
  const expiries = members.linkExpiries(course.id);
  const absent = members.all(course.id).filter(({ userId }) => userId === null);
  return {
    invited: absent.filter(({ id }) => expiries.has(id)),
    uninvited: absent.filter(({ id }) => !expiries.has(id)),
  };
}

export const invitationTable = (invitations: readonly Invitation[]): string[][] => [
  ["Name", "Email", "Student ID", "Login", "Link"],
  ...invitations.map(({ name, email, studentId, login, link }) => [name, email, studentId, login, link]),
];
