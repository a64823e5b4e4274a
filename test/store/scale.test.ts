import { beforeAll, expect, test, vi } from "vitest";
import { addCrowd } from "../support/crowd.ts";
import { reportOf, storeResult } from "../support/site.ts";
import { madeUpProblem, useStandInSite } from "../support/stand-in.ts";

const ids = Array.from({ length: 60 }, (_, index) => `p${index}`);
const site = useStandInSite({ problems: ids.map((id, index) => madeUpProblem(id, { difficulty: 1 + (index % 5) })) });
beforeAll(async () => {
  addCrowd(site.context.store, 70, ids);
  await site.api("/leaderboard");
});

/** How SQLite would run each statement that the work makes. */
async function plansOf(work) {
  const { db } = site.context.store;
  const spies = ["all", "get", "number", "run"].map((method) => vi.spyOn(db, method));
  await work();
  const statements = new Map(spies.flatMap((spy) => spy.mock.calls));
  vi.restoreAllMocks();
  return [...statements].flatMap(([sql, bindings]) =>
    db.all(`EXPLAIN QUERY PLAN ${sql}`, bindings).map(({ detail }) => detail),
  );
}

/** These have a row a problem or fewer, except the index of scores, which is read only down to the page. */
const MAY_BE_SCANNED = /^SCAN (worths|solver_counts|json_each|CONSTANT|scores USING .*INDEX scores_in_order)/;
const scansIn = (plans) => plans.filter((step) => step.startsWith("SCAN") && !MAY_BE_SCANNED.test(step));

test.each([
  "/",
  "/problems",
  "/leaderboard",
  "/problems/p1/leaderboard",
  "/courses/1/gradebook",
  "/courses/1/leaderboard",
])("%s neither scans nor sorts the class", async (path) => {
  const { visitor } = site.addUser(undefined, "admin");
  const plans = await plansOf(async () => expect((await visitor.send(path)).status).toBe(200));
  expect(plans.length).toBeGreaterThan(2);
  expect(scansIn(plans)).toEqual([]);
  // The one sort allowed is of an assignment's problems.
  expect(plans.filter((step) => /TEMP B-TREE/.test(step) && !/json_group_array/.test(step))).toEqual([]);
});

test("a verdict touches only its own student's rows, and leaves them as deriving everything would", async () => {
  const { store } = site.context;
  const plans = await plansOf(() => storeResult(store, store.users.named("student3"), "p7", reportOf("accepted", 1)));
  expect(scansIn(plans)).toEqual([]);
  expect(plans.filter((step) => /INDEX submissions_/.test(step) && !step.includes("(user_id=?"))).toEqual([]);
  const dump = () =>
    ["standings", "records", "scores", "solver_counts", "grades", "members"].map((table) =>
      store.db.all(`SELECT * FROM ${table}`),
    );
  const before = dump();
  store.derive({});
  expect(dump()).toEqual(before);
});

test("every page and search has the ranks that ranking the results from scratch gives", async () => {
  const { store, visibleProblems } = site.context;
  const expected = store.db.all(
    `SELECT rank() OVER (ORDER BY sum(worth.value) DESC) AS rank, name, sum(worth.value) AS points
     FROM (SELECT DISTINCT user_id, problem FROM results WHERE verdict = 'accepted')
     JOIN json_each(:points) worth ON key = problem JOIN users ON users.id = user_id GROUP BY name`,
    { points: JSON.stringify(visibleProblems.points()) },
  );
  const lines = (rows) => rows.map(({ rank, name, points }) => `${rank} ${name} ${points}`).sort();
  const pages = [1, 2, 3, 4, 5].flatMap(
    (page) => store.rankings.overall(visibleProblems.points(), { page, perPage: 15 }).rows,
  );
  expect(new Set(expected.map(({ rank }) => rank)).size).toBeLessThan(expected.length);
  expect(lines(pages)).toEqual(lines(expected));
  expect(lines((await site.api("/leaderboard?q=t1")).body)).toEqual(
    lines(expected.filter(({ name }) => name.includes("t1"))),
  );
});
