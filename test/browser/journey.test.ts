import { expect, test } from "vitest";
import {
  accessibilityFaults,
  describeInChromium,
  submitFromEditor,
  typeSource,
  useBrowser,
} from "../support/browser.ts";
import { PASSWORD, useSite } from "../support/site.ts";

describeInChromium("a student's first hour, with the real judge", () => {
  const site = useSite();
  const open = useBrowser(site);

  test("wrong, too slow, accepted, and onto the leaderboard", async () => {
    const { files } = site.catalogue.get("monotone-chain");
    const page = await open();
    const click = (name) => page.getByRole("link", { name }).first().click();
    await page.goto("/problems/monotone-chain");
    await click("Register");
    await page.getByLabel("User name").fill("žofie");
    await page.getByLabel("Password").fill(PASSWORD);
    await page.getByRole("button", { name: "Register" }).click();

    await typeSource(page, files.get("solutions/wrong-answer/keeps-collinear.ts"));
    expect(await submitFromEditor(page)).toBe("wrong-answer");
    await page.locator("#counterexample .role-fault").first().waitFor({ state: "attached" });
    await click("Load as my input");
    await page.getByRole("button", { name: "Run my input" }).click();
    expect(await page.locator("#runs .badge").textContent()).toBe("Wrong answer");
    expect(JSON.parse(await page.getByLabel("Input as JSON").inputValue()).args[0].length).toBeLessThanOrEqual(10);

    await typeSource(page, files.get("solutions/too-slow/gift-wrapping.ts"));
    expect(await submitFromEditor(page)).toBe("too-slow");
    expect(await page.locator(".verdict .message").textContent()).toContain("n log n");
    await page.locator(".line.heat-3").first().waitFor();
    expect(await page.locator("svg.plot.over").count()).toBeGreaterThan(0);
    expect(await accessibilityFaults(page)).toEqual([]);

    await click("Edit this solution");
    await typeSource(page, files.get("solutions/accepted/graham-with-objects.ts"));
    expect(await submitFromEditor(page)).toBe("accepted");
    await click("Leaderboard");
    expect(await page.locator("tr.own").innerText()).toMatch(/^1\s+žofie you\s+1\s+\d+0$/);
  });
});
