// Asking for a rejudge, and applying or cancelling it.
import type { Attempt } from "../model/assignment.ts";
import type { Versions } from "../model/report.ts";
import { counted } from "../model/text/count.ts";
import type { Rejudge, VersionsUsed } from "../store/rejudges.ts";
import type { Store } from "../store/store.ts";
import type { User } from "../store/users.ts";
import { canReadSubmission } from "./access.ts";
import { ClassroomError } from "./errors.ts";

/** What to judge again. */
export interface Subject {
  /** "submission 7", "problem closest-pair" or "assignment 3". */
  key: string;
  title: string;
  /** Set for an assignment, which the user must teach. Its rejudge is shared with that course's instructors only. */
  courseId?: number;
  submissions(): Pick<Attempt, "id" | "verdict">[];
}

/** The versions that a result would have now, by problem id and then language id. A problem that can't be judged has none. */
export type CurrentVersions = ReadonlyMap<string, ReadonlyMap<string, Versions>>;

function isOld(current: CurrentVersions, used: VersionsUsed): boolean {
  const now = current.get(used.problem)?.get(used.language);
  return now !== undefined && (now.problem !== used.problemVersion || now.meter !== used.meterVersion);
}

/** The problems whose tests or meter have changed since the rejudge judged a submission to them. */
export const outdatedProblems = ({ rejudges }: Store, id: number, current: CurrentVersions): string[] => [
  ...new Set(rejudges.versionsUsed(id).flatMap((used) => (isOld(current, used) ? [used.problem] : []))),
];

/** A rejudge is for whoever asked for it, for the instructors of the courses that it was asked for, and for admins. */
export const canSeeRejudge = ({ rejudges }: Store, user: User, { id, requestedBy }: Rejudge): boolean =>
  user.role === "admin" || requestedBy === user.id || rejudges.isSharedWith(id, user.id);

/** Whether the user may read every submission in it, apart from the requester's own. */
const teachesAllOf = ({ rejudges }: Store, user: User, { id }: Rejudge): boolean =>
  user.role === "admin" || !rejudges.reachesBeyond(id, user.id);

/** Whether a user who can see the rejudge may also apply or cancel it. */
export const canDecideRejudge = (store: Store, user: User, rejudge: Rejudge): boolean =>
  rejudge.requestedBy === user.id || teachesAllOf(store, user, rejudge);

/** Whether an open rejudge does all that a new one of these submissions would, and nothing more. */
function stillServes(store: Store, rejudge: Rejudge, ids: readonly number[], current: CurrentVersions): boolean {
  if (outdatedProblems(store, rejudge.id, current).length > 0) return false;
  const [included, wanted] = [new Set(store.rejudges.submissionIds(rejudge.id)), new Set(ids)];
  if (!included.isSubsetOf(wanted)) return false;
  // It may lack those that have been judged since it began, if that was on today's version.
  return store.rejudges
    .currentResults([...wanted.difference(included)])
    .every((result) => result.judgedAt >= rejudge.createdAt && !isOld(current, result));
}

/** The subject's judged submissions that the user may read, and how many others there are. */
function select(store: Store, user: User, subject: Subject): { ids: number[]; leftOut: number } {
  const judged = subject.submissions().flatMap(({ id, verdict }) => (verdict === null ? [] : [id]));
  const readable = (): number[] =>
    store.rejudges.currentResults(judged).flatMap((each) => (canReadSubmission(store, user, each) ? [each.id] : []));
  const ids = subject.courseId === undefined ? readable() : judged;
  if (ids.length > 0) return { ids, leftOut: judged.length - ids.length };
  if (judged.length === 0)
    throw new ClassroomError("There is nothing to rejudge: no submission here has a verdict yet.");
  throw new ClassroomError(
    `${subject.title} has ${counted(judged.length, "judged submission")}, but none that you may rejudge, because none counts in a course that you teach. A course's instructors can rejudge their own students', and an admin can rejudge them all.`,
  );
}

/**
 * Returns the rejudge's id. Asking again gives the one that the user or a co-instructor has open, unless it is out of date.
 * The user's own is then replaced, and so is a co-instructor's that was judged on an old version.
 */
export function requestRejudge(
  store: Store,
  user: User,
  subject: Subject,
  current: CurrentVersions = new Map(),
): number {
  const { db, rejudges } = store;
  return db.transaction(() => {
    const { ids, leftOut } = select(store, user, subject);
    const open = rejudges.openFor(user.id, subject.key).filter((each) => canDecideRejudge(store, user, each));
    const serving = open.find((each) => stillServes(store, each, ids, current));
    for (const each of open.filter((other) => other !== serving)) {
      const obsolete = each.requestedBy === user.id || outdatedProblems(store, each.id, current).length > 0;
      if (obsolete) rejudges.close(each.id, "replaced");
    }
    return serving?.id ?? rejudges.add(user, { ...subject, subject: subject.key, leftOut }, ids);
  });
}

/** Does nothing unless the rejudge is open. */
export function applyRejudge(store: Store, user: User, rejudge: Rejudge, current: CurrentVersions = new Map()): void {
  const { id, state } = rejudge;
  if (state !== "open") return;
  store.db.transaction(() => {
    if (store.rejudges.tally(id).waiting > 0) throw new ClassroomError("Some submissions are still being judged.");
    if (outdatedProblems(store, id, current).length > 0) {
      throw new ClassroomError(
        "Nothing was applied: these results are from an old version of the problem or of the judge.",
      );
    }
    if (!teachesAllOf(store, user, rejudge)) {
      throw new ClassroomError("Some of these submissions are no longer in a course of yours. Cancel, and ask again.");
    }
    const proposals = store.rejudges.proposals(id, "all");
    store.rejudges.apply(id);
    const userIds = new Set(proposals.map(({ userId }) => userId));
    store.backlog.add([...userIds], [...new Set(proposals.map(({ problem }) => problem))]);
  });
}

/** Does nothing unless the rejudge is open. */
export function cancelRejudge({ db, rejudges }: Store, { id, state }: Rejudge): void {
  if (state === "open") db.transaction(() => rejudges.close(id, "cancelled"));
}
