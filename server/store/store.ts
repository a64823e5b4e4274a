import { join } from "node:path";
import { Assignments } from "./assignments.ts";
import { Backlog } from "./backlog.ts";
import { Courses } from "./courses.ts";
import { Credentials } from "./credentials.ts";
import { Database } from "./database.ts";
import { Freezes } from "./freezes.ts";
import { Grades } from "./grades.ts";
import { Judgings } from "./judgings.ts";
import { Members } from "./members.ts";
import { Rankings } from "./rankings.ts";
import { Recounts } from "./recounts.ts";
import { Rejudges } from "./rejudges.ts";
import type { Scope } from "./scope.ts";
import { Settings } from "./settings.ts";
import { SolutionDrafts } from "./solution-drafts.ts";
import { Submissions } from "./submissions.ts";
import { Users } from "./users.ts";

export const DATABASE_FILE = "geojudge.sqlite";

/** The database, by subject. Several processes may have it open at once. */
export interface Store {
  db: Database;
  users: Users;
  credentials: Credentials;
  settings: Settings;
  submissions: Submissions;
  solutionDrafts: SolutionDrafts;
  judgings: Judgings;
  rejudges: Rejudges;
  recounts: Recounts;
  courses: Courses;
  members: Members;
  assignments: Assignments;
  freezes: Freezes;
  rankings: Rankings;
  grades: Grades;
  backlog: Backlog;
  /** Recomputes rankings and grades from the submissions' current results. */
  derive(scope: Scope): void;
}

export function openStore(folder: string): Store {
  const db = new Database(join(folder, DATABASE_FILE));
  const assignments = new Assignments(db);
  const [rankings, grades] = [new Rankings(db), new Grades(db, assignments, () => backlog.finish())];
  const derive = (scope: Scope): void =>
    db.transaction(() => {
      rankings.derive(scope);
      grades.derive(scope);
    });
  const backlog: Backlog = new Backlog(db, derive);
  return {
    db,
    users: new Users(db),
    credentials: new Credentials(db),
    settings: new Settings(db),
    submissions: new Submissions(db),
    solutionDrafts: new SolutionDrafts(db),
    judgings: new Judgings(db, derive),
    recounts: new Recounts(db),
    rejudges: new Rejudges(db),
    courses: new Courses(db),
    members: new Members(db),
    assignments,
    freezes: new Freezes(db),
    rankings,
    grades,
    backlog,
    derive,
  };
}
