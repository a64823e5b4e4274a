import { expect, test } from "vitest";
import { Catalogue } from "../../server/problems/catalogue/catalogue.ts";
import { InstalledProblems } from "../../server/problems/catalogue/installed.ts";
import { uploadZip } from "../authoring/support.ts";
import { SUM, sumFiles } from "../stdio/support.ts";
import {
  accessibilityFaults,
  describeInChromium,
  PHONE,
  submitFromEditor,
  typeSource,
  useBrowser,
} from "../support/browser.ts";
import { useScratch } from "../support/cli.ts";
import { useSite } from "../support/site.ts";
import { packageWith, zipOf } from "./support.ts";

const site = useSite({ catalogue: new Catalogue([], new InstalledProblems(useScratch())) });
const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><script>document.title = "ran"</script></svg>';

const upload = (user, zip, choices) => uploadZip(user, zip, { name: "own.zip", ...choices });

test("only staff upload, a draft stays private, and an id stays its owner's", async () => {
  const [owner, other, student] = ["instructor", "instructor", "student"].map((role) => site.addUser(undefined, role));
  const zip = await zipOf(sumFiles({ title: "<b>Own</b>" }));
  expect((await upload(student, zip)).status).toBe(403);
  expect((await upload(owner, "no zip")).error).toBe("Nothing was imported. own.zip is no zip, or is cut short.");

  const { report, html } = await upload(owner, zip, { draft: "yes" });
  expect(report).toMatchObject({ id: "own", format: "geojudge", state: "draft" });
  expect(html).not.toContain("<b>");
  expect((await student.visitor.send("/problems/own")).status).toBe(404);
  expect((await site.api("/submissions", { token: student.token, body: { problem: "own", source: SUM } })).status).toBe(
    404,
  );
  expect((await other.visitor.send("/import")).text).not.toContain("Own");
  expect((await upload(other, zip)).error).toContain("someone else's problem");

  expect((await upload(owner, zip)).report).toMatchObject({ version: 2, state: "published" });
  expect((await site.judged(student, "own", SUM)).verdict).toBe("accepted");
  expect((await student.visitor.send("/problems/own/editorial")).text).toContain("no editorial");
});

test("an image that the problem lacks keeps it a draft", async () => {
  const zip = await zipOf(sumFiles({}, { "statement.md": "![A map](map.png)" }), "mapless/");
  const { report } = await upload(site.addUser(undefined, "admin"), zip);
  expect(report.failures[0].message).toContain("The image map.png is not among the problem's files");
});

describeInChromium("in the browser", () => {
  const open = useBrowser(site);

  test("an instructor uploads a package, reads it, runs typed input and submits", async () => {
    const files = packageWith({
      "problem_statement/problem.en.tex": "Add. \\includegraphics{map}",
      "problem_statement/map.svg": SVG,
    });
    const page = await open({ user: site.addUser(undefined, "instructor"), viewport: PHONE });
    await page.goto("/import");
    await page
      .getByLabel("Zip")
      .setInputFiles({ name: "adder.zip", mimeType: "application/zip", buffer: await zipOf(files) });
    await page.getByRole("button", { name: "Import" }).click();
    await page.getByRole("link", { name: "Open its page" }).click();

    await page.locator(".cm-content").waitFor();
    expect(await page.locator(".prose img").evaluate((image) => image.naturalWidth)).toBe(40);
    expect(await page.locator(".sample pre").allTextContents()).toEqual(["1 2\n", "3\n"]);
    expect(await page.locator(".prose").textContent()).toMatch(/Each allows 2 s of CPU time.*Licence\s*CC0/s);
    expect(await accessibilityFaults(page)).toEqual([]);
    await typeSource(page, SUM);
    await page.getByRole("button", { name: "Use as my input" }).click();
    await page.getByLabel("Standard input").fill("30 4");
    await page.getByRole("button", { name: "Run my input" }).click();
    expect(await page.locator(".run .badge").textContent()).toBe("Not checked");
    expect(await page.locator(".run pre").allTextContents()).toEqual(["30 4\n", "34\n"]);
    expect(await submitFromEditor(page)).toBe("accepted");
  });
});
