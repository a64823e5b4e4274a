import { expect, test } from "vitest";
import { describeInChromium, PHONE, useBrowser } from "../support/browser.ts";
import { madeUpProblem, useStandInSite } from "../support/stand-in.ts";

const SIGNATURE = "export function solve(points: Point[], triangles: Triangle[], queries: Point[]): (number | null)[];";

describeInChromium("what a student must be able to see", () => {
  const wide = madeUpProblem("wide");
  wide.files.set("statement.md", `\`\`\`ts\n${SIGNATURE}\n\`\`\``);
  const site = useStandInSite({ problems: [madeUpProblem("alpha"), wide] });
  const open = useBrowser(site);

  test("a long signature, at 1280 px", async () => {
    const page = await open({ viewport: { width: 1280, height: 800 } });
    await page.goto("/problems/wide");
    expect(await page.locator(".prose > pre").evaluate((pre) => pre.scrollWidth - pre.clientWidth)).toBe(0);
  });

  test("a new token, on a phone", async () => {
    const page = await open({ user: site.addUser(), viewport: { ...PHONE, height: 560 }, reducedMotion: "reduce" });
    await page.goto("/account");
    await page.getByLabel("Name for a new token").fill("phone");
    await page.getByRole("button", { name: "Create token" }).click();
    const isInView = (element) => {
      const { top, bottom } = element.getBoundingClientRect();
      return top >= 0 && bottom <= innerHeight;
    };
    await expect.poll(() => page.locator(".secret").evaluate(isInView), { timeout: 60_000 }).toBe(true);
  });

  test("the line that spent the steps, on a phone", async () => {
    const user = site.addUser();
    const { id } = await site.judged(user, "alpha", `${SIGNATURE} // too-slow`);
    const page = await open({ user, viewport: PHONE });
    await page.goto(`/submissions/${id}`);
    const [code, note] = await Promise.all(
      ["code", ".line-note"].map((part) => page.locator(`#line-1 ${part}`).boundingBox()),
    );
    expect([note.y + 1 > code.y + code.height, note.x < PHONE.width / 2]).toEqual([true, true]);
  });

  test("the problems that they filtered, after Back", async () => {
    const page = await open();
    await page.goto("/problems");
    await page.getByLabel("Filter the problems").fill("wide");
    await page.getByRole("link", { name: "Problem wide" }).click();
    await page.locator("#workbench").waitFor();
    await page.goBack();
    expect(await page.getByLabel("Filter the problems").inputValue()).toBe("wide");
    expect(await page.locator(".problem-name a:visible").allTextContents()).toEqual(["Problem wide"]);
  });
});
