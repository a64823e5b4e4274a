import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { deleteAssignment, saveAssignment, unfreeze } from "../../server/classroom/assignments.ts";
import { deleteCourse } from "../../server/classroom/courses.ts";
import { openStore } from "../../server/store/store.ts";
import { hoursFromNow, submitAt } from "../support/classroom.ts";
import { addCrowd } from "../support/crowd.ts";
import { temporaryFolder, temporaryStore } from "../support/site.ts";

const PROBLEMS = Array.from({ length: 40 }, (_, index) => `p${index}`);

/** More students than two slices hold. Their submissions are from the times 0 to 10^8. */
function crowded(store = temporaryStore()) {
  const { course } = addCrowd(store, 110, PROBLEMS);
  const edit = (changes) => {
    const old = store.assignments.get(1);
    saveAssignment(store, course.id, { ...old, ...changes }, old);
  };
  return { store, course, edit, waiting: () => store.db.number("SELECT count(*) FROM backlog") };
}

function expectAsFromScratch(store) {
  const tables = ["standings", "records", "scores", "solver_counts", "grades", "members"];
  const dump = () => JSON.stringify(tables.map((table) => store.db.all(`SELECT * FROM ${table}`)));
  const before = dump();
  store.derive({});
  expect(dump() === before).toBe(true);
}

const worth = (points) => ({ problems: PROBLEMS.slice(0, 5).map((id) => ({ id, points })) });

test("any change of terms leaves grades and boards as deriving everything would", async () => {
  const { store, course, edit } = crowded();
  const time = fc.integer({ min: 0, max: 100 }).map((millions) => millions * 1e6);
  const terms = {
    opensAt: time.map((at) => at / 4),
    dueAt: time,
    late: fc.tuple(fc.integer({ min: 1, max: 9 }), fc.nat(99)).map(([hours, percent]) => [{ hours, percent }]),
    slowCredit: fc.nat(100),
    freezesAt: time,
    problems: fc.subarray(PROBLEMS.slice(0, 6), { minLength: 1 }).map((ids) => ids.map((id) => ({ id, points: 7 }))),
  };
  const changes = [1, 2, 3].flatMap((seed) =>
    Object.entries(terms).map(([key, values]) => ({
      [key]: fc.sample(values, { seed, numRuns: 1, unbiased: true })[0],
    })),
  );
  for (const work of [
    ...changes.map((change) => () => edit(change)),
    () => edit({ freezesAt: null }),
    () => edit({ freezesAt: 5e7 }),
    () => unfreeze(store, store.assignments.get(1)),
    () => deleteAssignment(store, store.assignments.get(2)),
    () => edit({ freezesAt: 1e7 }),
    () => deleteCourse(store, course, course.title),
  ]) {
    work();
    await store.backlog.settle();
    expectAsFromScratch(store);
  }
});

test("moving a deadline grades again only those who submitted after it", () => {
  const { store, edit, waiting } = crowded();
  const late = store.users.named("student3");
  submitAt(store, late, "p0", "accepted", hoursFromNow(25));
  const derive = vi.spyOn(store.grades, "derive");
  edit({ dueAt: hoursFromNow(48), title: "Extended" });
  expect([derive.mock.calls.flatMap(([{ userIds }]) => userIds), waiting()]).toEqual([[late.id], 0]);
});

test.each([
  ["a student's grades", ({ grades }) => grades.of([110], 1)],
  ["totals", ({ grades }) => grades.totals([110])(110, 1)],
  ["the board", ({ grades }) => grades.board(1, { page: 1, perPage: 200 })],
])("%s can't be read outdated", (_name, read) => {
  const { store, edit, waiting } = crowded();
  const before = read(store);
  edit(worth(30));
  expect(waiting()).toBe(2);
  const during = read(store);
  store.derive({});
  expect(during).toEqual(read(store));
  expect(during).not.toEqual(before);
});

test("what a stopped server left undone is done by the next", async () => {
  const folder = temporaryFolder();
  const first = crowded(openStore(folder));
  first.edit(worth(30));
  first.store.db.close();
  const store = temporaryStore(folder);
  expect(store.db.number("SELECT count(*) FROM backlog")).toBe(2);
  await store.backlog.settle();
  expectAsFromScratch(store);
});
