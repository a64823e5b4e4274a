// Permissions that depend on courses.
import type { Place } from "../store/assignments.ts";
import type { Store } from "../store/store.ts";
import type { Submission } from "../store/submissions.ts";
import type { User } from "../store/users.ts";

/** Admins teach every course. An instructor who has lost the role teaches none. */
export function teaches({ courses }: Store, user: User, courseId: number): boolean {
  return (
    user.role === "admin" || (user.role === "instructor" && courses.staff(courseId).some(({ id }) => id === user.id))
  );
}

type Identity = Pick<Submission, "id" | "userId" | "problem">;

/** The assignments that a submission belongs to, among those that this user teaches. */
export function taughtPlaces(store: Store, user: User, submission: Identity): Place[] {
  return user.role === "student" ? [] : store.assignments.placesOf(submission, user.role === "admin" ? null : user.id);
}

/** A submission is for its author, for the instructors of an assignment that it belongs to, and for admins. */
export const canReadSubmission = (store: Store, user: User, submission: Identity): boolean =>
  submission.userId === user.id || user.role === "admin" || taughtPlaces(store, user, submission).length > 0;

/** The title of the assignment or contest that turns this help off for the user on this problem, if one does now. */
export function withheldBy(
  store: Store,
  user: User | undefined,
  problem: string,
  help: "counterexamples" | "editorials",
): string | undefined {
  return user && store.assignments.runningFor(user.id, problem, Date.now()).find((each) => !each[help])?.title;
}

export const isCompeting = (store: Store, user: User, problem: string): boolean =>
  store.assignments.runningFor(user.id, problem, Date.now()).some(({ kind }) => kind === "contest");
