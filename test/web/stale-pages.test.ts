import { expect, onTestFinished, test, vi } from "vitest";
import { DAY_MS } from "../../server/accounts/accounts.ts";
import { textOf } from "../support/site.ts";
import { useStandInSite } from "../support/stand-in.ts";

const site = useStandInSite();

const JSON_REPLY = { Accept: "application/json" };

/** An instructor with a page open, who has then logged out in another tab. */
async function loggedOutElsewhere() {
  const user = site.addUser(undefined, "instructor");
  const { visitor } = user;
  const csrf = await visitor.csrf();
  await visitor.post("/logout");
  return {
    user,
    visitor,
    logIn: (as = user) => Object.assign(visitor, { cookie: `geojudge=${site.context.accounts.startSession(as)}` }),
    send: (path, fields, headers) => visitor.post(path, { csrf, once: "key", ...fields }, headers),
    courses: (of = user) => site.context.store.courses.taughtBy(of.id).length,
  };
}

const COURSE = { title: "Geometry", timeZone: "UTC" };

test("a stale form says that I am logged out, and goes through once I have logged in again", async () => {
  const { send, logIn, courses } = await loggedOutElsewhere();
  for (const headers of [{}, JSON_REPLY]) {
    const { status, text } = await send("/courses", COURSE, headers);
    expect([status, textOf(text), courses()]).toEqual([401, expect.stringContaining("You are logged out."), 0]);
  }
  logIn();
  expect([(await send("/courses", COURSE)).status, courses()]).toEqual([303, 1]);
});

test("one account's stale form never acts for another", async () => {
  const { send, logIn, courses } = await loggedOutElsewhere();
  const other = site.addUser(undefined, "instructor");
  logIn(other);
  const { text } = await send("/courses", COURSE);
  expect([courses(), courses(other)]).toEqual([0, 0]);
  expect(text).toContain(`You are now logged in as ${other.name}`);
});

test.each(["nobody", "the same user", "another user"])("a stale Log out works when %s is logged in", async (who) => {
  const { user, visitor, send, logIn } = await loggedOutElsewhere();
  if (who !== "nobody") logIn(who === "the same user" ? user : site.addUser());
  expect((await send("/logout")).location).toBe("/");
  expect((await visitor.send("/account")).status).toBe(303);
});

test("a token is refused once it is older than a login, or if it names another account", async () => {
  const { user, send, logIn, visitor } = await loggedOutElsewhere();
  const borrowed = (await site.addUser().visitor.csrf()).replace(/(?<=^.{43})\d+/, user.id);
  logIn();
  expect((await visitor.post("/courses", { ...COURSE, csrf: borrowed })).status).toBe(403);
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 32 * DAY_MS });
  onTestFinished(() => vi.useRealTimers());
  logIn();
  expect((await send("/courses", COURSE)).status).toBe(403);
});

test("a stale login form leads back to a fresh one", async () => {
  const { text } = await site.guest().post("/login?next=/courses", { csrf: await site.guest().csrf() });
  expect(text).toMatch(/href="\/login\?next&#x3D;\/courses">Open the page again/);
});

const originalIn = (html, action) =>
  new RegExp(`action="${action}.*?name="original" value="([^"]+)"`, "s").exec(html)[1].replaceAll("&quot;", '"');

test("a stale account page doesn't put me back on the boards unasked", async () => {
  const { id, visitor } = site.addUser();
  const original = originalIn((await visitor.send("/account")).text, "/account/name");
  await visitor.post("/account/name", { appear: "never" });
  const { status, text } = await visitor.post("/account/name", { original, appear: "name", nickname: "" });
  expect([status, site.context.store.users.get(id).publicName]).toEqual([400, null]);
  expect(text).toContain('value="never" checked');
});

test("a stale admin page doesn't undo another admin's change, or hand out a link that can't work", async () => {
  const [{ visitor }, colleague, user] = ["admin", "admin", "student"].map((role) => site.addUser(undefined, role));
  const path = `/admin/users/${user.id}`;
  const original = originalIn((await visitor.send(`/admin?q=${user.name}`)).text, `${path}/role`);
  await colleague.visitor.post(`${path}/role`, { role: "admin" });
  const role = () => site.context.store.users.get(user.id).role;
  const { text } = await visitor.post(`${path}/role`, { original, role: "instructor" });
  expect([role(), textOf(text)]).toEqual(["admin", expect.stringContaining("was student and is now admin")]);
  await visitor.post(`${path}/role`, { original: originalIn(text, `${path}/role`), role: "instructor" });
  expect(role()).toBe("instructor");

  await colleague.visitor.post(`${path}/access`, { access: "disabled" });
  expect((await visitor.post(`${path}/link`)).text).toContain("Enable the account first.");
});
