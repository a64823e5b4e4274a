import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { beforeAll, expect, test } from "vitest";
import { contentsOf, zipOf } from "../../server/problems/authoring/zip.ts";
import { readProblem } from "../../server/problems/importing/read.ts";
import { templateOf } from "../../server/problems/scaffold/templates.ts";
import { problemOf, SUM, Tab, uploadZip } from "../authoring/support.ts";
import { OTHER_PACKAGE, PACKAGE, packageWith, unzip, zipOf as zipPackage } from "../icpc/support.ts";
import { accessibilityFaults, describeInChromium, PHONE, useBrowser } from "../support/browser.ts";
import { useSite } from "../support/site.ts";

describeInChromium("authoring", () => {
  const site = useSite({ problems: [problemOf("sum", SUM)] });
  const openPage = useBrowser(site);
  // A spinner would keep the processor busy while a test waits.
  const open = (options) => openPage({ ...options, reducedMotion: "reduce" });
  beforeAll(() => {
    site.catalogue.installed = site.context.authoring.installed;
  });

  const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
  const editor = (page) => page.locator(".pane:visible :is(.cm-content, textarea)");
  const standing = (page, label) => page.locator("#standing", { hasText: label }).waitFor();
  const showing = (page, path) => page.locator(`[data-path="${path}"][aria-pressed="true"]`).waitFor();

  async function type(page, text) {
    await editor(page).click();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(text);
  }

  test("takes an instructor from a template to a published problem", async () => {
    const page = await open({ user: site.addUser("ada", "instructor") });
    page.on("dialog", (dialog) => dialog.accept());
    await page.goto("/drafts");
    await page.getByLabel("Id").fill("skyline");
    await press(page, "Start the draft");

    await showing(page, "statement.md");
    await type(page, "Find the skyline of $n^2 \\le {{limits.n}}$ towers.");
    await page.locator("#preview p", { hasText: "Find the skyline" }).locator(".katex").waitFor();
    await press(page, "Inputs");
    await page.locator("#preview section", { hasText: "ladder/staircase" }).locator("svg").waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);

    await press(page, "brute.ts");
    await showing(page, "brute.ts");
    await press(page, "Delete");
    await page.locator('[data-path="brute.ts"]').waitFor({ state: "detached" });
    await press(page, "Verify");
    await page.locator("#checks li.working", { hasText: "Checking" }).waitFor();
    await standing(page, "Verification failed");
    expect(await page.locator("#checks").innerText()).toContain("Add brute.ts.");
    expect(await page.locator("#publish").isDisabled()).toBe(true);
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.getByLabel("Name of a new file").fill("slow.ts");
    await press(page, "Add a file");
    await showing(page, "slow.ts");
    await type(page, templateOf("batch").files.get("brute.ts"));
    await page.getByLabel("Name of this file").fill("brute.ts");
    await press(page, "Rename");
    await press(page, "Verify");
    await standing(page, "Verified");
    await press(page, "Publish");
    await standing(page, "Published as version 1");
    await page.setViewportSize(PHONE);
    expect(await accessibilityFaults(page)).toEqual([]);
    expect((await site.guest().send("/problems/skyline")).text).toContain("Find the skyline");

    await page.getByRole("link", { name: "Versions" }).click();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByLabel("Download version 1").click(),
    ]);
    const { problem } = await readProblem(
      await unzip(readFileSync(await download.path()), download.suggestedFilename()),
    );
    expect(problem).toEqual(site.catalogue.get("skyline"));
  });

  test("imports a zip, and withdraws the problem", async () => {
    const page = await open({ user: site.addUser("cy", "instructor") });
    const zip = await buffer(zipOf("brought", contentsOf(problemOf("brought", SUM))));
    await page.goto("/import");
    await page.getByLabel("Zip").setInputFiles({ name: "brought.zip", mimeType: "application/zip", buffer: zip });
    await press(page, "Import");
    await page.getByRole("heading", { name: "Sum is published" }).waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.goto("/versions/brought");
    await page.getByText("Withdraw the problem").click();
    await press(page, "Withdraw brought");
    await page.getByRole("button", { name: "Offer it again" }).waitFor();
    expect((await site.guest().send("/problems/brought")).status).toBe(404);
  });

  const chooseZip = async (page, name, files) =>
    page.getByLabel("Zip").setInputFiles({ name, mimeType: "application/zip", buffer: await zipPackage(files) });

  test("keeps the import form's choices after a check and a reload, and asks before replacing a problem", async () => {
    const page = await open({ user: site.addUser(undefined, "instructor") });
    await page.goto("/import");
    await chooseZip(page, "package.zip", PACKAGE);
    await page.getByLabel("Id", { exact: true }).fill("final");
    await page.getByLabel("Only check it").check();
    await page.getByLabel("Hide it from students").check();
    await page.getByRole("button", { name: "Import", exact: true }).dblclick();
    await page.getByRole("heading", { name: "Sum is a draft" }).waitFor();
    const choices = () =>
      page.$$eval("#import-id, [type=checkbox]", (all) => all.map((each) => each.checked || each.value));
    expect(await choices()).toEqual(["final", true, true]);
    await page.reload();
    expect(await choices()).toEqual(["final", true, true]);

    await page.getByLabel("Only check it").uncheck();
    await chooseZip(page, "package.zip", OTHER_PACKAGE);
    await press(page, "Import");
    await page.getByText('this package is "Area"').waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.getByRole("button", { name: "Replace it" }).dblclick();
    await page.getByRole("heading", { name: "Area is published" }).waitFor();
    expect(site.catalogue.installed.versionsOf("final")).toEqual([2, 1]);
    expect((await site.guest().send("/problems/final")).status).toBe(404);
  });

  test("keeps a draft hidden through a reload, and when an older tab publishes it with a double click", async () => {
    const user = site.addUser(undefined, "instructor");
    const tab = await Tab.start(user, "quiz", "problem:sum");
    await tab.verify();
    const [older, page] = [await open({ user }), await open({ user })];
    for (const each of [older, page]) await each.goto(tab.path);
    await page.getByLabel("Hide from students").check();
    await page.locator("#saving", { hasText: /^Saved/ }).waitFor();
    await page.reload();
    expect(await page.getByLabel("Hide from students").isChecked()).toBe(true);

    expect(await older.getByLabel("Hide from students").isChecked()).toBe(false);
    await older.locator("#publish").dblclick();
    await standing(older, "Published as version 1");
    await press(older, "problem.json");
    await showing(older, "problem.json");
    expect(site.catalogue.installed.versionsOf("quiz")).toEqual([1]);
    expect((await site.guest().send("/problems/quiz")).status).toBe(404);
  });

  test("asks before publishing an import that was held back", async () => {
    const user = site.addUser(undefined, "instructor");
    await uploadZip(user, await zipPackage(packageWith({ "problem.yaml": "embargo_until: 2999-01-01" }), "early/"));
    const page = await open({ user });
    await page.goto("/versions/early");
    await page.getByText("under embargo").waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await press(page, "Edit version 1");
    await page.getByText("under embargo").waitFor();
    await press(page, "Verify");
    await standing(page, "Verified");
    const [dialog] = await Promise.all([
      page.waitForEvent("dialog").then(async (each) => each.dismiss().then(() => each)),
      press(page, "Publish"),
    ]);
    expect(dialog.message()).toContain("under embargo");
    await press(page, "problem.json");
    await showing(page, "problem.json");
    expect(site.catalogue.get("early")).toBeUndefined();
    page.once("dialog", (each) => each.accept());
    await press(page, "Publish");
    await standing(page, "Published");
    expect(site.catalogue.get("early")).toBeDefined();
  });

  test("uploads screenshots, and goes on after a file that it refuses", async () => {
    const user = site.addUser(undefined, "instructor");
    const tab = await Tab.start(user, "pictures", "problem:sum");
    const page = await open({ user });
    await page.goto(tab.path);
    await showing(page, "statement.md");
    await page.getByLabel("Name of a new file").fill("figures");
    const names = ["Screenshot 2026-12-24 at 10.15.png", "notes.docx", "Screenshot 10:16.png"];
    await page
      .locator("#upload")
      .setInputFiles(names.map((name) => ({ name, mimeType: "image/png", buffer: Buffer.from(name) })));
    await page.locator("#fault", { hasText: "notes.docx was not uploaded" }).waitFor();
    expect(
      (await tab.send("state")).files.map(({ path }) => path).filter((path) => path.startsWith("figures")),
    ).toEqual(["figures/Screenshot 10-16.png", "figures/Screenshot 2026-12-24 at 10.15.png"]);
  });

  test("lets the author choose when two tabs edit one file, and outlasts a lost connection", async () => {
    const user = site.addUser("bob", "instructor");
    const other = await Tab.start(user, "two-tabs", "problem:sum");
    const stored = async () => (await other.read("statement.md")).text;
    const page = await open({ user });
    await page.goto(other.path);
    await showing(page, "statement.md");
    for (const [choice, kept] of [
      ["Take the other", "Theirs"],
      ["Keep my text", "Mine"],
    ]) {
      await page.context().setOffline(true);
      await type(page, `Mine: ${choice}`);
      await page.locator("#fault", { hasText: "not saved yet" }).waitFor();
      await other.write("statement.md", `Theirs: ${choice}`);
      await page.context().setOffline(false);
      await page.locator("#conflict").waitFor();
      expect([await stored(), await editor(page).inputValue()]).toEqual([`Theirs: ${choice}`, `Mine: ${choice}`]);
      await press(page, choice);
      await page.locator("#conflict").waitFor({ state: "hidden" });
      expect([await stored(), await editor(page).inputValue()]).toEqual([`${kept}: ${choice}`, `${kept}: ${choice}`]);
    }
  });

  test("says that the author is logged out, and saves once they have logged in again in another tab", async () => {
    const user = site.addUser(undefined, "instructor");
    const draft = await Tab.start(user, "logged-out", "problem:sum");
    const page = await open({ user });
    await page.goto(draft.path);
    await showing(page, "statement.md");
    await page.context().clearCookies();
    await type(page, "Typed while logged out");
    await page.locator("#fault", { hasText: "You are logged out." }).waitFor();
    const value = site.context.accounts.startSession(user);
    await page.context().addCookies([{ name: "geojudge", value, url: site.url }]);
    await page.locator("#fault").waitFor({ state: "hidden" });
    expect((await draft.read("statement.md")).text).toBe("Typed while logged out");
  });

  test("shows an author's markup as text, in previews and in checks", async () => {
    const user = site.addUser("eve", "instructor");
    const tab = await Tab.start(user, "markup", "template:batch");
    const markup = '</svg><img src=x onerror="window.ran=1"><script>window.ran=1</script>';
    const quoted = JSON.stringify(markup);
    const definition = (await tab.read("problem.ts")).text
      .replace(/note: ".*"/, `note: ${quoted}`)
      .replace("...draw.points(points),", `draw.text([0, 0], ${quoted}),`)
      .replace("vertical:", `${quoted}: () => { throw new Error(${quoted}); }, vertical:`)
      .replace("samples:", `figures: { f: () => [{ caption: ${quoted}, panels: [[draw.point([0, 0])]] }] }, samples:`);
    await tab.write("problem.ts", definition);
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" onload="top.ran=1"><script>top.ran=1</script></svg>';
    await tab.write(
      "statement.md",
      `${markup} [a](javascript:ran=1) $\\href{javascript:ran=1}{a}$ ![a](a.svg)\n\n{{figure f}}`,
    );
    const page = await open({ user });
    await page.goto(tab.path);
    await showing(page, "statement.md");
    await page.locator("#upload").setInputFiles({ name: "a.svg", mimeType: "image/svg+xml", buffer: Buffer.from(svg) });
    await page.locator('#preview img[src^="data:image/svg"]').waitFor();
    for (const [button, place] of [
      ["Statement", "#preview .sample svg"],
      ["Inputs", "#preview .generated .notice"],
      ["Verify", '#checks [data-check="small tests"]'],
    ]) {
      await press(page, button);
      await page.locator(place, { hasText: "onerror" }).waitFor();
      expect(await page.locator('.draft-editor :is(script, [onerror], [onload], [href^="javascript"])').count()).toBe(
        0,
      );
    }
    expect(await page.evaluate("window.ran")).toBeUndefined();
  });
});
