import { expect, test } from "vitest";
import { joinByCode } from "../../server/classroom/enrolment.ts";
import { addCourse, hoursFromNow, person, submitAt } from "../support/classroom.ts";
import { madeUpProblem, REFERENCE, useStandInSite } from "../support/stand-in.ts";

const site = useStandInSite({ problems: ["alpha", "sphinx", "oracle", "untried"].map((id) => madeUpProblem(id)) });

const statusOf = async ({ visitor }, path) => (await visitor.send(path)).status;

const examOn = (id, more = {}) => ({ kind: "contest", secret: true, problems: [{ id, points: 0 }], ...more });

test("an instructor who has lost the role loses the course's secret problems", async () => {
  const { users } = site.context.store;
  const { instructor, set } = addCourse(site);
  set(examOn("sphinx", { opensAt: hoursFromNow(1) }));
  expect(await statusOf(instructor, "/problems/sphinx")).toBe(200);
  users.update({ ...users.get(instructor.id), role: "student" });
  expect(await statusOf(instructor, "/problems/sphinx")).toBe(404);
});

test("an instructor who sits another's exam can't fork its problems, or set its secrets", async () => {
  const [exam, own] = [addCourse(site), addCourse(site)];
  const sitter = own.instructor;
  joinByCode(site.context.store, sitter, exam.joinCode, person("Tess"));
  exam.set(examOn("oracle"));
  exam.set({ editorials: false });
  expect(await statusOf(sitter, "/problems/oracle")).toBe(200);
  for (const id of ["oracle", "alpha"]) {
    const fork = async ({ visitor }) =>
      (await visitor.post("/drafts", { id: `${id}-2`, from: `problem:${id}` })).status;
    expect([await fork(sitter), await fork(exam.instructor)]).toEqual([403, 303]);
  }
  const form = { title: "Mine", opensAt: "2020-01-01T00:00", dueAt: "2020-01-02T00:00" };
  const set = async (id) =>
    (await sitter.visitor.post(`/courses/${own.id}/assignments?kind=contest`, { ...form, [`use:${id}`]: "on" })).status;
  expect([await set("oracle"), await set("alpha")]).toEqual([400, 303]);
});

test("only staff are offered a fork, and the link chooses the problem", async () => {
  const { instructor, enrol } = addCourse(site);
  const link = "/drafts?fork=alpha";
  const offered = async (visitor) => (await visitor.send("/problems/alpha")).text.includes(`href="${link}"`);
  const visitors = [instructor.visitor, enrol("Ann").visitor, site.guest()];
  expect(await Promise.all(visitors.map(offered))).toEqual([true, false, false]);
  expect((await instructor.visitor.send(link)).text).toContain('value="problem:alpha" selected');
});

test("only an admin can make a built-in problem secret", async () => {
  const { id, instructor } = addCourse(site);
  const form = {
    title: "Exam",
    opensAt: "2090-01-01T00:00",
    dueAt: "2090-01-02T00:00",
    secret: "on",
    "use:untried": "on",
  };
  const outcome = async ({ visitor }) => [
    (await visitor.post(`/courses/${id}/assignments?kind=contest`, form)).status,
    await statusOf({ visitor: site.guest() }, "/problems/untried"),
  ];
  expect(await outcome(instructor)).toEqual([400, 200]);
  expect(await outcome(site.addUser(undefined, "admin"))).toEqual([303, 404]);
});

test("the similarity pages keep the reference from an instructor whose own course withholds it", async () => {
  const { store } = site.context;
  const [exam, own] = [addCourse(site), addCourse(site)];
  const path = `/assignments/${own.set()}/similarity`;
  const copy = submitAt(store, own.enrol("Ann"), "alpha", "accepted", Date.now(), REFERENCE);
  const look = async () => [
    (await own.instructor.visitor.send(path)).text.includes("Ann and the reference"),
    await statusOf(own.instructor, `${path}/${copy}/reference`),
  ];
  expect(await look()).toEqual([true, 200]);
  joinByCode(store, own.instructor, exam.joinCode, person("Tess"));
  exam.set({ editorials: false });
  expect(await look()).toEqual([false, 403]);
});
