import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { importRoster } from "../../server/classroom/enrolment.ts";
import { MISSED_COOKIE_MS } from "../../server/web/repeated-forms.ts";
import { VIEWS_FOLDER } from "../../server/web/templates.ts";
import { addCourse, person } from "../support/classroom.ts";
import { eventually, PASSWORD, textOf, Visitor } from "../support/site.ts";
import { useStandInSite } from "../support/stand-in.ts";

const site = useStandInSite({ rateLimits: { failedLoginsPerAccount: 2 } });

const BROWSER = { Accept: "text/html" };
const COURSE = { title: "Geometry", timeZone: "UTC" };

/** Opens a page, and returns a function that sends one of its forms as often as it is called. */
async function formOn(visitor, page, action = page) {
  const { text } = await visitor.send(page);
  const [, csrf, once] = /name="csrf" value="([^"]+)".*?name="once" value="([^"]+)"/.exec(text);
  return (fields = {}, init = {}, sender = visitor) =>
    sender.send(action, { method: "POST", body: new URLSearchParams({ csrf, once, ...fields }), ...init });
}

/** Sends twice at once and then again, and returns the reply, which must be the same each time. */
async function thrice(send, fields) {
  const replies = [...(await Promise.all([send(fields), send(fields)])), await send(fields)];
  const seen = replies.map(({ status, location, text }) => ({ status, location, text }));
  expect(seen).toEqual([seen[0], seen[0], seen[0]]);
  return seen[0];
}

const register = async (name) => {
  const visitor = site.guest();
  await visitor.post("/register", { name, password: PASSWORD });
  return visitor;
};

test("every template's forms that post include the shared fields", () => {
  const files = readdirSync(VIEWS_FOLDER, { recursive: true }).filter((path) => path.endsWith(".hbs"));
  const forms = files.flatMap(
    (path) => readFileSync(join(VIEWS_FOLDER, path), "utf8").match(/<form[^>]*method="post".*?<\/form>/gis) ?? [],
  );
  expect(forms.length).toBeGreaterThan(30);
  expect(forms.filter((form) => !form.includes("{{> csrf}}"))).toEqual([]);
});

test("a form makes one course, an edited one makes another, and so does a post without a key", async () => {
  const { id, visitor } = site.addUser(undefined, "instructor");
  const count = () => site.context.store.courses.taughtBy(id).length;
  const send = await formOn(visitor, "/courses");
  expect([(await thrice(send, COURSE)).status, count()]).toEqual([303, 1]);
  await send({ ...COURSE, title: "Topology" });
  expect(count()).toBe(2);
  await (await formOn(visitor, "/courses"))(COURSE);
  expect(count()).toBe(3);
  await visitor.post("/courses", COURSE);
  await visitor.post("/courses", COURSE);
  expect(count()).toBe(5);
});

test("a form makes one assignment", async () => {
  const { id, instructor } = addCourse(site);
  const send = await formOn(instructor.visitor, `/courses/${id}/assignments/new`, `/courses/${id}/assignments`);
  const terms = { opensAt: "2020-01-01T00:00", dueAt: "2090-01-01T00:00", "use:alpha": "on", "points:alpha": "10" };
  expect((await thrice(send, { title: "Homework", slowCredit: "0", ...terms })).status).toBe(303);
  expect(site.context.store.assignments.ofCourse(id)).toHaveLength(1);
});

test("a roster's links come with each repeat, and still work", async () => {
  const { id, instructor } = addCourse(site);
  const send = await formOn(instructor.visitor, `/courses/${id}/roster`);
  const { text } = await thrice(send, { text: "Name,Email\nAnn Lee,ann@example.com" });
  expect((await site.guest().send(/\/welcome\/[\w-]+/.exec(text)[0])).status).toBe(200);
});

test("repeating a request for a new link doesn't cancel the one just handed out", async () => {
  const course = addCourse(site);
  importRoster(site.context.store, course, [{ row: 2, ...person("Ota") }], "");
  const page = `/courses/${course.id}/students/${site.context.store.members.all(course.id)[0].id}`;
  const { text } = await thrice(await formOn(course.instructor.visitor, page, `${page}/link`));
  expect((await site.guest().send(/\/welcome\/[\w-]+/.exec(text)[0])).status).toBe(200);
});

test("a new student gets into the course, whether or not the first reply's cookie arrived", async () => {
  const course = addCourse(site);
  const { invitations } = importRoster(site.context.store, course, [{ row: 2, ...person("Ota") }], "");
  const visitor = site.guest();
  const send = await formOn(visitor, invitations[0].link);
  const missedCookie = Object.assign(site.guest(), { cookie: visitor.cookie });
  const fields = { name: "ota", password: PASSWORD };
  const { location } = await thrice(send, fields);
  await send(fields, {}, missedCookie);
  for (const each of [visitor, missedCookie]) expect((await each.send(location)).status).toBe(200);
});

test("a password change can be repeated, and leaves its browser logged in", async () => {
  const visitor = await register("changer");
  const send = await formOn(visitor, "/account", "/account/password");
  const { text } = await thrice(send, { current: PASSWORD, password: "a new password" });
  expect(text).toContain("Your password is changed");
  expect((await visitor.send("/account")).status).toBe(200);
});

test("a password change cuts off a copy of the old cookie, whatever else its holder has seen", async () => {
  const visitor = await register("robbed");
  const [{ cookie }, csrf] = [visitor, await visitor.csrf()];
  const copy = () => Object.assign(site.guest(), { cookie });
  const send = await formOn(visitor, "/account", "/account/password");
  const fields = { current: PASSWORD, password: "a new password" };
  const { location } = await send(fields, { headers: BROWSER });
  const outcomeOf = ({ status, headers }) => [status, headers.getSetCookie()];
  expect(outcomeOf(await copy().send(location))).toEqual([410, []]);
  expect(outcomeOf(await copy().post("/account/tokens", { csrf, label: "mine" }))).toEqual([401, []]);
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + MISSED_COOKIE_MS });
  onTestFinished(() => vi.useRealTimers());
  expect(outcomeOf(await send(fields, {}, copy()))).toEqual([401, []]);
  expect((await visitor.send(location)).text).toContain("Your password is changed");
});

test("a browser gets a token's page at an address of its own, which only its session can read", async () => {
  const user = site.addUser();
  const { visitor } = user;
  const send = await formOn(visitor, "/account", "/account/tokens");
  const { status, location } = await send({ label: "laptop" }, { headers: BROWSER });
  const tokenIn = ({ text }) => /gj_[\w-]+/.exec(text)?.[0];
  const token = tokenIn(await visitor.send(location));
  expect([status, (await site.api("/me", { token })).status]).toEqual([303, 200]);
  expect([tokenIn(await visitor.send(location)), tokenIn(await send({ label: "laptop" }))]).toEqual([token, token]);
  expect(site.context.store.credentials.list("token", user.id).map(({ label }) => label)).toEqual(["laptop", "test"]);

  for (const other of [site.guest(), site.addUser().visitor]) {
    expect((await other.send(location)).status).toBe(410);
    expect(tokenIn(await send({ label: "laptop" }, {}, other))).toBeUndefined();
  }
  expect(tokenIn(await visitor.send(location))).toBe(token);
  await visitor.post("/logout");
  const afterwards = await new Visitor(site.url, user.session).send(location);
  expect([afterwards.status, textOf(afterwards.text)]).toEqual([
    410,
    expect.stringContaining("nothing was done twice"),
  ]);
});

test("a refused form runs again once its cause has passed", async () => {
  const { id, instructor } = addCourse(site);
  const send = await formOn(instructor.visitor, `/courses/${id}/settings`, `/courses/${id}/staff`);
  expect((await send({ instructor: "latecomer" })).status).toBe(400);
  site.addUser("latecomer", "instructor");
  expect((await send({ instructor: "latecomer" })).status).toBe(303);
});

test("a browser's failed logins count, though they are answered with a redirect", async () => {
  const visitor = site.guest();
  const send = await formOn(visitor, "/login");
  const attempt = () => send({ name: "nobody", password: "wrong" }, { headers: BROWSER });
  expect((await visitor.send((await attempt()).location)).text).toContain("the password is wrong");
  expect([(await attempt()).status, (await attempt()).status]).toEqual([303, 429]);
});

test("right logins that are abandoned don't lock the account", async () => {
  await register("hasty");
  const { accounts } = site.context;
  const [logIn, started] = [accounts.logIn.bind(accounts), vi.spyOn(accounts, "startSession")];
  const fields = { name: "hasty", password: PASSWORD };
  for (const count of [1, 2]) {
    const leaving = new AbortController();
    vi.spyOn(accounts, "logIn").mockImplementationOnce((...given) => {
      leaving.abort();
      return logIn(...given);
    });
    const send = await formOn(site.guest(), "/login");
    await expect(send(fields, { signal: leaving.signal })).rejects.toThrow();
    await eventually(() => expect(started).toHaveBeenCalledTimes(count));
  }
  expect((await site.guest().post("/login", fields)).status).toBe(303);
});
