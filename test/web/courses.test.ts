import { describe, expect, test } from "vitest";
import { HOUR_MS } from "../../server/model/assignment.ts";
import { addCourse, addTerm, hoursFromNow, submitAt } from "../support/classroom.ts";
import { inJavaScript } from "../support/paths.ts";
import { eventually, PASSWORD, textOf } from "../support/site.ts";
import { useStandInSite } from "../support/stand-in.ts";

const site = useStandInSite();
const read = async ({ visitor }, path) => textOf((await visitor.send(path)).text);
const linksIn = ({ text }) => text.match(/\/(welcome|reset)\/[\w-]{43}/g) ?? [];
const roster = (course, text) => course.instructor.visitor.post(`/courses/${course.id}/roster`, { text });
const membersOf = (course) => site.context.store.members.all(course.id).map(({ name, account }) => [name, account]);
const gradesOf = async (course) =>
  (await course.instructor.visitor.send(`/courses/${course.id}/gradebook.csv`)).text
    .split("\r\n")
    .slice(1, -1)
    .map((line) => line.replace(/,.*,/, " "));

describe("enrolment", () => {
  test("a link takes its place once, and importing again adds nobody", async () => {
    const course = addCourse(site);
    const csv = "Name,Email\nAnn Zeman,ann@example.edu\nBob Adler,bob@example.edu";
    const [ann, bob] = linksIn(await roster(course, csv));
    const [student, other] = [site.addUser(), site.addUser()];
    expect(await read(student, ann)).toContain("Welcome, Ann Zeman");
    expect((await student.visitor.post(ann)).location).toBe(`/courses/${course.id}`);
    expect((await other.visitor.post(ann)).status).toBe(404);
    expect(textOf((await student.visitor.post(bob)).text)).toContain("in this course already, as Ann Zeman");
    expect((await course.instructor.visitor.post(bob)).text).toContain("You teach this course");

    const again = await roster(course, csv.replace("Ann Zeman", "Ann Zemanová"));
    expect([linksIn(again), again.text.includes("0 new, 1 updated, 1 unchanged")]).toEqual([[], true]);
    expect(membersOf(course)).toEqual([
      ["Bob Adler", null],
      ["Ann Zemanová", student.name],
    ]);
    const renewed = linksIn(await course.instructor.visitor.post(`/courses/${course.id}/links`));
    const statuses = await Promise.all([bob, ...renewed].map(async (link) => (await other.visitor.send(link)).status));
    expect(statuses).toEqual([404, 200]);
  });

  test("a roster can't enrol an account, so it can't be used to reset one", async () => {
    const [course, victim] = [addCourse(site), site.addUser()];
    await roster(course, `Name,Username\n${victim.name},${victim.name}`);
    expect(membersOf(course)).toEqual([[victim.name, null]]);
  });

  test("a code joins once, finds the student on the roster, and can be turned off", async () => {
    const course = addCourse(site);
    await roster(course, "Name;Email\nŽofie Dvořáková;zofie@example.edu");
    const join = ({ visitor }, fields) =>
      visitor.post("/join", { code: ` ${course.joinCode.toLowerCase()}`, ...fields });
    const [zofie, other] = [site.addUser(), site.addUser()];
    await join(zofie, { name: "Zofie Dvorakova" });
    await join(zofie, { name: "Someone Else" });
    expect(membersOf(course)).toEqual([["Žofie Dvořáková", zofie.name]]);
    expect((await join(other, { name: "Eve", email: "ZOFIE@example.edu" })).text).toContain("Another student");
    await course.instructor.visitor.post(`/courses/${course.id}/code`, { code: "off" });
    expect((await join(other, { name: "Eve" })).text).toContain("No course has this code");
  });

  test("a reset link works once and ends old logins, and an instructor has none for staff", async () => {
    const { store } = site.context;
    const course = addCourse(site);
    const [student, assistant] = ["Ann", "Bob"].map(course.enrol);
    const issue = ({ memberId }) => course.instructor.visitor.post(`/courses/${course.id}/students/${memberId}/link`);
    const [[link], [early]] = [linksIn(await issue(student)), linksIn(await issue(assistant))];
    const visitor = site.guest();
    expect((await visitor.post(link, { password: PASSWORD })).status).toBe(303);
    expect(await read({ visitor }, "/account")).toContain(`You are ${student.name}`);
    expect((await visitor.send(link)).status).toBe(404);
    expect([(await student.visitor.send("/account")).status, (await site.api("/me", student)).status]).toEqual([
      303, 401,
    ]);

    await site.addUser(undefined, "admin").visitor.post(`/admin/users/${assistant.id}/role`, { role: "instructor" });
    expect(store.users.get(assistant.id).role).toBe("instructor");
    expect([(await issue(assistant)).status, (await visitor.send(early)).status]).toEqual([403, 404]);
  });

  test("another course's student or assignment can't be reached through one's own course", async () => {
    const [own, { values }] = [addCourse(site), addTerm(site)];
    const { visitor } = own.instructor;
    const [student, assignment] = [own.enrol("Ann"), own.set()];
    expect((await visitor.post(`/courses/${own.id}/students/${values.member}/link`)).status).toBe(404);
    const extension = { assignment: values.assignment, until: "2099-01-01T00:00" };
    expect((await visitor.post(`/courses/${own.id}/students/${student.memberId}/extension`, extension)).status).toBe(
      400,
    );
    expect((await visitor.send(`/assignments/${assignment}/similarity/${values.left}/reference`)).status).toBe(404);
    expect(await read(own.instructor, `/assignments/${assignment}/submissions?student=${values.member}`)).not.toContain(
      "Žofie",
    );
    const unrelated = submitAt(site.context.store, student, "beta", "accepted");
    expect((await visitor.send(`/submissions/${unrelated}`)).status).toBe(404);
  });
});

describe("grades", () => {
  const FORM = {
    title: "Hulls",
    opensAt: "2020-03-20T08:00",
    dueAt: "2020-03-29T12:00",
    slowCredit: "40",
    "hours:1": "24",
    "percent:1": "25",
    "use:alpha": "on",
    "points:alpha": "10",
  };
  const DEADLINE = Date.parse("2020-03-29T10:00Z");

  test("follow the deadline in the course's zone, the late schedule, extensions and edits", async () => {
    const { store } = site.context;
    const course = addCourse(site);
    const { visitor } = course.instructor;
    const [a, b, c, d, e] = ["A", "B", "C", "D", "E"].map(course.enrol);
    submitAt(store, a, "alpha", "accepted", DEADLINE);
    submitAt(store, b, "alpha", "accepted", DEADLINE + 1);
    submitAt(store, c, "alpha", "too-slow", DEADLINE + 1);
    submitAt(store, d, "alpha", "accepted", DEADLINE + 25 * HOUR_MS);
    submitAt(store, e, "alpha", "accepted", Date.parse("2020-03-20T06:59Z"));
    const path = (await visitor.post(`/courses/${course.id}/assignments`, FORM)).location.split("?")[0];
    expect(await gradesOf(course)).toEqual(["A 10", "B 7.5", "C 3", "D 0", "E 0"]);
    expect(await read(c, path)).toMatch(/Sun 29 Mar 2020, 12:00 CEST.*Right but too slow, late: −25% 3 of 10/);

    const extension = { assignment: path.split("/").at(-1), until: "2020-03-30T13:00" };
    await visitor.post(`/courses/${course.id}/students/${d.memberId}/extension`, extension);
    await visitor.post(`${path}/edit`, { ...FORM, "points:alpha": "20" });
    expect(await gradesOf(course)).toEqual(["A 20", "B 15", "C 6", "D 20", "E 0"]);
    expect(await read(e, `/courses/${course.id}/leaderboard`)).toContain(
      `1 ${a.name} 20 1 ${d.name} 20 3 ${b.name} 15`,
    );
    expect((await visitor.send(`${path}/grades.csv?separator=semicolon`)).text).toContain(`B;;;;${b.name};15;15`);

    await visitor.post(`/courses/${course.id}/students/${a.memberId}/remove`);
    await visitor.post(`${path}/delete`);
    expect(await gradesOf(course)).toEqual(["B 0", "C 0", "D 0", "E 0"]);
    expect(await read(e, `/courses/${course.id}/leaderboard`)).toContain(`1 ${b.name} 0`);
  });

  test("a mistake in the form keeps what was typed", async () => {
    const { id, instructor } = addCourse(site);
    const { status, text } = await instructor.visitor.post(`/courses/${id}/assignments`, {
      ...FORM,
      dueAt: "2020-03-29T02:30",
    });
    expect(status).toBe(400);
    expect(text).toMatch(/the clocks skip it.*value="Hulls".*value="25".*name="use:alpha" checked/s);
  });

  test("go by the time of submission, however late the verdict comes", async () => {
    const { store } = site.context;
    const course = addCourse(site);
    course.set({ dueAt: hoursFromNow(-1) });
    const id = store.submissions.add(course.enrol("Ann").id, "alpha", inJavaScript("// accepted"), hoursFromNow(-2));
    store.judgings.open(id, "normal");
    await site.context.dispatcher.reconcile();
    await eventually(async () => expect(await gradesOf(course)).toEqual(["Ann 10"]));
  });

  test("an endless loop earns nothing as right but too slow", async () => {
    const course = addCourse(site);
    const id = course.set({ slowCredit: 50 });
    await site.judged(course.enrol("Ann"), "alpha", "// too-slow");
    await site.judged(course.enrol("Bob"), "alpha", "// too-slow on a sample");
    expect(await gradesOf(course)).toEqual(["Ann 5", "Bob 0"]);
    const failures = await read(course.instructor, `/assignments/${id}/failures`);
    expect(failures).toMatch(/0 solved · 2 stuck.*Too slow ladder\/circle 1 1.*Too slow sample\/1 1 1/);
  });
});

test("the similarity report pairs a copy with its source and with the reference, side by side", async () => {
  const { values, people } = addTerm(site);
  const path = `/assignments/${values.assignment}/similarity`;
  const report = await read(people.instructor, path);
  expect(report).toContain("Žofie Dvořáková and Šimon Černý 100%");
  expect(report).toContain("Šimon Černý and the reference 100%");
  const { text } = await people.instructor.visitor.send(`${path}/${values.left}/${values.right}`);
  expect(text).toMatch(/line heat-2.*kept.*Šimon Černý.*line heat-2.*hull/s);
});

test("deleting a course needs its title, and reveals what its frozen contest hid", async () => {
  const { course, people } = addTerm(site);
  submitAt(site.context.store, people.classmate, "beta", "accepted");
  const remove = (confirm) => course.instructor.visitor.post(`/courses/${course.id}/delete`, { confirm });
  expect([(await remove("no")).status, (await site.api("/me", people.classmate)).body.points]).toEqual([400, 0]);
  expect([(await remove(course.title)).status, (await site.api("/me", people.classmate)).body.points]).toEqual([
    303, 20,
  ]);
  expect((await course.instructor.visitor.send(`/courses/${course.id}`)).status).toBe(404);
});

test("a course takes a second instructor, and keeps at least one", async () => {
  const [course, colleague] = [addCourse(site), site.addUser(undefined, "instructor")];
  const post = (who, path, fields) => who.visitor.post(`/courses/${course.id}/${path}`, fields);
  expect((await post(course.instructor, "staff", { instructor: site.addUser().name })).status).toBe(400);
  await post(course.instructor, "staff", { instructor: colleague.name });
  await post(colleague, `staff/${course.instructor.id}/remove`);
  expect((await post(colleague, `staff/${colleague.id}/remove`)).text).toContain("A course needs an instructor");
  expect((await course.instructor.visitor.send(`/courses/${course.id}`)).status).toBe(404);
});

describe("an admin", () => {
  test("disables an account, which leaves the boards and can do nothing until it is enabled", async () => {
    const [admin, student] = [site.addUser(undefined, "admin"), site.addUser("mallory")];
    submitAt(site.context.store, student, "gamma", "accepted");
    const standing = async () => [
      (await site.api("/leaderboard?q=mallory")).body.length,
      (await site.api("/me", student)).status,
      (await site.guest().send("/users/mallory")).status,
    ];
    await admin.visitor.post(`/admin/users/${student.id}/access`, { access: "disabled" });
    expect(await standing()).toEqual([0, 401, 404]);
    await admin.visitor.post(`/admin/users/${student.id}/access`, { access: "enabled" });
    expect(await standing()).toEqual([1, 200, 200]);
    expect((await admin.visitor.post(`/admin/users/${admin.id}/role`, { role: "student" })).status).toBe(400);
  });

  test("takes an instructor's courses away with the role", async () => {
    const { id, instructor } = addCourse(site);
    await site.addUser(undefined, "admin").visitor.post(`/admin/users/${instructor.id}/role`, { role: "student" });
    expect((await instructor.visitor.send(`/courses/${id}/gradebook`)).status).toBe(404);
  });

  test("closes registration, and a roster's links still work", async () => {
    const [admin, guest] = [site.addUser(undefined, "admin"), site.guest()];
    await admin.visitor.post("/admin/registration", { registration: "closed" });
    const fields = { name: "latecomer", password: PASSWORD };
    expect((await guest.post("/register", fields)).status).toBe(403);
    expect((await guest.send("/")).text).not.toContain("/register");
    expect((await guest.post(linksIn(await roster(addCourse(site), "Name\nAnn"))[0], fields)).status).toBe(303);
    await admin.visitor.post("/admin/registration", { registration: "open" });
    expect((await site.guest().send("/register")).status).toBe(200);
  });
});

test("nobody can go by another's user name or nickname", async () => {
  const [first, second] = [site.addUser("first"), site.addUser("second")];
  const choose = async ({ visitor }, nickname) =>
    (await visitor.post("/account/name", { appear: "nickname", nickname })).status;
  expect([await choose(first, "Ace"), await choose(second, "ACE"), await choose(second, "First")]).toEqual([
    200, 400, 400,
  ]);
  expect(site.context.store.users.add("ace", "student", "none")).toBeUndefined();
});
