import { expect, test } from "vitest";
import { describeInChromium, typeSource, useBrowser } from "../support/browser.ts";
import { useStandInSite } from "../support/stand-in.ts";

describeInChromium("a problem's page", () => {
  const site = useStandInSite();
  const open = useBrowser(site);
  const visit = async (path, role) => {
    const page = await open({ user: site.addUser(undefined, role) });
    await page.goto(path);
    return page;
  };
  const poll = (read) => expect.poll(read, { timeout: 60_000 });

  test("keeps my draft, and takes a file however it was saved", async () => {
    const page = await visit("/problems/alpha");
    const source = () => page.locator(".cm-content").innerText();
    expect(await source()).toContain("export function solve");
    await typeSource(page, "// my draft");
    await page.reload();
    expect(await source()).toBe("// my draft");

    const upload = (buffer) => page.locator("#upload").setInputFiles({ name: "a.ts", mimeType: "text/plain", buffer });
    await upload(Buffer.from("\uFEFF// Dvořák\r\n// two", "utf16le"));
    await poll(source).toBe("// Dvořák\n// two");
    await upload(Buffer.from("// caf\xe9", "latin1"));
    await poll(source).toBe("// café");
    await upload(Buffer.from([0x89, 0x50, 0, 0, 1, 2, 3]));
    expect(await page.getByRole("alert").textContent()).toContain("not text");
    expect(await source()).toBe("// café");
  });

  test("runs an input that is clicked or keyed onto the canvas", async () => {
    const page = await visit("/problems/gamma");
    await page.getByText("My own input").click();
    await page.getByRole("button", { name: "Clear" }).click();
    await page.locator("#canvas").click();
    await page.getByRole("button", { name: "Call locate" }).click();
    await page.mouse.move(0, 0);
    await page.locator("#canvas").press("ArrowRight");
    await page.locator("#canvas").press("Enter");
    const input = JSON.parse(await page.getByLabel("Input as JSON").inputValue());
    expect(input).toEqual({ args: [[[6, expect.any(Number)]]], calls: [["locate", [1, 0]]] });
    await page.getByRole("button", { name: "Run my input" }).click();
    expect(await page.locator("#runs .log").textContent()).toBe("<b>logged</b>");
    await page.getByLabel("Input as JSON").fill("{}");
    await page.getByRole("button", { name: "Run my input" }).click();
    expect(await page.getByRole("alert").textContent()).toBe("The input needs args.");
  });

  test("follows a submission test by test, without a reload", async () => {
    const page = await visit("/problems/alpha");
    const release = site.judge.hold();
    await page.getByRole("button", { name: "Submit" }).click();
    await page.getByText("1 of 2 tests done.").waitFor();
    await page.evaluate(() => Object.assign(window, { stayed: true }));
    release();
    await page.getByText("Where the steps went").waitFor();
    expect(await page.evaluate(() => window.stayed)).toBe(true);
  });

  test("turns a figure in space by key and by dragging", async () => {
    const page = await visit("/problems/alpha");
    const solid = page.locator(".spatial");
    const views = [await solid.innerHTML()];
    await solid.press("ArrowLeft");
    views.push(await solid.innerHTML());
    await solid.dragTo(solid, { targetPosition: { x: 20, y: 20 } });
    views.push(await solid.innerHTML());
    expect(new Set(views).size).toBe(3);
  });

  test("steps through an editorial's frames, and keeps the theme that I chose", async () => {
    const page = await visit("/problems/alpha/editorial", "instructor");
    await page.getByRole("button", { name: "Next" }).click();
    expect(await page.locator(".frame:visible figcaption").allTextContents()).toEqual(["Now point 1."]);
    await page.getByRole("button", { name: "Switch between light and dark" }).click();
    await page.reload();
    expect(await page.locator("html").getAttribute("data-theme")).toBe("dark");
  });
});
