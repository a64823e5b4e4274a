import type { Problem } from "../../model/problem.ts";
import type { Draft } from "../../problems/authoring/drafts.ts";
import type { Studio } from "../../problems/authoring/studio.ts";
import type { VerificationStatus } from "../../problems/authoring/verifications.ts";
import type { User } from "../../store/users.ts";
import type { DraftState, Standing } from "../browser/studio/data.ts";
import { renderFragment } from "../templates.ts";

const MOST_NAMED_CHANGES = 6;

export function standingOf(draft: Draft, status: VerificationStatus | undefined): Standing {
  const state = status?.revision === draft.revision ? status.state : undefined;
  if (state === "waiting" || state === "running") return { label: "Verifying", tone: "" };
  if (state === "failed") return { label: "Verification failed", tone: "bad" };
  if (draft.publishedRevision === draft.revision) {
    return { label: `Published as version ${draft.baseVersion}`, tone: "good" };
  }
  if (state === "passed") return { label: "Verified", tone: "good" };
  return { label: draft.baseVersion > 0 ? "Changes not published" : "Not verified", tone: "" };
}

export function stateOf(studio: Studio, user: User, draft: Draft): DraftState {
  const { id, problem, revision } = draft;
  const status = studio.verifications.statusOf(id);
  const ahead = studio.versionAhead(user, draft);
  const verifying = status?.state === "waiting" || status?.state === "running";
  const stale = status !== undefined && status.revision !== revision;
  const published = draft.publishedRevision === revision && !ahead;
  const mayHide = !studio.installed.latest(problem, "published");
  const hidden = studio.hiding.has(problem);
  const failures = status?.checks.filter(({ ok }) => !ok).length;
  // Once it is over, what failed comes first.
  const checks = verifying ? status.checks : status?.checks.toSorted((a, b) => Number(a.ok) - Number(b.ok));
  return {
    problem,
    revision,
    ahead,
    verifying,
    publishable: status?.state === "passed" && !stale && !published,
    mayHide,
    standing: standingOf(draft, status),
    hasVersions: draft.baseVersion > 0 || ahead !== undefined,
    files: studio.drafts.files(id),
    checks: renderFragment("draft-checks", {
      ...status,
      checks,
      draft,
      verifying,
      stale,
      published,
      failures,
      ahead,
      mayHide,
      hidden,
      withdrawn: studio.hiding.isWithdrawn(problem),
    }),
  };
}

/** The files that differ, in words. */
export function changesBetween(before: Problem | undefined, after: Problem): string {
  if (!before) return "The first version";
  const contentOf = ({ files, assets }: Problem, path: string): string | undefined =>
    files.get(path) ?? assets.get(path)?.sha256;
  const paths = new Set([before, after].flatMap(({ files, assets }) => [...files.keys(), ...assets.keys()]));
  const changed = [...paths].filter((path) => contentOf(before, path) !== contentOf(after, path)).sort();
  const more = changed.length - MOST_NAMED_CHANGES;
  return changed.slice(0, MOST_NAMED_CHANGES).join(", ") + (more > 0 ? ` and ${more} more` : "") || "No change";
}
