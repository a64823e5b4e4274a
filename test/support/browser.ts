import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished } from "vitest";

const CANDIDATES = [process.env.CHROMIUM, "/usr/bin/chromium", "/usr/bin/chromium-browser", "/usr/bin/google-chrome"];
const executablePath = CANDIDATES.find((path) => path && existsSync(path));

const QUIET = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

export const WIDE = { width: 1360, height: 900 };
export const PHONE = { width: 375, height: 740 };

/** A suite that needs Chromium. Without it the suite is skipped, except in CI, where it fails. */
export function describeInChromium(name, suite) {
  const skipped = !executablePath && !process.env.CI;
  if (skipped) console.warn(`Skipping "${name}": install Chromium, or name its program in CHROMIUM.`);
  describe.skipIf(skipped)(name, suite);
}

/** Returns a function that opens a page. A script error or a breach of the content security policy fails the test. */
export function useBrowser(site) {
  let browser: Browser;
  beforeAll(async () => {
    if (!executablePath) throw new Error("Chromium is missing. Install it, or name its program in CHROMIUM.");
    browser = await chromium.launch({ executablePath, args: QUIET });
  });
  afterAll(() => browser?.close());

  return async ({ user, ...options } = {}) => {
    const context = await browser.newContext({ baseURL: site.url, viewport: WIDE, ...options });
    context.setDefaultTimeout(120_000);
    if (user) await context.addCookies([{ name: "geojudge", value: user.session, url: site.url }]);
    const page = await context.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()));
    page.on("request", (request) => request.url().startsWith(site.url) || faults.push(`fetched ${request.url()}`));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    return page;
  };
}

/** Replaces the editor's text. */
export async function typeSource(page, source) {
  await page.locator(".cm-content").click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(source);
}

/** Submits what is in the editor, and returns the verdict once the page shows it. */
export async function submitFromEditor(page) {
  await page.getByRole("button", { name: "Submit" }).click();
  return page.locator("[data-verdict]").getAttribute("data-verdict");
}

/** What axe-core finds wrong with the page, by all its rules or only some, and whether it scrolls sideways. */
export async function accessibilityFaults(page, only) {
  if (!(await page.evaluate(() => "axe" in window))) {
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"));
  }
  return page.evaluate(async (runOnly) => {
    const { violations } = await axe.run({ runOnly, resultTypes: ["violations"], preload: false });
    const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].target} ${nodes[0].failureSummary}`);
    return document.documentElement.scrollWidth > innerWidth ? [...found, "the page scrolls sideways"] : found;
  }, only);
}
