import { beforeEach, expect, test, vi } from "vitest";
import { addCourse, hoursFromNow, submitAt } from "../support/classroom.ts";
import { eventually, textOf } from "../support/site.ts";
import { useStandInSite } from "../support/stand-in.ts";

const site = useStandInSite();
const read = async ({ visitor }, path) => textOf((await visitor.send(path)).text);
const idle = () =>
  eventually(async () => expect((await site.context.dispatcher.overview()).workers[0].jobs).toEqual([]));
const previewOf = (user, path) =>
  eventually(async () => {
    const text = await read(user, path);
    expect(text).toContain("would change");
    return text;
  });

beforeEach(() => {
  site.judge.overrule = () => undefined;
});

test("a rejudge changes nothing until it is applied, keeps the old result, and is harmless twice", async () => {
  const course = addCourse(site);
  const { instructor } = course;
  const [assignment, ann, bob] = [course.set(), course.enrol("Ann"), course.enrol("Bob")];
  const { id } = await site.judged(ann, "alpha", "// a sly one");
  await site.judged(bob, "alpha", "// fine");
  site.judge.overrule = (source) => (source.includes("sly") ? "wrong-answer" : undefined);
  const ask = async () => (await instructor.visitor.post(`/assignments/${assignment}/rejudge`)).location;
  const state = async () => [
    (await site.api(`/submissions/${id}`, ann)).body.verdict,
    (await site.api("/me", ann)).body.points,
    /Ann (\d+)/.exec(await read(instructor, `/courses/${course.id}/gradebook`))[1],
  ];

  const path = await ask();
  expect(await ask()).toBe(path);
  const preview = await previewOf(instructor, path);
  expect(preview).toMatch(/1 verdict would change.*Judged again 2.*Ann .* Accepted Wrong answer Homework: 10 → 0/);
  expect(await state()).toEqual(["accepted", 10, "10"]);

  for (const action of ["apply", "apply", "cancel"]) await instructor.visitor.post(`${path}/${action}`);
  expect(await state()).toEqual(["wrong-answer", 0, "0"]);
  expect(await read(instructor, path)).toMatch(/Applied: 1 verdict changed.*Accepted Wrong answer/);
  await eventually(async () =>
    expect(await read(ann, `/submissions/${id}`)).toMatch(
      /smallest failing input we found.*Before it was rejudged Accepted/,
    ),
  );
});

test("a judge error replaces nothing, and nor does a result that a later rejudge has overtaken", async () => {
  const [student, first, second] = [site.addUser(), ...[1, 2].map(() => site.addUser(undefined, "admin"))];
  const { id } = await site.judged(student, "beta", "// accepted");
  const propose = async (admin, verdict) => {
    site.judge.overrule = () => verdict;
    const { location } = await admin.visitor.post(`/submissions/${id}/rejudge`);
    await previewOf(admin, location);
    return async () => {
      await admin.visitor.post(`${location}/apply`);
      return site.context.store.submissions.get(id).verdict;
    };
  };
  expect(await (await propose(first, "judge-error"))()).toBe("accepted");
  const [older, newer] = [await propose(first, "wrong-answer"), await propose(second, "too-slow")];
  expect([await newer(), await older()]).toEqual(["too-slow", "too-slow"]);
});

test("an instructor's rejudge of a problem takes only their students' submissions, however many", async () => {
  const { store } = site.context;
  const course = addCourse(site);
  course.set({ problems: [{ id: "gamma", points: 1 }] });
  const student = course.enrol("Ann");
  for (let count = 0; count < 40; count++) submitAt(store, student, "gamma", "compile-error");
  submitAt(store, site.addUser(), "gamma", "compile-error");
  const { location } = await course.instructor.visitor.post("/problems/gamma/rejudge");
  expect(await previewOf(course.instructor, location)).toContain(
    "0 verdicts would change Nothing changes until you apply it. Judged again 40",
  );
});

test("a contest goes first and a rejudge last, and a cancelled one can't be applied", async () => {
  await idle();
  const course = addCourse(site);
  const { visitor } = course.instructor;
  course.set({ kind: "contest", opensAt: hoursFromNow(-1) });
  const [contestant, other] = [course.enrol("Ann"), site.addUser()];
  const old = submitAt(site.context.store, contestant, "alpha", "accepted", Date.now(), "// old, now compile-error");
  const submit = ({ token }, source) => site.api("/submissions", { token, body: { problem: "alpha", source } });
  const judge = vi.spyOn(site.judge, "judge");
  const release = site.judge.hold();
  await submit(other, "// blocker");
  await eventually(() => expect(judge).toHaveBeenCalled());
  const { location } = await visitor.post(`/submissions/${old}/rejudge`);
  await submit(other, "// practice");
  await submit(contestant, "// contest");
  expect((await visitor.post(`${location}/apply`)).text).toContain("still being judged");
  release();
  await previewOf(course.instructor, location);
  expect(judge.mock.calls.map(([, source]) => source.slice(3, 6))).toEqual(["blo", "con", "pra", "old"]);
  for (const action of ["cancel", "apply"]) await visitor.post(`${location}/${action}`);
  expect(site.context.store.submissions.get(old).verdict).toBe("accepted");
});
