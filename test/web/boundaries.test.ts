// A course reaches the work that was done for it, and no more of a student's account.
import { describe, expect, test } from "vitest";
import { deleteCourse } from "../../server/classroom/courses.ts";
import { joinByCode } from "../../server/classroom/enrolment.ts";
import { removeMember } from "../../server/classroom/members.ts";
import { addCourse, hoursFromNow, person, submitAt } from "../support/classroom.ts";
import { PASSWORD } from "../support/site.ts";
import { useStandInSite } from "../support/stand-in.ts";

const site = useStandInSite();

function join(course, user) {
  const { store } = site.context;
  joinByCode(store, user, course.joinCode, person("Ann"));
  return store.members.ofUser(course.id, user.id);
}

const solve = (user) => submitAt(site.context.store, user, "alpha", "accepted");

describe("an instructor's reset link", () => {
  const pageOf = (course, user) =>
    `/courses/${course.id}/students/${site.context.store.members.ofUser(course.id, user.id).id}`;

  /** Nothing if it is refused. The student's page must offer it exactly when it works. */
  async function linkFor(course, user, { visitor } = course.instructor) {
    const offered = (await visitor.send(pageOf(course, user))).text.includes("Make a password reset link");
    const { status, text } = await visitor.post(`${pageOf(course, user)}/link`);
    expect(status).toBe(offered ? 200 : 403);
    return /\/reset\/[\w-]{43}/.exec(text)?.[0];
  }

  test("works for a student with homework and practice, in any number of the instructor's courses", async () => {
    const [first, second] = [addCourse(site), addCourse(site)];
    site.context.store.courses.addStaff(second.id, first.instructor.id);
    const student = first.enrol("Ann");
    solve(student);
    join(second, student);
    second.set();
    solve(student);
    expect((await site.guest().post(await linkFor(first, student), { password: PASSWORD })).status).toBe(303);
  });

  test("is an admin's business if the account has work from before it joined", async () => {
    const [course, student] = [addCourse(site), site.addUser()];
    solve(student);
    join(course, student);
    expect(await linkFor(course, student)).toBeUndefined();
    expect(await linkFor(course, student, site.addUser(undefined, "admin"))).toBeDefined();
  });

  test("is refused for a student of another course, and while their work for it remains", async () => {
    const [own, other] = [addCourse(site), addCourse(site)];
    const student = own.enrol("Ann");
    const place = join(other, student);
    expect(await linkFor(own, student)).toBeUndefined();
    other.set();
    solve(student);
    removeMember(site.context.store, place);
    expect(await linkFor(own, student)).toBeUndefined();
  });

  test.each([
    ["the student joins another course", (_course, student) => join(addCourse(site), student)],
    ["the student leaves", (course, student) => removeMember(site.context.store, join(course, student))],
    ["the instructor leaves", ({ id, instructor }) => site.context.store.courses.removeStaff(id, instructor.id)],
  ])("stops working when %s", async (_name, change) => {
    const course = addCourse(site);
    const student = course.enrol("Ann");
    const link = await linkFor(course, student);
    expect((await site.guest().send(link)).status).toBe(200);
    change(course, student);
    expect((await site.guest().post(link, { password: PASSWORD })).status).toBe(404);
  });
});

describe("a backdated assignment", () => {
  /** Whether the submission is the assignment's, on which its page, the list and the grades must agree. */
  async function reaches({ instructor: { visitor } }, assignment, id) {
    const paths = ["submissions", "grades"].map((tab) => `/assignments/${assignment}/${tab}`);
    const linked = await Promise.all(
      paths.map(async (path) => (await visitor.send(path)).text.includes(`"/submissions/${id}"`)),
    );
    const readable = (await visitor.send(`/submissions/${id}`)).status === 200;
    expect(linked).toEqual([readable, readable]);
    return readable;
  }

  test("counts what its students submitted as its students, even after a removal by mistake", async () => {
    const course = addCourse(site);
    const student = course.enrol("Ann");
    const [id, assignment] = [solve(student), course.set()];
    expect(await reaches(course, assignment, id)).toBe(true);
    removeMember(site.context.store, join(course, student));
    join(course, student);
    expect(await reaches(course, assignment, id)).toBe(true);
  });

  test("has nothing from before a student joined", async () => {
    const [course, student] = [addCourse(site), site.addUser()];
    const id = solve(student);
    join(course, student);
    expect(await reaches(course, course.set(), id)).toBe(false);
  });

  test("has nothing that was made for another course, whatever becomes of that course", async () => {
    const [own, other] = [addCourse(site), addCourse(site)];
    const student = own.enrol("Ann");
    join(other, student);
    const closed = own.set({ dueAt: hoursFromNow(-1) });
    const theirs = other.set();
    const id = solve(student);
    const backdated = own.set();
    expect([
      await reaches(own, closed, id),
      await reaches(own, backdated, id),
      await reaches(other, theirs, id),
    ]).toEqual([false, false, true]);
    deleteCourse(site.context.store, other, other.title);
    expect(await reaches(own, backdated, id)).toBe(false);
  });

  test("shares with another course what is submitted while both are open", async () => {
    const [own, other] = [addCourse(site), addCourse(site)];
    const student = own.enrol("Ann");
    join(other, student);
    const [ours, theirs, id] = [own.set(), other.set(), solve(student)];
    expect([await reaches(own, ours, id), await reaches(other, theirs, id)]).toEqual([true, true]);
  });
});

test("a search of a course's board doesn't find a disabled student by their nickname", async () => {
  const course = addCourse(site);
  const [student, classmate] = ["Ann", "Bob"].map(course.enrol);
  await student.visitor.post("/account/name", { appear: "nickname", nickname: "Hullabaloo" });
  const finds = async () =>
    (await classmate.visitor.send(`/courses/${course.id}/leaderboard?q=hullab`)).text.includes("<table");
  expect(await finds()).toBe(true);
  await site.addUser(undefined, "admin").visitor.post(`/admin/users/${student.id}/access`, { access: "disabled" });
  expect(await finds()).toBe(false);
});
