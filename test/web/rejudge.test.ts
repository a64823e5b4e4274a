import { beforeEach, expect, test, vi } from "vitest";
import { saveAssignment } from "../../server/classroom/assignments.ts";
import { joinByCode } from "../../server/classroom/enrolment.ts";
import { addCourse, hoursFromNow, person, proposeVerdict, submitAt } from "../support/classroom.ts";
import { eventually, textOf } from "../support/site.ts";
import { madeUpProblem, useStandInSite } from "../support/stand-in.ts";

const site = useStandInSite({ problems: ["alpha", "beta", "gamma", "delta", "omega"].map((id) => madeUpProblem(id)) });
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

test("a contest's preview shows solved, penalty and rank, also of those who are only overtaken", async () => {
  const { store } = site.context;
  const course = addCourse(site);
  const start = hoursFromNow(-3);
  const id = course.set({
    kind: "contest",
    title: "Sprint",
    opensAt: start,
    freezesAt: start,
    problems: [{ id: "alpha", points: 0 }],
  });
  const [ann, bob, cyd, dee] = ["Ann", "Bob", "Cyd", "Dee"].map(course.enrol);
  const submit = (user, minute, verdict, source) =>
    submitAt(store, user, "alpha", verdict, start + minute * 60_000, source);
  submit(ann, 10, "accepted", "// now wrong-answer");
  submit(ann, 30, "accepted");
  submit(bob, 20, "accepted");
  submit(cyd, 90, "accepted");
  submit(dee, 5, "wrong-answer", "// now too-slow");
  const { location } = await course.instructor.visitor.post(`/assignments/${id}/rejudge`);
  const preview = await previewOf(course.instructor, location);
  expect(preview).toContain("Student Solved Penalty Rank Bob 1 20 2 → 1 Ann 1 10 → 50 1 → 2 Verdicts");
  expect(preview).toMatch(/Sprint: solved 1, penalty 10 → 50 , rank 1 → 2 Dee .* No change/);
});

test("an author is told of the submissions that they may not rejudge", async () => {
  const { store } = site.context;
  const [own, other] = [addCourse(site), addCourse(site)];
  for (const course of [own, other]) course.set({ problems: [{ id: "delta", points: 10 }] });
  const bob = other.enrol("Bob");
  for (const user of [bob, site.addUser()]) submitAt(store, user, "delta", "accepted");
  const ask = () => own.instructor.visitor.post("/problems/delta/rejudge");
  expect((await ask()).text).toContain("has 2 judged submissions, but none that you may rejudge");

  joinByCode(store, bob, own.joinCode, person("Bob"));
  submitAt(store, bob, "delta", "accepted", Date.now(), "// now wrong-answer");
  const { location } = await ask();
  const preview = await previewOf(own.instructor, location);
  expect(preview).toMatch(/It leaves out 2 submissions.*It also counts in a course that you don't teach/);
  expect((await other.instructor.visitor.send(location)).status).toBe(404);
});

test("co-instructors share a rejudge, and decide it if it is all theirs", async () => {
  const { store } = site.context;
  const [course, second, colleague] = [addCourse(site), addCourse(site), site.addUser(undefined, "instructor")];
  store.courses.addStaff(course.id, colleague.id);
  store.courses.addStaff(second.id, course.instructor.id);
  const [assignment] = [course, second].map((each) => each.set({ problems: [{ id: "omega", points: 10 }] }));
  const [ann] = [course.enrol("Ann"), second.enrol("Bob")].map((user) =>
    submitAt(store, user, "omega", "accepted", Date.now(), "// now wrong-answer"),
  );

  const wide = (await course.instructor.visitor.post("/problems/omega/rejudge")).location;
  const preview = await previewOf(colleague, wide);
  expect(preview).toMatch(/or an admin can apply or cancel it.* Ann .*Not listed: 1 changed verdict/);
  expect(preview).not.toContain("Bob");
  for (const action of ["apply", "cancel"])
    expect((await colleague.visitor.post(`${wide}/${action}`)).status).toBe(403);

  const ask = async ({ visitor }) => (await visitor.post(`/assignments/${assignment}/rejudge`)).location;
  const path = await ask(course.instructor);
  expect(await ask(colleague)).toBe(path);
  expect(await read(colleague, "/rejudges")).toContain(`in ${course.title} open ${course.instructor.name}`);
  expect((await second.instructor.visitor.send(path)).status).toBe(404);
  await previewOf(colleague, path);
  await colleague.visitor.post(`${path}/apply`);
  expect(store.submissions.get(ann).verdict).toBe("wrong-answer");
});

test("asking again keeps the open rejudge after new submissions, but not after the assignment's problems change", async () => {
  const { store } = site.context;
  const course = addCourse(site);
  const [id, ann] = [course.set(), course.enrol("Ann")];
  const ask = async () => (await course.instructor.visitor.post(`/assignments/${id}/rejudge`)).location;
  await site.judged(ann, "beta", "// accepted");
  await site.judged(ann, "alpha", "// accepted");
  const first = await ask();
  await site.judged(ann, "alpha", "// accepted");
  expect(await ask()).toBe(first);
  const old = store.assignments.get(id);
  saveAssignment(store, course.id, { ...old, problems: [...old.problems, { id: "beta", points: 1 }] }, old);
  expect(await previewOf(course.instructor, await ask())).toContain("Judged again 3");
  expect(await read(course.instructor, first)).toContain("Replaced");
});

test("a rejudge that an older meter counted is neither applied nor reused", async () => {
  const { store } = site.context;
  const course = addCourse(site);
  const { visitor } = course.instructor;
  course.set();
  const id = submitAt(store, course.enrol("Ann"), "alpha", "accepted");
  const stale = `/rejudges/${proposeVerdict(store, course.instructor, id, "too-slow", { meter: "m0", problem: "p1" })}`;
  const { status, text } = await visitor.post(`${stale}/apply`);
  expect([status, store.submissions.get(id).verdict]).toEqual([400, "accepted"]);
  expect(text).toContain("Out of date");
  const fresh = (await visitor.post(`/submissions/${id}/rejudge`)).location;
  expect(await previewOf(course.instructor, fresh)).toContain("0 verdicts would change");
  expect(await read(course.instructor, stale)).toContain("Replaced");
});
