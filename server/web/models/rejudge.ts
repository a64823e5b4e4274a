// The preview of a rejudge.
import { canReadSubmission, taughtPlaces } from "../../classroom/access.ts";
import { gradeChange, standingChanges } from "../../classroom/rejudge-effects.ts";
import { type CurrentVersions, canDecideRejudge, outdatedProblems } from "../../classroom/rejudging.ts";
import { LANGUAGES } from "../../languages/languages.ts";
import type { Versions } from "../../model/report.ts";
import { type Page, type PageRequest, pageOf } from "../../store/page.ts";
import type { Rejudge } from "../../store/rejudges.ts";
import type { User } from "../../store/users.ts";
import type { Context } from "../context.ts";

const CONTESTANTS_SHOWN = 100;

export async function currentVersions(
  { visibleProblems }: Context,
  problemIds: Iterable<string>,
): Promise<CurrentVersions> {
  const current = new Map<string, Map<string, Versions>>();
  for (const id of new Set(problemIds)) {
    const problem = visibleProblems.get(id);
    const byLanguage = new Map<string, Versions>();
    for (const language of LANGUAGES) {
      // A problem whose code doesn't load gets judge errors, which the preview reports.
      const versions = problem && (await visibleProblems.versions(problem, language).catch(() => undefined));
      if (versions) byLanguage.set(language.id, versions);
    }
    current.set(id, byLanguage);
  }
  return current;
}

/** For the problems that the rejudge has results on. */
export const currentVersionsFor = (context: Context, { id }: Rejudge): Promise<CurrentVersions> =>
  currentVersions(
    context,
    context.store.rejudges.versionsUsed(id).map(({ problem }) => problem),
  );

/** The address that asks for the same rejudge again. */
function addressToAsk({ subject }: Rejudge): string {
  const [kind, id] = subject.split(" ");
  return `/${kind}s/${id}/rejudge`;
}

/** One page of the changed verdicts that the user may read. With `effects`, what each would do to grades and contests. */
function changesOf(
  { store, visibleProblems }: Context,
  user: User,
  id: number,
  wanted: PageRequest,
  effects: boolean,
): { page: Page<object>; contests: object[]; unreadable: number } {
  const changed = store.rejudges.proposals(id, "changed");
  const changes = new Map(changed.map((proposal) => [proposal.id, proposal]));
  const readable = changed
    .map((proposal) => ({ ...proposal, places: taughtPlaces(store, user, proposal) }))
    .filter((each) => each.places.length > 0 || canReadSubmission(store, user, each));
  const assignmentIds = new Set(readable.flatMap(({ places }) => places.map(({ assignmentId }) => assignmentId)));
  const contests = [...(effects ? assignmentIds : [])]
    .flatMap((assignmentId) => store.assignments.get(assignmentId) ?? [])
    .filter(({ kind }) => kind === "contest")
    .map((contest) => ({ ...contest, moved: standingChanges(store, contest, changes) }));

  const page = pageOf(readable, wanted);
  const rows = page.rows.map(({ places, ...proposal }) => ({
    ...proposal,
    name: places[0]?.name ?? store.users.get(proposal.userId)?.name,
    problemTitle: visibleProblems.titleOf(proposal.problem),
    grades: places.flatMap((place) => (effects && gradeChange(store, place, proposal.problem, changes)) || []),
    standings: contests.flatMap(({ id: contestId, title, moved }) => {
      const memberId = places.find(({ assignmentId }) => assignmentId === contestId)?.memberId;
      return moved.flatMap((change) => (change.memberId === memberId ? [{ title, ...change }] : []));
    }),
    countsElsewhere: store.assignments.placesOf(proposal, null).length > places.length,
  }));
  return {
    page: { ...page, rows },
    unreadable: changed.length - readable.length,
    contests: contests.map(({ moved, ...contest }) => ({
      ...contest,
      moved: moved
        .slice(0, CONTESTANTS_SHOWN)
        .map((change) => ({ ...change, name: store.members.get(change.memberId)?.name })),
      more: Math.max(0, moved.length - CONTESTANTS_SHOWN),
    })),
  };
}

export function previewOf(
  context: Context,
  user: User,
  rejudge: Rejudge,
  current: CurrentVersions,
  wanted: PageRequest,
): { working: boolean; page?: Page<object> } {
  const { store, visibleProblems } = context;
  const [tally, open] = [store.rejudges.tally(rejudge.id), rejudge.state === "open"];
  const outdated = open ? outdatedProblems(store, rejudge.id, current).map((id) => visibleProblems.titleOf(id)) : [];
  const working = open && outdated.length === 0 && tally.waiting > 0;
  const ready = open && outdated.length === 0 && !working;
  const model = {
    ...tally,
    ...((ready || rejudge.state === "applied") && changesOf(context, user, rejudge.id, wanted, ready)),
    done: tally.total - tally.waiting,
    rejudge,
    open,
    working,
    ready,
    outdated: outdated.join(", "),
    askAgain: addressToAsk(rejudge),
    mayDecide: open && canDecideRejudge(store, user, rejudge),
  };
  return model;
}
