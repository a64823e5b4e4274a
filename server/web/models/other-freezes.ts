// Why a board lacks results: another contest is frozen, and has the same problems.
import { type Assignment, type Attempt, isFrozen } from "../../model/assignment.ts";
import type { Store } from "../../store/store.ts";

export interface OtherFreezes {
  /** Those of the board's own course. */
  contests: Assignment[];
  /** Whether there is one in another course, which the viewer may know nothing of. */
  elsewhere: boolean;
}

function otherFreezes(store: Store, courseId: number, contestIds: readonly number[]): OtherFreezes {
  const contests = contestIds.flatMap((id) => store.assignments.get(id) ?? []);
  return {
    contests: contests.filter((contest) => contest.courseId === courseId),
    elsewhere: contests.some((contest) => contest.courseId !== courseId),
  };
}

export function freezesOverContest(store: Store, contest: Assignment, attempts: readonly Attempt[]): OtherFreezes {
  const hidden = attempts.filter(({ hiddenByFreeze, createdAt }) => hiddenByFreeze && createdAt < contest.dueAt);
  const hiding = store.freezes.contestsHiding(hidden.map(({ id }) => id));
  return otherFreezes(
    store,
    contest.courseId,
    hiding.filter((id) => id !== contest.id),
  );
}

/**
 * The course's frozen contests that share a problem with an assignment, and any others that hold back points of these
 * members. Give members only for an instructor: that points are held back tells that a hidden result is a success.
 */
export function freezesOverLeaderboard(store: Store, courseId: number, memberIds: readonly number[]): OtherFreezes {
  const now = Date.now();
  const all = store.assignments.ofCourse(courseId);
  const graded = all.filter(({ kind, opensAt }) => kind === "assignment" && opensAt <= now);
  const problems = new Set(graded.flatMap((each) => each.problems.map(({ id }) => id)));
  const own = all.filter((each) => isFrozen(each, now) && each.problems.some(({ id }) => problems.has(id)));
  const heldBack = store.grades.heldBack(memberIds);
  const others = heldBack.length > 0 ? store.freezes.contestsHiding(heldBack) : [];
  return otherFreezes(store, courseId, [...new Set([...own.map(({ id }) => id), ...others])]);
}
