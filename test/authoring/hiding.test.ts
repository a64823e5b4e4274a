import { rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { saveAssignment } from "../../server/classroom/assignments.ts";
import { InstalledProblems } from "../../server/problems/catalogue/installed.ts";
import { zipOf } from "../icpc/support.ts";
import { addCourse, hoursFromNow, submitAt, termsOf } from "../support/classroom.ts";
import { useCli } from "../support/cli.ts";
import { temporaryStore, textOf, useSite } from "../support/site.ts";
import { downloadZip, problemOf, SUM, Tab, uploadZip, writeFolder } from "./support.ts";

const site = useSite({ problems: [problemOf("sum", SUM)] });
const cli = useCli();

beforeAll(() => {
  site.catalogue.installed = site.context.authoring.installed;
});

/** Whether each person finds the problem, on which the list and its own address must agree. */
async function seenBy(id, ...people) {
  const seen = [];
  for (const { token } of people) {
    const listed = (await site.api("/problems", { token })).body.some((each) => each.id === id);
    expect((await site.api(`/problems/${id}`, { token })).status).toBe(listed ? 200 : 404);
    seen.push(listed);
  }
  return seen;
}

const upload = async (user, id, choices = {}) => uploadZip(user, await zipOf(SUM), { id, ...choices });

test("a problem published hidden appears when its contest opens, and not before", async () => {
  const { store } = site.context;
  const course = addCourse(site);
  const [student, stranger, colleague] = [course.enrol("Ann"), addCourse(site).instructor, addCourse(site).instructor];
  store.courses.addStaff(course.id, colleague.id);
  const seen = () => seenBy("exam", course.instructor, colleague, student, stranger, {});
  const tab = await Tab.start(course.instructor, "exam", "problem:sum");
  expect((await tab.verify()).mayHide).toBe(true);
  expect((await tab.publish({ hidden: true })).checks).toContain("hidden from students");
  expect(await seen()).toEqual([true, false, false, false, false]);
  expect((await stranger.visitor.post("/drafts", { id: "copy", from: "problem:exam" })).status).toBe(404);

  const terms = { kind: "contest", problems: [{ id: "exam", points: 0 }] };
  const id = course.set({ ...terms, opensAt: hoursFromNow(1) });
  const move = (more) => saveAssignment(store, course.id, termsOf({ ...terms, ...more }), store.assignments.get(id));
  expect(await seen()).toEqual([true, true, false, false, false]);
  move({ secret: true });
  expect(await seen()).toEqual([true, true, true, false, false]);
  move({ secret: true, dueAt: hoursFromNow(-1) });
  expect(await seen()).toEqual([true, true, true, true, true]);
});

test("an upload stays hidden through later versions, until its author reveals it", async () => {
  const [author, stranger] = [addCourse(site).instructor, addCourse(site).instructor];
  expect((await upload(author, "quiz", { hidden: "yes", draft: "yes" })).report.state).toBe("draft");
  expect((await upload(author, "quiz")).html).toContain("It is hidden from students.");
  expect((await stranger.visitor.post("/versions/quiz/reveal")).status).toBe(404);
  expect(await seenBy("quiz", author, stranger, {})).toEqual([true, false, false]);

  await author.visitor.post("/versions/quiz/reveal");
  expect(await seenBy("quiz", stranger, {})).toEqual([true, true]);
  expect((await upload(author, "quiz", { hidden: "yes" })).error).toMatch(/Nothing was imported.*can't be hidden/);
});

test("another instructor's secret contest doesn't take a problem from its author", async () => {
  const author = addCourse(site).instructor;
  await site.context.authoring.installed.install(problemOf("mine", SUM), { state: "published", by: author.id });
  addCourse(site).set({ secret: true, problems: [{ id: "mine", points: 1 }] });
  expect(await seenBy("mine", author, {})).toEqual([true, false]);
});

test("an instructor can't take another's problem off the site by making it secret", async () => {
  const [own, other] = [addCourse(site), addCourse(site)];
  await site.context.authoring.installed.install(problemOf("ours", SUM), { state: "published", by: own.instructor.id });
  const form = {
    title: "Exam",
    opensAt: "2090-01-01T00:00",
    dueAt: "2090-01-02T00:00",
    secret: "on",
    "use:ours": "on",
  };
  const set = ({ id, instructor }) => instructor.visitor.post(`/courses/${id}/assignments?kind=contest`, form);
  expect(await set(other)).toMatchObject({ status: 400, text: expect.stringContaining("only its author") });
  // An instructor can add any other to their course without asking.
  site.context.store.courses.addStaff(other.id, own.instructor.id);
  expect((await set(other)).status).toBe(400);
  expect(await seenBy("ours", {})).toEqual([true]);
  expect((await set(own)).status).toBe(303);
  expect(await seenBy("ours", {})).toEqual([false]);
});

test("a withdrawn problem leaves the site, but not the courses that set it, and its results stay", async () => {
  const { store, authoring } = site.context;
  const [author, course, other] = [addCourse(site).instructor, addCourse(site), addCourse(site)];
  const [student, solver] = [course.enrol("Ann"), site.addUser()];
  const publish = () => authoring.installed.install(problemOf("old", SUM), { state: "published", by: author.id });
  await publish();
  course.set({ problems: [{ id: "old", points: 7 }] });
  const id = submitAt(store, solver, "old", "accepted");
  const seen = () => seenBy("old", author, course.instructor, student, other.instructor, solver, {});
  const profile = async () => textOf((await site.guest().send(`/users/${solver.name}`)).text);
  const before = await profile();

  await author.visitor.post("/versions/old/withdraw");
  await publish();
  expect(await seen()).toEqual([true, true, true, false, false, false]);
  expect(await site.api("/submissions", { ...solver, body: { problem: "old", source: "1" } })).toMatchObject({
    status: 404,
    body: { error: expect.stringContaining("withdrawn") },
  });
  expect((await site.api(`/submissions/${id}`, solver)).body.verdict).toBe("accepted");
  expect([(await site.api("/me", solver)).body.points, await profile()]).toEqual([10, before]);
  await site.judged(student, "old", 'console.log(readline() === "1 2" ? 3 : 4)');
  expect(store.grades.of([student.memberId])).toMatchObject([{ hundredths: 700 }]);
  const { visitor } = course.instructor;
  const form = { title: "Again", opensAt: "2090-01-01T00:00", dueAt: "2090-01-02T00:00", "use:old": "on" };
  expect((await visitor.post(`/courses/${course.id}/assignments?kind=contest`, form)).status).toBe(400);
  expect((await visitor.post("/drafts", { id: "copy", from: "problem:old" })).status).toBe(403);

  await author.visitor.post("/versions/old/offer");
  expect(await seen()).toEqual(Array(6).fill(true));
});

test("the command imports a problem hidden, for an instructor to set", async () => {
  const { id } = temporaryStore(cli.data).users.add("tess", "instructor", "none");
  writeFolder(join(cli.cwd, "sum"), SUM);
  const bring = (...flags) => cli.geojudge("import", "sum", ...flags);
  expect(await bring("--hidden", "--owner", "nobody")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("No instructor"),
  });
  expect((await bring("--hidden", "--owner", "tess")).stdout).toContain("published, and hidden from students");
  expect(new InstalledProblems(cli.data).latest("sum")).toMatchObject({ version: 1, owner: id, hidden: true });
  await bring("--id", "shown");
  expect(await bring("--id", "shown", "--hidden")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("can't be hidden"),
  });
});

async function hiddenExam(id) {
  const course = addCourse(site);
  const tab = await Tab.start(course.instructor, id, "problem:sum");
  await tab.verify();
  await tab.publish({ hidden: true });
  return { course, tab, author: course.instructor };
}

const isTicked = async ({ visitor, path }) => /id="hide"[^>]* checked/.test((await visitor.send(path)).text);

async function publishesHidden(tab, id) {
  expect(await isTicked(tab)).toBe(true);
  expect(textOf((await tab.verify()).checks)).toContain("Publishing keeps the problem hidden from students");
  expect((await tab.publish()).status).toBe(200);
  expect(await seenBy(id, {})).toEqual([false]);
}

test("a draft keeps the choice to hide it, through a reload and a change of id, until it is unticked", async () => {
  const author = addCourse(site).instructor;
  const tab = await Tab.start(author, "ticked", "problem:sum");
  expect(await isTicked(tab)).toBe(false);
  await tab.verify();
  expect(await tab.post("hidden", { hidden: true })).toMatchObject({ hidden: true, publishable: true });
  await tab.post("id", { id: "renamed" });
  await publishesHidden(tab, "renamed");

  await tab.post("id", { id: "resit" });
  await publishesHidden(tab, "resit");

  const fork = await Tab.start(author, "practice", "problem:resit");
  await fork.post("hidden", { hidden: false });
  expect((await fork.verify()).checks).toContain("shows the problem to everyone");
  await fork.publish();
  expect(await seenBy("practice", {})).toEqual([true]);
});

test("a fork of a hidden or a secret problem starts hidden, and stays so when its original is revealed", async () => {
  const { course, tab, author } = await hiddenExam("midterm");
  const early = await Tab.start(author, "midterm-b", "problem:midterm");
  course.set({ secret: true, problems: [{ id: "midterm", points: 1 }] });
  await publishesHidden(await Tab.start(author, "midterm-c", "problem:midterm"), "midterm-c");

  await tab.write("statement.md", "Print the sum.\n");
  const checks = textOf((await tab.verify()).checks);
  expect(checks).toContain("Publishing keeps the problem secret");
  expect(checks).not.toContain("everyone");
  expect(textOf((await tab.publish()).checks)).toContain(
    "is published, and secret from all but the courses that set it.",
  );

  addCourse(site).set({ problems: [{ id: "midterm", points: 1 }] });
  site.context.store.db.run("UPDATE assignments SET secret = 0 WHERE course_id = :id", { id: course.id });
  expect(await seenBy("midterm", {})).toEqual([true]);
  await publishesHidden(early, "midterm-b");
});

test("a fork that an earlier release started, with no stored choice, follows its hidden original", async () => {
  const { author } = await hiddenExam("older");
  const fork = await Tab.start(author, "older-b", "problem:older");
  site.context.store.db.run("UPDATE drafts SET hidden = NULL WHERE problem = 'older-b'");
  await publishesHidden(fork, "older-b");
});

test("a draft that is to be hidden isn't published over a problem that went on show meanwhile", async () => {
  const author = addCourse(site).instructor;
  const tab = await Tab.start(author, "overtaken", "problem:sum");
  await tab.post("hidden", { hidden: true });
  await upload(author, "overtaken");
  expect(textOf((await tab.verify()).checks)).toContain("can't hide the problem");
  expect((await tab.publish({ replaces: 1 })).error).toContain("can't be hidden");
});

test("a download of a hidden problem is imported hidden until the problem is revealed", async () => {
  const { tab, author } = await hiddenExam("carried");
  for (const [id, path] of [
    ["carried-a", `${tab.path}/zip`],
    ["carried-b", "/versions/carried/1/zip"],
  ]) {
    const { report } = await uploadZip(author, await downloadZip(author, path), { id });
    expect(report).toMatchObject({ state: "published", notes: [expect.stringContaining("HIDDEN.txt")] });
    expect(await seenBy(id, {})).toEqual([false]);
  }
  await author.visitor.post("/versions/carried/reveal");
  await uploadZip(author, await downloadZip(author, "/versions/carried/1/zip"), { id: "carried-c" });
  expect(await seenBy("carried-c", {})).toEqual([true]);
});

test("the command's copy of a hidden problem is imported hidden", async () => {
  writeFolder(join(cli.cwd, "paper"), SUM);
  await cli.geojudge("import", "paper", "--hidden");
  await cli.geojudge("new", "paper-b", "--from", "paper");
  expect((await cli.geojudge("import", "paper-b")).stdout).toContain("published, and hidden from students");
  rmSync(join(cli.cwd, "paper-b/HIDDEN.txt"));
  expect((await cli.geojudge("import", "paper-b", "--id", "paper-c")).stdout).toContain("It is published. ");
});
