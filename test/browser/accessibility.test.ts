import { beforeAll, describe, expect, test } from "vitest";
import { accessibilityFaults, describeInChromium, PHONE, useBrowser, WIDE } from "../support/browser.ts";
import { addTerm } from "../support/classroom.ts";
import { useStandInSite } from "../support/stand-in.ts";
import { ACCESS, addressOf, fetchAs } from "../web/access.ts";

/** The rules whose outcome can depend on the width or the theme. */
const VISUAL = ["color-contrast", "link-in-text-block", "scrollable-region-focusable"];

describeInChromium("axe", () => {
  const site = useStandInSite();
  const open = useBrowser(site);

  /** Loads each page once, and looks at it wide and light, then on a phone and dark. */
  async function check(user, paths) {
    const page = await open({ user });
    for (const path of paths) {
      await page.setViewportSize(WIDE);
      await page.emulateMedia({ colorScheme: "light" });
      await page.goto(path);
      expect.soft(await accessibilityFaults(page), path).toEqual([]);
      await page.setViewportSize(PHONE);
      await page.emulateMedia({ colorScheme: "dark" });
      expect.soft(await accessibilityFaults(page, VISUAL), `${path} on a phone`).toEqual([]);
    }
  }

  test("finds nothing on the pages of a new site", () =>
    check(undefined, [new URL(site.setupUrl).pathname, "/nowhere"]));

  describe("in mid-term", () => {
    let term: ReturnType<typeof addTerm>;
    beforeAll(() => {
      term = addTerm(site);
    });

    const roles = ["guest", "author", "admin"];
    test.each(roles)("finds nothing on the pages that %s is the first to reach", async (role) => {
      const person = term.people[role];
      const paths = [];
      for (const [route, audience] of Object.entries(ACCESS)) {
        if (!route.startsWith("GET ") || roles.find((each) => audience.includes(each)) !== role) continue;
        const path = await addressOf(route, term);
        if ((await fetchAs(person, path)).headers.get("Content-Type")?.includes("html")) paths.push(path);
      }
      expect(paths.length).toBeGreaterThan(8);
      await check(person.session && person, paths);
    });

    test("finds nothing on the pages that explain a verdict", async () => {
      const { author } = term.people;
      const paths = ["/problems/gamma"];
      for (const verdict of ["too-slow", "wrong-answer"]) {
        paths.push(`/submissions/${(await site.judged(author, "gamma", `// ${verdict}`)).id}`);
      }
      await check(author, paths);
    });
  });
});
