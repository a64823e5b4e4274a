import { expect, test } from "vitest";
import { saveAssignment } from "../../server/classroom/assignments.ts";
import { applyRejudge } from "../../server/classroom/rejudging.ts";
import { addCourse, addTerm, hoursFromNow, proposeVerdict, termsOf } from "../support/classroom.ts";
import { textOf } from "../support/site.ts";
import { madeUpProblem, useStandInSite } from "../support/stand-in.ts";
import { crawl, fetchAs } from "./access.ts";

const problems = ["alpha", "beta", "gamma"].map((id) => madeUpProblem(id));
const site = useStandInSite({
  problems: [...problems, madeUpProblem("sphinx", { title: "Riddle", chapter: "Enigmas" })],
});

const pathsWith = (pages, pattern) => Object.keys(pages).filter((path) => pattern.test(pages[path]));

test("behind a frozen board, an accept and a rejection look the same by every route", async () => {
  const { store } = site.context;
  const term = addTerm(site);
  const { classmate, guest, otherInstructor, instructor, author } = term.people;
  // The course leaderboard would give it away if homework on the same problem counted.
  term.course.set({ problems: [{ id: "beta", points: 7 }] });
  const board = `/assignments/${term.contest}/board`;
  const more = ["/problems/beta/leaderboard", "/api/v1/leaderboard?problem=beta", `${board}/live?view=staff`];
  const look = () => Promise.all([classmate, guest, otherInstructor].map((each) => crawl(term, each, more)));

  const rejected = await look();
  applyRejudge(store, instructor, store.rejudges.get(proposeVerdict(store, instructor, term.frozen, "accepted")));
  expect(await look()).toEqual(rejected);
  const read = async (person, path) => textOf((await fetchAs(person, path)).text);
  expect(await read(classmate, board)).toContain(`1 ${author.name} 1 80 ★ 60 +1 failed ? 1`);
  expect(await read(instructor, `${board}?view=students`)).toContain(`1 ${author.name} 1 80 ★ 60 +1 failed ? 1`);
  expect(await read(instructor, board)).toContain("1 Žofie Dvořáková 2 230 ★ 60 +1 failed ★ 150");
  expect(await read(author, "/problems")).toContain("solved 2 of 4");

  await instructor.visitor.post(`/assignments/${term.contest}/thaw`);
  const [thawed] = await look();
  expect(Object.keys(thawed).filter((path) => thawed[path] !== rejected[0][path])).toEqual(
    expect.arrayContaining([
      ...["/", "/problems", "/leaderboard", "/api/v1/leaderboard", `/users/${author.name}`, board, ...more],
      `/courses/${term.course.id}/leaderboard`,
    ]),
  );
});

test("real names are only for the course's staff, and a nickname hides the user name", async () => {
  const term = addTerm(site);
  const { author, classmate, guest, otherInstructor, instructor } = term.people;
  await author.visitor.post("/account/name", { appear: "nickname", nickname: "Hullabaloo" });
  const identity = new RegExp(`Dvořáková|\\b${author.name}\\b(?!")`);
  const profile = `/users/${author.name}`;
  for (const person of [classmate, guest, otherInstructor]) {
    const { [profile]: byUserName, ...pages } = await crawl(term, person, ["/users/Hullabaloo"]);
    expect(pathsWith(pages, identity)).toEqual([]);
    expect(byUserName).toMatch(/^404/);
    expect(pathsWith(pages, /Hullabaloo/)).toEqual(expect.arrayContaining(["/leaderboard", "/api/v1/leaderboard"]));
  }
  expect(pathsWith(await crawl(term, instructor), identity)).toContain(`/courses/${term.course.id}/gradebook`);

  await author.visitor.post("/account/name", { appear: "never" });
  const pages = await crawl(term, classmate);
  expect(pathsWith(pages, new RegExp(`Hullabaloo|${identity.source}`))).toEqual([]);
  expect(textOf(pages[`/courses/${term.course.id}/leaderboard`])).toContain("1 Anonymous 10");
  expect(textOf((await author.visitor.send(profile)).text)).toContain("only you see this page");
});

test("a secret problem is for staff, then for the class, and then for everyone", async () => {
  const { store } = site.context;
  const term = addTerm(site);
  const { author, guest, otherInstructor, instructor } = term.people;
  const secret = { kind: "contest", secret: true, notes: "A Riddle awaits.", problems: [{ id: "sphinx", points: 0 }] };
  const id = term.course.set({ ...secret, opensAt: hoursFromNow(1) });
  const move = (changes) =>
    saveAssignment(store, term.course.id, termsOf({ ...secret, ...changes }), store.assignments.get(id));
  const reach = async (person) => {
    const tabs = ["", "/editorial", "/leaderboard"].map((tab) => `/problems/sphinx${tab}`);
    const direct = [...tabs, "/api/v1/problems/sphinx", "/api/v1/leaderboard?problem=sphinx"];
    const statuses = await Promise.all(direct.map(async (path) => (await fetchAs(person, path)).status));
    for (const path of person.token ? ["/submissions", "/runs"] : []) {
      statuses.push((await site.api(path, { token: person.token, body: { problem: "sphinx" } })).status);
      statuses.push((await person.visitor.post(`/problems/sphinx${path}`)).status);
    }
    return [...new Set(statuses.map((status) => status !== 404))];
  };

  const own = ["", "/board", "/board/live"].map((tab) => `/assignments/${id}${tab}`);
  for (const person of [author, guest, otherInstructor]) {
    expect(pathsWith(await crawl(term, person, own), /sphinx|Riddle|Enigmas/)).toEqual([]);
    expect(await reach(person)).toEqual([false]);
  }
  expect(await reach(instructor)).toEqual([true]);
  move({});
  expect([await reach(author), await reach(guest)]).toEqual([[true], [false]]);
  move({ dueAt: hoursFromNow(-1) });
  expect(await reach(guest)).toEqual([true]);
  expect(() => term.course.set({ secret: true })).toThrow("alpha can't be kept secret");
});

test("counterexamples and editorials are off for the class until the last extension is over", async () => {
  const { store } = site.context;
  const course = addCourse(site);
  const [student, slowcoach] = ["Ann", "Bob"].map(course.enrol);
  const assignment = store.assignments.get(
    course.set({ counterexamples: false, editorials: false, dueAt: hoursFromNow(-1) }),
  );
  const { id } = await site.judged(student, "alpha", "// wrong-answer");
  await site.judged(student, "alpha", "// accepted");
  const helps = async () => {
    const pages = [`/submissions/${id}`, `/submissions/${id}/live`, `/api/v1/submissions/${id}`];
    const texts = await Promise.all(pages.map(async (path) => (await fetchAs(student, path)).text));
    const run = { problem: "alpha", source: "// wrong-answer", input: { args: [] } };
    const ran = await site.api("/runs", { token: student.token, body: run });
    const clicked = await student.visitor.post("/problems/alpha/runs", { ...run, input: '{"args":[]}' });
    return [
      ...[...texts, clicked.text].map((text) => /outside your hull|Expected|"expected"/.test(text)),
      /wrong-answer|"expected":\[(?!\])|fault/.test(JSON.stringify(ran.body)),
      (await student.visitor.send(`/problems/alpha?counterexample=${id}`)).text.includes("&quot;input&quot;:"),
      (await student.visitor.send("/problems/alpha/editorial")).text.includes("The trick"),
    ];
  };
  expect(await helps()).toEqual(Array(7).fill(true));
  store.assignments.extend(assignment, slowcoach.memberId, hoursFromNow(1));
  expect(await helps()).toEqual(Array(7).fill(false));
  expect((await student.visitor.send(`/submissions/${id}`)).text).toContain("Counterexamples are off during Homework");
  expect((await site.judged(site.addUser(), "alpha", "// wrong-answer")).counterexample).toBeDefined();
});
