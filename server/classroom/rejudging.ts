import type { Attempt } from "../model/assignment.ts";
import { gradeOf } from "../model/grading.ts";
import type { Proposal, Rejudge } from "../store/rejudges.ts";
import type { Store } from "../store/store.ts";
import type { User } from "../store/users.ts";
import { canReadSubmission, taughtPlaces } from "./access.ts";
import { ClassroomError } from "./errors.ts";

/** What to judge again. `key` is the same each time that the same thing is asked for. */
export interface Subject {
  key: string;
  title: string;
  submissions(): Pick<Attempt, "id" | "verdict">[];
}

/** Returns the rejudge's id. While one is open, asking again gives the same one. */
export function requestRejudge({ db, rejudges }: Store, user: User, { key, title, submissions }: Subject): number {
  return db.transaction(() => {
    const open = rejudges.findOpen(user.id, key);
    if (open !== undefined) return open;
    const ids = submissions().flatMap(({ id, verdict }) => (verdict === null ? [] : [id]));
    if (ids.length === 0)
      throw new ClassroomError("There is nothing to rejudge: no submission here has a verdict yet.");
    return rejudges.add(user.id, key, title, ids);
  });
}

/** Does nothing to one that is already applied or cancelled, like the next. */
export function applyRejudge(store: Store, user: User, { id, state }: Rejudge): void {
  if (state !== "open") return;
  store.db.transaction(() => {
    if (store.rejudges.tally(id).waiting > 0) throw new ClassroomError("Some submissions are still being judged.");
    const proposals = store.rejudges.proposals(id, "all");
    if (!proposals.every((proposal) => canReadSubmission(store, user, proposal))) {
      throw new ClassroomError("Some of these submissions are no longer in a course of yours. Cancel, and ask again.");
    }
    store.rejudges.apply(id);
    const userIds = new Set(proposals.map(({ userId }) => userId));
    store.backlog.add([...userIds], [...new Set(proposals.map(({ problem }) => problem))]);
  });
}

export function cancelRejudge({ db, rejudges }: Store, { id, state }: Rejudge): void {
  if (state === "open") db.transaction(() => rejudges.cancel(id));
}

/** How applying `changes` would move the grades that one of them bears on, in the courses that the user teaches. */
export function gradeShifts(
  store: Store,
  user: User,
  proposal: Proposal,
  changes: ReadonlyMap<number, Proposal>,
): { title: string; before: number; after: number }[] {
  return taughtPlaces(store, user, proposal).flatMap((place) => {
    const assignment = store.assignments.get(place.assignmentId);
    const points = assignment?.problems.find(({ id }) => id === proposal.problem)?.points;
    if (!assignment || !points) return [];
    const attempts = store.assignments.attempts({ ...place, problems: [proposal.problem] });
    const rejudged = attempts.map((attempt) => {
      const change = changes.get(attempt.id);
      return change ? { ...attempt, verdict: change.after, lastStage: change.lastStage } : attempt;
    });
    const [before, after] = [attempts, rejudged].map((each) => gradeOf(assignment, points, each)?.hundredths ?? 0);
    return before === after ? [] : [{ title: assignment.title, before, after }];
  });
}
