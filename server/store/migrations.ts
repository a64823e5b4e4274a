import initial from "./migrations/1-initial.ts";
import authoring from "./migrations/2-authoring.ts";
import handedIn from "./migrations/3-handed-in.ts";
import submissionsIndex from "./migrations/4-submissions-index.ts";
import languages from "./migrations/5-languages.ts";
import jobInterruptions from "./migrations/6-job-interruptions.ts";
import freezes from "./migrations/7-freezes.ts";
import sharedRejudges from "./migrations/8-shared-rejudges.ts";
import solutionDrafts from "./migrations/9-solution-drafts.ts";
import hiddenDrafts from "./migrations/10-hidden-drafts.ts";
import recounts from "./migrations/11-recounts.ts";

/** The schema's history. A database's `user_version` counts those it has had. Add to the end; never edit a released one. */
export const MIGRATIONS: readonly string[] = [
  initial,
  authoring,
  handedIn,
  submissionsIndex,
  languages,
  jobInterruptions,
  freezes,
  sharedRejudges,
  solutionDrafts,
  hiddenDrafts,
  recounts,
];
