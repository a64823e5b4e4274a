// What applying a rejudge would do to grades and to contests' boards.
import type { Assignment, Attempt } from "../model/assignment.ts";
import { gradeOf } from "../model/grading.ts";
import type { Place } from "../store/assignments.ts";
import type { Proposal } from "../store/rejudges.ts";
import type { Store } from "../store/store.ts";
import { type ContestRow, contestBoard, entrantsOf } from "./contest.ts";

/** The rejudge's changed results, by submission id. */
export type Changes = ReadonlyMap<number, Proposal>;

export interface GradeChange {
  title: string;
  /** In hundredths of a point. */
  before: number;
  after: number;
}

export interface StandingChange {
  memberId: number;
  before: ContestRow;
  after: ContestRow;
}

const withChanges = (attempts: readonly Attempt[], changes: Changes): Attempt[] =>
  attempts.map((attempt) => {
    const change = changes.get(attempt.id);
    return change ? { ...attempt, verdict: change.after, lastStage: change.lastStage } : attempt;
  });

/** How a student's points for one problem of an assignment would move, if they would. */
export function gradeChange(store: Store, place: Place, problem: string, changes: Changes): GradeChange | undefined {
  const assignment = store.assignments.get(place.assignmentId);
  const points = assignment?.problems.find(({ id }) => id === problem)?.points;
  if (!assignment || !points) return undefined;
  const attempts = store.assignments.attempts({ ...place, problems: [problem] });
  const [before, after] = [attempts, withChanges(attempts, changes)].map(
    (each) => gradeOf(assignment, points, each)?.hundredths ?? 0,
  );
  return before === after ? undefined : { title: assignment.title, before, after };
}

/** The contestants whose solved count, penalty or rank would change, by their new rank. A freeze hides nothing here. */
export function standingChanges(store: Store, contest: Assignment, changes: Changes): StandingChange[] {
  const attempts = store.assignments.attempts({ courseId: contest.courseId, assignmentId: contest.id });
  const entrants = entrantsOf(contest, attempts);
  const [old, rejudged] = [attempts, withChanges(attempts, changes)].map((each) =>
    contestBoard(contest, entrants, each, true),
  );
  const oldRows = new Map(old.map((row) => [row.memberId, row]));
  return rejudged.flatMap((after) => {
    const before = oldRows.get(after.memberId) ?? after;
    const same = before.solved === after.solved && before.penalty === after.penalty && before.rank === after.rank;
    return same ? [] : [{ memberId: after.memberId, before, after }];
  });
}
