import { join } from "node:path";
import { expect, test } from "vitest";
import { canResetPassword } from "../../server/accounts/permissions.ts";
import { saveAssignment } from "../../server/classroom/assignments.ts";
import { isExhausted, JobTable } from "../../server/queue/job-table.ts";
import { Database } from "../../server/store/database.ts";
import { MIGRATIONS } from "../../server/store/migrations.ts";
import { DATABASE_FILE } from "../../server/store/store.ts";
import { termsOf } from "../support/classroom.ts";
import { temporaryFolder, temporaryStore } from "../support/site.ts";

/** Ann practised before her homework, and is in a second course. Bob did his homework late, and practised afterwards. */
const FIRST_RELEASE = `
  INSERT INTO users (id, name, name_key, role, password_hash, created_at) VALUES
    (1, 'tess', 'tess', 'instructor', '', 0), (2, 'ann', 'ann', 'student', '', 0), (3, 'bob', 'bob', 'student', '', 0);
  INSERT INTO courses VALUES (1, 'One', 'UTC', NULL), (2, 'Two', 'UTC', NULL);
  INSERT INTO course_staff VALUES (1, 1);
  INSERT INTO members (id, course_id, user_id, name, email, student_id, login, words, sort_key) VALUES
    (1, 1, 2, 'Ann', '', '', '', '', ''), (2, 1, 3, 'Bob', '', '', '', '', ''), (3, 2, 2, 'Ann', '', '', '', '', ''),
    (4, 1, NULL, 'Ota', '', '', '', '', '');
  INSERT INTO assignments VALUES
    (1, 1, 'assignment', 'A', '', 10, 20, 20, '[]', 0, NULL, 0, 1, 1, 0), (2, 2, 'assignment', 'B', '', 10, 99, 99, '[]', 0, NULL, 0, 1, 1, 0);
  INSERT INTO assignment_problems VALUES (1, 'alpha', 0, 10), (2, 'alpha', 0, 5), (2, 'gamma', 1, 5);
  INSERT INTO submissions VALUES
    (1, 2, 'beta', 5), (2, 2, 'alpha', 15), (3, 2, 'gamma', 16), (4, 3, 'alpha', 25), (5, 3, 'beta', 26);
  INSERT INTO judgings (submission_id, counts, priority, verdict, steps, meter_version, problem_version)
    SELECT id, 1, 'normal', 'accepted', 1, 'm1', 'p1' FROM submissions`;

test("a contest that a release left frozen keeps its own results hidden, and frees a later contest's", async () => {
  const folder = temporaryFolder();
  const old = new Database(join(folder, DATABASE_FILE), MIGRATIONS.slice(0, 2));
  const contests = `
    UPDATE assignments SET kind = 'contest', freezes_at = iif(id = 1, 12, NULL), opens_at = iif(id = 1, 10, 21),
      course_id = 1;
    INSERT INTO standings VALUES (2, 'alpha', 1, 15, NULL), (3, 'alpha', 1, 25, NULL)`;
  for (const statement of `${FIRST_RELEASE};${contests}`.split(";")) old.run(statement);
  old.close();

  const store = temporaryStore(folder);
  await store.backlog.settle();
  expect([2, 3].map((user) => store.rankings.standingsOf(user).get("alpha").shownAt)).toEqual([null, 25]);
});

test("a release's rejudges are shared with the courses that they were asked for", () => {
  const folder = temporaryFolder();
  const old = new Database(join(folder, DATABASE_FILE), MIGRATIONS.slice(0, 2));
  const rejudges = `
    INSERT INTO users (id, name, name_key, role, password_hash, created_at) VALUES
      (4, 'cole', 'cole', 'instructor', '', 0), (5, 'otto', 'otto', 'instructor', '', 0);
    INSERT INTO course_staff VALUES (1, 4), (2, 5);
    INSERT INTO rejudges VALUES (1, 'problem alpha', 'Alpha', 1, 30, 'open');
    INSERT INTO judgings (submission_id, counts, priority, rejudge_id) VALUES (2, 0, 'rejudge', 1)`;
  for (const statement of `${FIRST_RELEASE};${rejudges}`.split(";")) old.run(statement);
  old.close();

  const store = temporaryStore(folder);
  const titles = (user) => store.rejudges.list(user, { page: 1, perPage: 9 }).rows.map(({ title }) => title);
  expect([1, 4, 5].map(titles)).toEqual([["Alpha"], ["Alpha"], []]);
});

test("whatever counted in the first release still counts, and the new rules hold for the rest", () => {
  const folder = temporaryFolder();
  const old = new Database(join(folder, DATABASE_FILE), MIGRATIONS.slice(0, 2));
  for (const statement of FIRST_RELEASE.split(";")) old.run(statement);
  const ATTEMPTS = "SELECT * FROM attempts ORDER BY assignment_id, id";
  const counted = old.all(ATTEMPTS);
  old.close();

  const store = temporaryStore(folder);
  expect(counted.map(({ id }) => id)).toEqual([2, 4, 2, 3]);
  expect(store.db.all(ATTEMPTS)).toEqual(counted);
  const problems = ["beta", "gamma"].map((id) => ({ id, points: 1 }));
  const assignmentId = saveAssignment(store, 1, termsOf({ opensAt: 0, problems }));
  expect(store.assignments.attempts({ courseId: 1, assignmentId }).map(({ id }) => id)).toEqual([5]);
  expect([2, 3].map((id) => canResetPassword(store, store.users.get(1), store.users.get(id)))).toEqual([false, true]);
});

test("a job that an earlier release had started five times is not given up", () => {
  const folder = temporaryFolder();
  const old = new Database(join(folder, DATABASE_FILE), MIGRATIONS.slice(0, 5));
  old.run("INSERT INTO jobs VALUES (1, 'judge-1', 1, 0, 1, 5)");
  old.run(`INSERT INTO job_contents VALUES (1, '{"id":"judge-1"}')`);
  old.close();

  const table = new JobTable(temporaryStore(folder).db);
  table.releaseInterrupted();
  const { job, entry } = table.claim();
  expect([job, isExhausted(entry)]).toEqual([{ id: "judge-1", interrupted: true }, false]);
});
