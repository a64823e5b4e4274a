import { expect, onTestFinished, test, vi } from "vitest";
import { joinByCode } from "../../server/classroom/enrolment.ts";
import { unlinkAccount } from "../../server/classroom/members.ts";
import { fieldsFrom } from "../../server/classroom/terms-form.ts";
import { localTime } from "../../server/classroom/times.ts";
import { addCourse, hoursFromNow, person, submitAt } from "../support/classroom.ts";
import { textOf } from "../support/site.ts";
import { useStandInSite } from "../support/stand-in.ts";

const site = useStandInSite();
const read = async ({ visitor }, path) => textOf((await visitor.send(path)).text);
const inHours = (hours) => localTime(hoursFromNow(hours), "Europe/Prague");

/** A contest that froze three hours ago. Ann solved alpha an hour later. */
function frozenContest(changes = {}) {
  const course = addCourse(site);
  const [ann, bob] = ["Ann", "Bob"].map(course.enrol);
  const problems = ["alpha", "beta"].map((id) => ({ id, points: 0 }));
  const terms = { kind: "contest", title: "Sprint", freezesAt: hoursFromNow(-3), dueAt: hoursFromNow(1), problems };
  const id = course.set({ ...terms, ...changes });
  submitAt(site.context.store, ann, "alpha", "accepted", hoursFromNow(-2));
  const post = (path, fields) => course.instructor.visitor.post(path, fields);
  const form = { title: "Sprint", opensAt: inHours(-24), dueAt: inHours(1), frozenMinutes: "240" };
  return {
    course,
    ann,
    bob,
    id,
    post,
    edit: (fields) => post(`/assignments/${id}/edit`, { ...form, "use:alpha": "on", "use:beta": "on", ...fields }),
    unfreeze: () => post(`/assignments/${id}/thaw`),
    stored: () => site.context.store.assignments.get(id),
    /** Whether each of the places that can tell of Ann's accept does. */
    shown: async () => [
      ...new Set([
        (await site.api(`/leaderboard?q=${ann.name}`)).body.some(({ name }) => name === ann.name),
        (await site.api("/leaderboard?problem=alpha")).body.some(({ name }) => name === ann.name),
        (await site.guest().send(`/users/${ann.name}`)).text.includes('aria-label="Solved"'),
      ]),
    ],
  };
}

test.each([
  ["a later end", () => ({ dueAt: inHours(10) })],
  ["an end before the freeze", () => ({ dueAt: inHours(-4) })],
  ["a shorter freeze", () => ({ frozenMinutes: "10" })],
  ["no freeze", () => ({ frozenMinutes: "0" })],
  ["another start", () => ({ opensAt: inHours(-5) })],
  ["removing the problem", () => ({ "use:alpha": "" })],
])("%s moves no freeze that has begun, and only Unfreeze reveals", async (_name, fields) => {
  const { id, bob, edit, unfreeze, stored, shown } = frozenContest();
  const { freezesAt } = stored();
  const solvers = () => site.context.store.rankings.solverCounts().get("alpha") ?? 0;
  const before = solvers();
  expect((await edit(fields())).status).toBe(303);
  expect([stored().freezesAt, await shown(), solvers()]).toEqual([freezesAt, [false], before]);
  expect(await read(bob, `/assignments/${id}/board`)).not.toMatch(/★ \d/);
  await unfreeze();
  expect([await shown(), solvers()]).toEqual([[true], before + 1]);
});

test("a frozen contest can't start after its freeze", async () => {
  const { edit, shown } = frozenContest();
  const { status, text } = await edit({ opensAt: inHours(24), dueAt: inHours(30) });
  expect([status, text.includes("Unfreeze it first"), await shown()]).toEqual([400, true, [false]]);
});

test("a freeze that has not begun follows the end, and a form opened before it began says so", async () => {
  const { edit, stored, post, id } = frozenContest({ freezesAt: hoursFromNow(0.5) });
  await edit({ dueAt: inHours(2), frozenMinutes: "60" });
  expect(stored().dueAt - stored().freezesAt).toBe(3_600_000);
  const opened = fieldsFrom(stored(), "Europe/Prague");
  const form = { ...JSON.parse(JSON.stringify(opened)), original: JSON.stringify(opened), dueAt: inHours(5) };
  vi.useFakeTimers({ toFake: ["Date"], now: hoursFromNow(1.5) });
  onTestFinished(() => vi.useRealTimers());
  const text = textOf((await post(`/assignments/${id}/edit`, form)).text);
  expect(text).toContain("page open. The freeze was not begun and is now under way . The form below");
});

test("an unfrozen contest stays so when its end moves, until a new freeze is asked for", async () => {
  const { id, bob, edit, unfreeze, stored, shown } = frozenContest();
  await unfreeze();
  await edit({ dueAt: inHours(1.5) });
  expect(await shown()).toEqual([true]);
  expect(await read(bob, `/assignments/${id}/board`)).not.toContain("froze");
  expect((await edit({ freezeAgainMinutes: "240" })).text).toContain("A new freeze must begin in the future");
  await edit({ freezeAgainMinutes: "30" });
  expect(await read(bob, `/assignments/${id}`)).toContain("The board freezes on");
  expect([stored().dueAt - stored().freezesAt, await shown()]).toEqual([1_800_000, [true]]);
});

test.each([
  ["it is unfrozen", ({ unfreeze }) => unfreeze()],
  ["it is deleted", ({ post, id }) => post(`/assignments/${id}/delete`)],
  ["its course is deleted", ({ post, course }) => post(`/courses/${course.id}/delete`, { confirm: course.title })],
])("a student who is removed from a frozen contest stays hidden until %s", async (_name, end) => {
  const contest = frozenContest();
  const { course, ann, post, shown } = contest;
  expect((await post(`/courses/${course.id}/students/${ann.memberId}/remove`)).status).toBe(303);
  expect(await shown()).toEqual([false]);
  await end(contest);
  expect(await shown()).toEqual([true]);
});

test("so does one whose account is unlinked from their row", async () => {
  const { store } = site.context;
  const { ann, shown } = frozenContest();
  unlinkAccount(store, store.members.get(ann.memberId));
  expect(await shown()).toEqual([false]);
});

test("a contest left frozen hides practice after its end, but not a later contest", async () => {
  const { store } = site.context;
  const { course, ann, bob, id, shown } = frozenContest({ dueAt: hoursFromNow(-1.5) });
  submitAt(store, ann, "alpha", "accepted", hoursFromNow(-1.2));
  const later = course.set({ kind: "contest", opensAt: hoursFromNow(-1) });
  submitAt(store, bob, "alpha", "accepted", hoursFromNow(-0.5));
  const board = await read(ann, `/assignments/${later}/board`);
  expect(board).toContain(`1 ${bob.name} 1 30 ★ 30`);
  expect([board.includes("frozen"), await shown()]).toEqual([false, [false]]);
  expect(await read(course.instructor, `/assignments/${id}`)).toContain("is still frozen");
});

test("a board says which other freeze hides its results, and names none of another course", async () => {
  const { store } = site.context;
  const { course, ann, bob } = frozenContest();
  const other = addCourse(site);
  joinByCode(store, ann, other.joinCode, person("Ann"));
  const [own, foreign] = [course, other].map((each) => {
    each.set();
    return [`/assignments/${each.set({ kind: "contest" })}/board`, `/courses/${each.id}/leaderboard`];
  });
  submitAt(store, ann, "alpha", "accepted");
  for (const path of own) expect(await read(bob, path)).toContain("Sprint is still frozen");
  for (const path of foreign) {
    const text = await read(other.instructor, path);
    expect(text).toContain("A contest in another course is still frozen");
    expect(text).not.toContain("Sprint");
  }
  // On a board of points the notice would tell a classmate that Ann's hidden result is an accept.
  expect(await read(other.enrol("Cyd"), foreign[1])).not.toContain("frozen");
});
