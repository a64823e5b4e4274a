import { describe, expect, test } from "vitest";
import { PASSWORD, textOf } from "../support/site.ts";
import { useStandInSite } from "../support/stand-in.ts";

const site = useStandInSite({ rateLimits: { failedLoginsPerAccount: 2 } });
const isLoggedIn = async (visitor) => (await visitor.send("/account")).status === 200;

test("the setup link makes one admin, once", async () => {
  const path = new URL(site.setupUrl).pathname;
  expect((await site.guest().send("/setup/guess")).status).toBe(404);
  expect((await site.guest().post(path, { name: "root", password: PASSWORD })).status).toBe(303);
  expect(site.context.store.users.named("root").role).toBe("admin");
  expect((await site.guest().post(path, { name: "second", password: PASSWORD })).status).toBe(404);
  expect(site.context.accounts.issueSetupSecret()).toBeUndefined();
});

test("a student registers, logs out, logs in and changes the password", async () => {
  const [first, second] = [site.guest(), site.guest()];
  const registered = await first.post("/register", { name: "Žofie", password: PASSWORD, role: "admin" });
  expect(registered.headers.get("Set-Cookie")).toMatch(/HttpOnly.*SameSite=Lax/);
  const { users } = site.context.store;
  expect(users.named("žofie").role).toBe("student");
  expect(users.passwordHash(users.named("žofie").id)).toMatch(/^scrypt\$32768\$/);

  const oldCookie = first.cookie;
  await first.post("/logout");
  first.cookie = oldCookie;
  expect(await isLoggedIn(first)).toBe(false);

  const entered = await first.post("/login", {
    name: " ŽOFIE ".normalize("NFD"),
    password: PASSWORD,
    next: "/account",
  });
  expect(entered.location).toBe("/account");
  await second.post("/login", { name: "Žofie", password: PASSWORD });
  const refused = await first.post("/account/password", { current: "not it", password: "a new password" });
  expect(refused.text).toContain("The current password is wrong.");
  await first.post("/account/password", { current: PASSWORD, password: "a new password" });
  expect([await isLoggedIn(first), await isLoggedIn(second)]).toEqual([true, false]);
  expect((await second.post("/login", { name: "Žofie", password: PASSWORD })).status).toBe(400);
  expect((await second.post("/login", { name: "Žofie", password: "a new password" })).status).toBe(303);
});

test.each([
  ["", PASSWORD, "Choose a user name."],
  ["<b>", PASSWORD, "starts with a letter or a digit"],
  ["x".repeat(41), PASSWORD, "at most 40 characters"],
  ["brief", "short", "at least 8 characters"],
  ["TAKEN", PASSWORD, "is taken"],
])("registering as %j says what is wrong", async (name, password, message) => {
  site.context.store.users.add("taken", "student", "none");
  const { status, text } = await site.guest().post("/register", { name, password });
  expect([status, text.includes("<b>")]).toEqual([400, false]);
  expect(text).toContain(message);
});

test.each(["//example.com", "/\\example.com", "https://example.com/"])("logging in never leads to %s", async (next) => {
  const { location } = await site.addUser().visitor.send(`/login?next=${encodeURIComponent(next)}`);
  expect(location).toBe("/problems");
});

test("failed logins lock one account, and not the class behind the same address", async () => {
  const attempt = (name) => site.guest().post("/login", { name, password: "wrong password" });
  expect([(await attempt("ann")).status, (await attempt("ANN")).status]).toEqual([400, 400]);
  const locked = await attempt("ann");
  expect([locked.status, locked.headers.has("Retry-After")]).toEqual([429, true]);
  expect((await attempt("bob")).status).toBe(400);
});

test("a token is shown once, is stored as a hash, and works until its owner revokes it", async () => {
  const [{ id, name, visitor }, other] = [site.addUser(), site.addUser()];
  const [token] = /gj_[\w-]+/.exec((await visitor.post("/account/tokens", { label: "<i>laptop" })).text);
  const { text } = await visitor.send("/account");
  expect([text.includes(token), text.includes("<i>")]).toEqual([false, false]);
  expect(JSON.stringify(site.context.store.db.all("SELECT * FROM credentials"))).not.toContain(token);
  const revoke = `/account/tokens/${site.context.store.credentials.list("token", id)[0].id}/revoke`;
  await other.visitor.post(revoke);
  expect((await site.api("/me", { token })).body.name).toBe(name);
  await visitor.post(revoke);
  expect((await site.api("/me", { token })).status).toBe(401);
});

describe("a form is refused", () => {
  test("without its token, with another visitor's, or from another site", async () => {
    const { visitor } = site.addUser();
    const refusals = [
      await visitor.post("/logout", { csrf: "" }),
      await visitor.post("/logout", { csrf: await site.guest().csrf() }),
      await visitor.post("/logout", {}, { "Sec-Fetch-Site": "cross-site" }),
    ];
    expect(refusals.map(({ status }) => status)).toEqual([403, 403, 403]);
    expect(textOf(refusals[0].text)).toContain("Reload the page");
    expect(await isLoggedIn(visitor)).toBe(true);
  });

  test("by the API, which takes no cookie", async () => {
    expect((await site.addUser().visitor.send("/api/v1/me")).status).toBe(401);
  });
});

test("pages carry a strict content security policy", async () => {
  const policy = (await site.guest().send("/")).headers.get("Content-Security-Policy");
  expect(policy).toContain("default-src 'none';script-src 'self';");
  expect(policy).not.toContain("unsafe");
});
