import { expect, test } from "vitest";
import { addCourse, submitAt } from "../support/classroom.ts";
import { reportOf, storeResult, textOf } from "../support/site.ts";
import { madeUpProblem, useStandInSite } from "../support/stand-in.ts";

/** A problem with fixed tests, no editorial and these solutions. */
function withoutEditorial(id, solutions = []) {
  const { spec, files, assets } = madeUpProblem(id);
  files.delete("editorial.md");
  for (const path of solutions) files.set(path, "// solved");
  return { id, assets, files, spec: { ...spec, cpuSeconds: 1 } };
}

const site = useStandInSite({
  problems: [madeUpProblem("alpha"), withoutEditorial("bare"), withoutEditorial("solved", ["solutions/accepted/a.js"])],
});

const read = async ({ visitor }, path) => (await visitor.send(path)).text;

test("a submission without a verdict doesn't read as not tried, to its student or their teacher", async () => {
  const course = addCourse(site);
  const [id, student] = [course.set(), course.enrol("Ann")];
  const labels = async () => {
    const pages = await Promise.all([
      read(student, `/assignments/${id}`),
      read(course.instructor, `/assignments/${id}/grades`),
      read(course.instructor, `/courses/${course.id}/students/${student.memberId}`),
    ]);
    return pages.map((page) => `${textOf(page).match(/Not tried|Not solved|Waiting|Judge error/g)}`);
  };
  expect(await labels()).toEqual(Array(3).fill("Not tried"));
  submitAt(site.context.store, student, "alpha", "judge-error");
  expect(await labels()).toEqual(Array(3).fill("Judge error"));
  const release = site.judge.hold();
  await student.visitor.post("/problems/alpha/submissions", { source: "// waits" });
  expect(await labels()).toEqual(Array(3).fill("Waiting"));
  submitAt(site.context.store, student, "alpha", "wrong-answer");
  expect(await labels().finally(release)).toEqual(Array(3).fill("Not solved,Waiting"));
});

test("my Profile link opens for others when I have a nickname", async () => {
  const user = site.addUser();
  await user.visitor.post("/account/name", { appear: "nickname", nickname: "Hullabaloo" });
  const links = (await read(user, "/account")).match(/(?<=href=")\/users\/[^"]+/g);
  expect(links).toHaveLength(2);
  for (const link of links) expect((await site.guest().send(link)).status).toBe(200);
});

test("a refused nickname or token name stays in its form", async () => {
  const { visitor } = site.addUser();
  const { text } = await visitor.post("/account/name", { appear: "nickname", nickname: "two words" });
  expect(text).toMatch(/id="by-nickname" checked.*value="two words"/s);
  const label = "x".repeat(61);
  expect((await visitor.post("/account/tokens", { label })).text).toContain(`value="${label}"`);
});

test.each([
  ["alpha", "Editorial", "Read the editorial", "The editorial and the reference solution open once"],
  ["solved", "Solutions", "Read the solutions", "no editorial. Its author's solutions open once"],
  ["bare", undefined, undefined, "This problem has no editorial."],
])("the pages of %s promise only what it has", async (problem, tab, button, locked) => {
  const user = site.addUser();
  const linkIn = async (path) => /\/editorial">([^<]+)/.exec(await read(user, path))?.[1];
  expect(textOf(await read(user, `/problems/${problem}/editorial`))).toContain(locked);
  const id = storeResult(site.context.store, user, problem, reportOf("accepted"));
  expect([await linkIn(`/problems/${problem}`), await linkIn(`/submissions/${id}`)]).toEqual([tab, button]);
});

test.each([
  ["\n", 260_000],
  [";\n", 130_000],
])("a source of many lines of %j makes a small page, with all its text and its error", async (line, count) => {
  const user = site.addUser();
  const report = { ...reportOf("runtime-error"), location: { line: count + 1, column: 1 } };
  const source = `${line.repeat(count)}fail();\nend();`;
  const page = await read(user, `/submissions/${storeResult(site.context.store, user, "alpha", report, { source })}`);
  expect(page.length).toBeLessThan(1_000_000);
  expect(page).toContain(`<div class="line error" id="line-${count + 1}"`);
  const rows = Array.from(page.matchAll(/data-line="\d+"><code>(.*?)<\/code>/gs), ([, text]) => text);
  expect(rows.join("\n") === source).toBe(true);
});
