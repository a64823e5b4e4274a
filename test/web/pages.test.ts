import { expect, test } from "vitest";
import { textOf } from "../support/site.ts";
import { useStandInSite } from "../support/stand-in.ts";

const site = useStandInSite();
const read = async ({ visitor }, path) => textOf((await visitor.send(path)).text);

test("the list shows chapters, bounds and what I have solved", async () => {
  const user = site.addUser();
  await site.judged(user, "alpha", "// accepted");
  await site.judged(user, "beta", "// wrong-answer");
  const { text } = await user.visitor.send("/problems");
  expect(textOf(text)).toMatch(/solved 1 of 3.*Hulls 1 of 2.*O\(n log n\).*Searching 0 of 1/);
  expect(text.match(/standing (solved|tried)/g)).toEqual(["standing solved", "standing tried"]);
  expect((await site.guest().send(`/users/${user.name}`)).text.match(/standing (solved|tried)/g)).toHaveLength(1);
});

test("a statement has typeset maths, drawn samples and the starter", async () => {
  const { text } = await site.guest().send("/problems/alpha");
  for (const part of ['class="katex"', 'aria-label="Sample 1 and its answer"', "export function solve"]) {
    expect(text).toContain(part);
  }
});

test("only an online problem's page says how first calls are booked", async () => {
  const rule = "The first call of each method may count as part of build";
  expect(textOf((await site.guest().send("/problems/gamma")).text)).toContain(rule);
  expect(textOf((await site.guest().send("/problems/alpha")).text)).not.toContain(rule);
});

test("a too-slow verdict plots build and the calls apart, and marks the costly line", async () => {
  const user = site.addUser();
  const { id } = await site.judged(user, "gamma", "// too-slow <script>");
  const { text } = await user.visitor.send(`/submissions/${id}`);
  expect(textOf(text)).toMatch(/locate , for one call .*Over the bound.* build On .*Within the bound/);
  expect(text.match(/<svg class="plot (over|within)"/g)).toHaveLength(2);
  expect(text).toMatch(/class="line heat-3".*&lt;script&gt;.*90% in splice/);
});

test("a curve from an earlier release that was cut short is undecided, and names no class", async () => {
  const user = site.addUser();
  const { id } = await site.judged(user, "gamma", "// too-slow");
  site.context.store.db.run(
    `UPDATE reports SET report = json_set(json_remove(report, '$.curves[0].standing'), '$.curves[0].growsLike', 'n²')
     WHERE judging_id = (SELECT judging_id FROM results WHERE id = :id)`,
    { id },
  );
  const text = textOf((await user.visitor.send(`/submissions/${id}`)).text);
  expect(text).toMatch(/ build On points on a circle Undecided /);
  expect(text).not.toContain("grows like n²");
});

test("a wrong answer is drawn beside the expected one, and loads as my input", async () => {
  const user = site.addUser();
  const { id } = await site.judged(user, "alpha", "// wrong-answer");
  const { text } = await user.visitor.send(`/submissions/${id}`);
  expect(text).toMatch(/aria-label="Your answer".*role-fault.*aria-label="Expected"/s);
  expect(text).toContain(`/problems/alpha?counterexample=${id}`);
});

test("a student can't read another's source by any route", async () => {
  const [author, other] = [site.addUser(), site.addUser()];
  const { id } = await site.judged(author, "alpha", "// my secret");
  const paths = [
    `/submissions/${id}`,
    `/submissions/${id}/live`,
    `/problems/alpha?edit=${id}`,
    `/problems/alpha?counterexample=${id}`,
    `/api/v1/submissions/${id}`,
  ];
  const fetchAs = ({ visitor, token }, path) => visitor.send(path, { headers: { Authorization: `Bearer ${token}` } });
  for (const path of paths) {
    expect((await fetchAs(author, path)).text, path).toContain("my secret");
    expect((await fetchAs(other, path)).status, path).toBe(404);
    expect((await site.guest().send(path)).text, path).not.toContain("my secret");
  }
});

test("the editorial and the reference open once I have solved the problem", async () => {
  const user = site.addUser();
  await site.judged(user, "beta", "// too-slow");
  expect(await read(user, "/problems/beta/editorial")).toContain("Solve it first");
  expect(await read(user, "/problems/beta/editorial")).not.toMatch(/trick|kept/);
  await site.judged(user, "beta", "// accepted");
  expect(await read(user, "/problems/beta/editorial")).toMatch(/The trick is to sort.*reference\.ts.*kept/);
});

test("the form submits without scripts, and my history filters", async () => {
  const user = site.addUser();
  expect(await read(user, "/submissions")).toContain("Nothing submitted yet");
  const { location } = await user.visitor.post("/problems/beta/submissions", { source: "// compile-error" });
  expect(location).toMatch(/^\/submissions\/\d+$/);
  const { id } = await site.judged(user, "alpha", "// accepted");
  const listed = async (filter) =>
    (await user.visitor.send(`/submissions?${filter}`)).text.match(/\/submissions\/\d+/g);
  expect(await listed("problem=beta")).toEqual([location]);
  expect(await listed("verdict=accepted")).toEqual([`/submissions/${id}`]);
  expect(await read(user, "/submissions?verdict=too-slow")).toContain("None of your submissions matches");
});

test("a run's log stays text, and a bad input gets its reason", async () => {
  const { visitor } = site.addUser();
  const run = async (fields) =>
    JSON.parse((await visitor.post("/problems/alpha/runs", fields, { Accept: "application/json" })).text);
  const samples = await run({ source: "x" });
  expect(samples.summary).toBe("1 of 1 sample passed.");
  expect(samples.html).toContain("&lt;b&gt;logged");
  expect((await run({ source: "x", input: "{" })).error).toContain("not valid JSON");
  expect((await run({ source: "x", input: "{}" })).error).toBe("The input needs args.");
});

test.each(["/nowhere", "/problems/delta", "/users/nobody", "/assets/gone.js"])("%s is a useful 404", async (path) => {
  const { status, text } = await site.guest().send(path);
  expect([status, text.includes("Browse the problems")]).toEqual([404, true]);
});
