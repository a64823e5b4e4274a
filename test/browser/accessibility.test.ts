import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { VIEWS_FOLDER } from "../../server/web/templates.ts";
import { problemOf, SUM } from "../authoring/support.ts";
import { accessibilityFaults, describeInChromium, PHONE, useBrowser, WIDE } from "../support/browser.ts";
import { addTerm } from "../support/classroom.ts";
import { useStandInSite } from "../support/stand-in.ts";
import { ACCESS, addressOf, fetchAs } from "../web/access.ts";

/** The rules whose outcome can depend on the width or the theme. */
const VISUAL = ["color-contrast", "link-in-text-block", "scrollable-region-focusable"];

/** Templates that are no page. Those of a draft need the real judge, so authoring.test.ts runs axe on them. */
const PARTS = /^(partials\/|layout\.|authoring\/draft-(checks|preview)\.)/;

/** The kinds of element in a page's own part. */
const markupOf = (html) => /<main.*<\/main>/s.exec(html)[0].match(/<\w+( class="[^"]*")?/g);

const press = (page, name) => page.getByRole("button", { name }).first().click();

describeInChromium("axe", () => {
  const site = useStandInSite();
  const openPage = useBrowser(site);
  const open = (user) => openPage({ user, reducedMotion: "reduce" });
  const checkedViews = new Set();

  /** Looks at the page as it stands, with all that folds unfolded: wide and light, then on a phone and dark. */
  async function check(page) {
    await page.waitForLoadState();
    const view = await page.evaluate(() => {
      for (const details of document.querySelectorAll("main details")) details.open = true;
      return /view-(\S+)/.exec(document.body.className)[1];
    });
    checkedViews.add(view);
    expect.soft(await accessibilityFaults(page), page.url()).toEqual([]);
    await page.setViewportSize(PHONE);
    await page.emulateMedia({ colorScheme: "dark" });
    expect.soft(await accessibilityFaults(page, VISUAL), `${page.url()} on a phone`).toEqual([]);
    await page.setViewportSize(WIDE);
    await page.emulateMedia({ colorScheme: "light" });
  }

  async function checkAll(user, paths) {
    const page = await open(user);
    for (const path of paths) {
      await page.goto(path);
      await check(page);
    }
  }

  test("finds nothing on the pages of a new site", () =>
    checkAll(undefined, [new URL(site.setupUrl).pathname, "/nowhere", "/leaderboard", "/problems/alpha/editorial"]));

  describe("in mid-term", () => {
    let term: ReturnType<typeof addTerm>;
    beforeAll(() => {
      term = addTerm(site);
    });

    const seen = new Set();
    test.each(["guest", "author", "admin"])("finds nothing on each page that shows %s something new", async (role) => {
      const person = term.people[role];
      const paths = [];
      for (const [route, audience] of Object.entries(ACCESS)) {
        if (!route.startsWith("GET ") || !audience.includes(role)) continue;
        const path = (await addressOf(route, term)).replace(/\/file$/, "/file?path=problem.json");
        const { status, headers, text } = await fetchAs(person, path);
        if (status === 303 || !headers.get("Content-Type").includes("html")) continue;
        // An error page must not pass for the route's own.
        expect(status, path).toBe(200);
        const before = seen.size;
        for (const element of markupOf(text)) seen.add(`${route} ${element}`);
        if (seen.size > before) paths.push(path);
      }
      expect(paths.length).toBeGreaterThan(8);
      await checkAll(person.session && person, paths);
    });

    test("finds nothing on the pages that explain a verdict, or wait for one", async () => {
      const { author } = term.people;
      const paths = [];
      for (const verdict of ["accepted", "too-slow", "wrong-answer", "compile-error"]) {
        paths.push(`/submissions/${(await site.judged(author, "gamma", `// ${verdict}`)).id}`);
      }
      const release = site.judge.hold();
      for (const source of ["// running", "// queued"]) {
        const { body } = await site.api("/submissions", { ...author, body: { problem: "gamma", source } });
        paths.push(`/submissions/${body.id}`);
      }
      await checkAll(author, paths).finally(release);
    });

    test("finds nothing after a run, a new token or a mistake in a form", async () => {
      const page = await open(term.people.author);
      for (const [path, fields, button, outcome] of [
        ["/problems/gamma", {}, "Run samples", "#runs .badge"],
        ["/account", { label: "laptop" }, "Create", ".secret"],
        ["/join", { code: "WRONG", name: "Ann" }, "Join", ".notice.bad"],
      ]) {
        await page.goto(path);
        for (const [name, value] of Object.entries(fields)) await page.locator(`[name=${name}]`).fill(value);
        await press(page, button);
        await page.locator(outcome).first().waitFor();
        await check(page);
      }
    });

    test("finds nothing on the pages that answer an instructor's forms", async () => {
      const page = await open(term.people.instructor);
      const course = `/courses/${term.course.id}`;
      await page.goto(`${course}/roster`);
      await page.locator("[name=text]").fill("Name,Email\nIva Malá,iva@example.edu\nJan Malý,jan.maly");
      for (const [button, view] of [
        ["Preview", "roster-preview"],
        ["Import 1", "invitations"],
      ]) {
        await press(page, button);
        await page.locator(`.view-${view}`).waitFor();
        await check(page);
      }
      await page.goto(`${course}/students`);
      await press(page, "New links");
      await page.locator(".view-replace-links").waitFor();
      await check(page);
      await page.goto(`${course}/students/${term.values.member}`);
      await press(page, "Make a password reset link");
      await page.locator(".secret").waitFor();
      await check(page);
    });

    test("finds nothing on a contest's pages, or on a hidden or withdrawn problem's", async () => {
      const { instructor } = term.people;
      const { installed, visibility } = site.context.authoring;
      for (const id of ["hidden", "withdrawn"]) {
        await installed.install(problemOf(id, SUM), { state: "published", by: instructor.id, hidden: true });
      }
      visibility.setWithdrawn("withdrawn", true);
      const contest = `/assignments/${term.contest}`;
      await checkAll(instructor, [contest, `${contest}/edit`, "/versions/hidden", "/versions/withdrawn"]);
    });
  });

  test("has by now seen every page that there is a template for", () => {
    const files = readdirSync(VIEWS_FOLDER, { recursive: true }).filter((path) => path.endsWith(".hbs"));
    const views = files.filter((path) => !PARTS.test(path)).map((path) => basename(path, ".hbs"));
    expect([...checkedViews].sort()).toEqual(views.sort());
  });
});
