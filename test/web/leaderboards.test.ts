import { beforeAll, expect, test } from "vitest";
import { addCourse } from "../support/classroom.ts";
import { reportOf, storeResult, textOf } from "../support/site.ts";
import { useStandInSite } from "../support/stand-in.ts";

const site = useStandInSite();
const board = async (query, column) =>
  (await site.api(`/leaderboard?${query}`)).body.map((row) => `${row.rank} ${row.name} ${row[column]}`);

beforeAll(() => {
  const solve = (user, problem, steps, versions) =>
    storeResult(site.context.store, user, problem, reportOf("accepted", steps, versions));
  const [ann, bob, cyd, dee] = ["ann", "bob", "Čyd", "dee"].map((name) => site.addUser(name));
  solve(ann, "alpha", 70);
  solve(ann, "alpha", 50);
  solve(ann, "beta", 9);
  solve(bob, "gamma", 9);
  solve(cyd, "alpha", 50);
  solve(dee, "alpha", 60);
  solve(dee, "alpha", 1, { meter: "m0", problem: "p1" });
  solve(dee, "withdrawn", 1);
  storeResult(site.context.store, site.addUser("eve"), "alpha", reportOf("too-slow", 1));
});

test("equal points share a rank, and a problem scores once", async () => {
  expect(await board("", "points")).toEqual(["1 ann 30", "1 bob 30", "3 Čyd 10", "3 dee 10"]);
});

test("equal steps share a rank, and steps from another meter don't compete", async () => {
  expect(await board("problem=alpha", "steps")).toEqual(["1 ann 50", "1 Čyd 50", "3 dee 60"]);
});

test("a page or a search keeps the ranks of the whole board", async () => {
  expect(await board("perPage=3&page=2", "points")).toEqual(["3 dee 10"]);
  expect(await board("problem=alpha&perPage=1&page=2", "steps")).toEqual(["1 Čyd 50"]);
  expect(await board("q=čY", "points")).toEqual(["3 Čyd 10"]);
  expect(await board("problem=alpha&q=ee", "steps")).toEqual(["3 dee 60"]);
  expect(await board("q=%25", "points")).toEqual([]);
});

test("the pages show the same, and say why they are empty", async () => {
  const read = async (path) => textOf((await site.guest().send(path)).text);
  expect(await read("/leaderboard")).toContain("1 ann 2 30 1 bob 1 30 3 Čyd 1 10");
  expect(await read("/problems/alpha/leaderboard?q=dee")).toContain("3 dee 60");
  expect(await read("/users/dee")).toContain("Rank 3 Points 10 Solved 1 of 3");
  expect(await read("/leaderboard?page=9")).toContain("past the end");
  expect(await read("/leaderboard?q=zed")).toContain("Nobody on this board has “zed”");
});

test("a course's board finds real names for its instructors only", async () => {
  const course = addCourse(site);
  const [zofie, ota] = ["Žofie Dvořáková", "Ota Novák"].map(course.enrol);
  const find = async ({ visitor }, q) =>
    textOf((await visitor.send(`/courses/${course.id}/leaderboard?${new URLSearchParams({ q })}`)).text);
  for (const q of ["dvorak", "Žofie Dv", zofie.name]) {
    expect(await find(course.instructor, q)).toContain(`Points 1 Žofie Dvořáková ${zofie.name} 0 `);
    expect(await find(course.instructor, q)).not.toContain("Novák");
  }
  expect(await find(course.instructor, "!")).toContain("Nobody on this board");
  expect(await find(ota, "dvorak")).toContain("Nobody on this board");
});
