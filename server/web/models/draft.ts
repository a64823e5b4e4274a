import type { Problem } from "../../model/problem.ts";
import type { Authoring } from "../../problems/authoring/authoring.ts";
import type { Draft } from "../../problems/authoring/drafts.ts";
import type { VerificationStatus } from "../../problems/authoring/verifications.ts";
import type { User } from "../../store/users.ts";
import type { DraftState, StatusLabel } from "../browser/draft-editor/data.ts";
import { renderFragment } from "../templates.ts";

const MAX_NAMED_CHANGES = 6;

export function statusLabelOf(draft: Draft, status: VerificationStatus | undefined): StatusLabel {
  const state = status?.revision === draft.revision ? status.state : undefined;
  if (state === "waiting" || state === "running") return { label: "Verifying", tone: "" };
  if (state === "failed") return { label: "Verification failed", tone: "bad" };
  if (draft.publishedRevision === draft.revision) {
    return { label: `Published as version ${draft.baseVersion}`, tone: "good" };
  }
  if (state === "passed") return { label: "Verified", tone: "good" };
  return { label: draft.baseVersion > 0 ? "Changes not published" : "Not verified", tone: "" };
}

export function stateOf(authoring: Authoring, user: User, draft: Draft): DraftState {
  const { id, problem, revision } = draft;
  const status = authoring.verifications.statusOf(id);
  const ahead = authoring.versionAhead(user, draft);
  const verifying = status?.state === "waiting" || status?.state === "running";
  const stale = status !== undefined && status.revision !== revision;
  const published = draft.publishedRevision === revision && !ahead;
  const [mayHide, hidden] = [authoring.mayHide(draft), authoring.willHide(draft)];
  const findings = authoring.pendingFindings(draft);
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
    hidden,
    holds: findings?.holds ?? [],
    standing: statusLabelOf(draft, status),
    hasVersions: draft.baseVersion > 0 || ahead !== undefined,
    files: authoring.drafts.files(id),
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
      findings: findings && findings.holds.length + findings.notes.length > 0 && { ...findings, failures: [] },
      visibility: authoring.visibility.of(problem),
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
  const more = changed.length - MAX_NAMED_CHANGES;
  return changed.slice(0, MAX_NAMED_CHANGES).join(", ") + (more > 0 ? ` and ${more} more` : "") || "No change";
}
