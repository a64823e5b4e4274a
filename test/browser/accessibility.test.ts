import { expect, test } from "vitest";
import { accessibilityFaults, describeInChromium, PHONE, useBrowser, WIDE } from "../support/browser.ts";
import { useStandInSite } from "../support/stand-in.ts";

describeInChromium("axe", () => {
  const site = useStandInSite();
  const open = useBrowser(site);

  test.each([
    ["wide and light", { viewport: WIDE, colorScheme: "light" }],
    ["on a phone and dark", { viewport: PHONE, colorScheme: "dark" }],
  ])("finds nothing on any page, %s", async (_, options) => {
    const user = site.addUser();
    const verdicts = [];
    for (const verdict of ["accepted", "too-slow", "wrong-answer"]) {
      verdicts.push(`/submissions/${(await site.judged(user, "gamma", `// ${verdict}`)).id}`);
    }
    const tabs = ["", "/editorial", "/leaderboard"].map((tab) => `/problems/gamma${tab}`);
    const visits = [
      [undefined, ["/", "/login", "/register", new URL(site.setupUrl).pathname, "/nowhere"]],
      [user, ["/problems", ...tabs, ...verdicts, "/submissions", "/leaderboard", "/account", `/users/${user.name}`]],
    ];
    for (const [visitor, paths] of visits) {
      const page = await open({ user: visitor, ...options });
      for (const path of paths) {
        await page.goto(path);
        expect.soft(await accessibilityFaults(page), path).toEqual([]);
      }
    }
  });
});
