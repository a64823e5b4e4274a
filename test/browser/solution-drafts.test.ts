import { expect, onTestFinished, test, vi } from "vitest";
import { hashPassword } from "../../server/accounts/passwords.ts";
import { accessibilityFaults, describeInChromium, typeSource, useBrowser } from "../support/browser.ts";
import { PASSWORD } from "../support/site.ts";
import { useStandInSite } from "../support/stand-in.ts";

describeInChromium("a student's draft", () => {
  const site = useStandInSite();
  const open = useBrowser(site);
  const PROBLEM = "/problems/alpha";
  const poll = (read) => expect.poll(read, { timeout: 60_000 });
  const source = (page) => page.locator(".cm-content").innerText();
  const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
  const stored = ({ id }) => site.context.store.solutionDrafts.current(id, "alpha")?.text;
  const history = ({ id }) => site.context.store.solutionDrafts.history(id, "alpha").map(({ text }) => text);

  async function visit(user) {
    const page = await open({ user });
    await page.goto(PROBLEM);
    return page;
  }

  function userWithDraft(text) {
    const user = site.addUser();
    const save = { text, language: "javascript", tab: "elsewhere", sequence: 1, replaces: false };
    site.context.store.solutionDrafts.save(user.id, "alpha", save);
    return user;
  }

  async function logIn(page, { id, name }, next) {
    site.context.store.users.setPasswordHash(id, await hashPassword(PASSWORD));
    await page.goto(`/login?next=${next}`);
    await page.getByLabel("User name").fill(name);
    await page.getByLabel("Password").fill(PASSWORD);
    await press(page, "Log in");
    await page.waitForURL(`**${next}`);
  }

  async function logOut(page) {
    await page.locator(".menu summary").click();
    await press(page, "Log out");
    await page.waitForURL(`${site.url}/`);
  }

  test.each([PROBLEM, "/courses"])("written as a guest follows me to %s, and not the next person", async (next) => {
    const [ann, bob] = [userWithDraft("// Ann's draft"), site.addUser()];
    const page = await visit();
    await typeSource(page, "// written as a guest");
    await page.reload();
    expect(await source(page)).toBe("// written as a guest");
    await logIn(page, ann, next);
    if (next === PROBLEM) await page.getByText("This is what you wrote before logging in.").waitFor();
    await poll(() => history(ann)).toEqual(["// written as a guest", "// Ann's draft"]);
    await logOut(page);
    await page.goto(PROBLEM);
    expect(await source(page)).toContain("export function solve");
    await logIn(page, bob, PROBLEM);
    expect([await source(page), history(bob)]).toEqual([expect.stringContaining("export function solve"), []]);
  });

  test("isn't overwritten by a keystroke in an older tab, where I can choose either", async () => {
    const user = userWithDraft("// first");
    const [older, newer] = [await visit(user), await visit(user)];
    await typeSource(newer, "// an hour's work");
    await poll(() => stored(user)).toBe("// an hour's work");
    await older.locator(".cm-content").press("x");
    await older.getByText("You have saved a newer draft").waitFor();
    expect(stored(user)).toBe("// an hour's work");
    expect(await accessibilityFaults(older)).toEqual([]);
    await press(older, "Load the newer draft");
    await poll(() => source(older)).toBe("// an hour's work");
    expect(history(user)).toContain("x// first");

    await typeSource(older, "// better");
    await poll(() => stored(user)).toBe("// better");
    await typeSource(newer, "// best");
    await press(newer, "Keep this one");
    await poll(() => stored(user)).toBe("// best");
    expect(history(user)).toContain("// better");
  });

  test("can be restored after Start over, an upload, a paste and Edit this solution", async () => {
    const user = site.addUser();
    const { id } = await site.judged(user, "alpha", "// submitted");
    const page = await visit(user);
    const file = { name: "a.js", mimeType: "text/plain", buffer: Buffer.from("// uploaded") };
    await typeSource(page, "// before Start over");
    await press(page, "Start over");
    await typeSource(page, "// before the upload");
    await page.locator("#upload").setInputFiles(file);
    await page.getByText("Loaded a.js.").waitFor();
    await typeSource(page, "// before Edit");
    await page.goto(`${PROBLEM}?edit=${id}`);
    await poll(() => stored(user)).toBe("// submitted");

    const elsewhere = await visit(user);
    await elsewhere.locator("#draft-history > summary").click();
    const lost = ["// before Start over", "// before the upload", "// uploaded", "// before Edit"];
    await poll(() => elsewhere.locator("#draft-versions pre").allTextContents()).toEqual(expect.arrayContaining(lost));
    await elsewhere.locator("#draft-versions li", { hasText: lost[0] }).getByRole("button").click();
    await poll(() => [stored(user), history(user).includes("// submitted")]).toEqual([lost[0], true]);
    expect(await source(elsewhere)).toBe(lost[0]);
  });

  test("is named as other code than the one that failed on a counterexample", async () => {
    const user = userWithDraft("// my fix");
    const { id } = await site.judged(user, "alpha", "// wrong-answer");
    const page = await open({ user });
    await page.goto(`/submissions/${id}`);
    await page.getByRole("link", { name: "Load as my input" }).click();
    await page.getByText(`It differs from submission ${id}`).waitFor();
    expect(await source(page)).toBe("// my fix");
    await press(page, `Load submission ${id}`);
    await poll(() => history(user)).toEqual(["// wrong-answer", "// my fix"]);
  });

  test("waits in the browser while the server can't store it", async () => {
    const user = userWithDraft("// first");
    const page = await visit(user);
    const failing = vi.spyOn(site.context.store.solutionDrafts, "save").mockImplementation(() => {
      throw Object.assign(new Error("The disk is full."), { code: "SQLITE_FULL" });
    });
    onTestFinished(() => failing.mockRestore());
    await typeSource(page, "// typed offline");
    await page.getByText("It is kept in this browser meanwhile.").waitFor();
    await page.reload();
    await page.getByText("It is kept in this browser meanwhile.").waitFor();
    expect([await source(page), stored(user)]).toEqual(["// typed offline", "// first"]);
    failing.mockRestore();
    await page.goto("/problems");
    await poll(() => stored(user)).toBe("// typed offline");
    await poll(() => page.evaluate(() => localStorage.length)).toBe(0);
  });

  test("says that I am logged out, and saves once I have logged in again in another tab", async () => {
    const user = site.addUser();
    const page = await visit(user);
    const other = await page.context().newPage();
    await other.goto("/problems");
    await logOut(other);
    await typeSource(page, "// typed while logged out");
    await page.getByText("You are logged out.").waitFor();
    await logIn(other, user, "/courses");
    await page.getByText("Draft saved").waitFor();
    expect(stored(user)).toBe("// typed while logged out");
    await logOut(page);
  });

  test("that an earlier release kept in the browser reaches the server, and displaces none", async () => {
    const user = userWithDraft("// on the server");
    const page = await visit(user);
    await page.evaluate((name) => {
      for (const id of ["alpha", "beta"]) localStorage.setItem(`geojudge/source/${id}/${name}`, `// old ${id}`);
    }, user.name);
    await page.goto("/problems/beta");
    expect(await source(page)).toBe("// old beta");
    await poll(() => history(user)).toEqual(["// old alpha", "// on the server"]);
    expect(stored(user)).toBe("// on the server");
  });
});
