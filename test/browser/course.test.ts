import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  accessibilityFaults,
  describeInChromium,
  submitFromEditor,
  typeSource,
  useBrowser,
} from "../support/browser.ts";
import { inCodePage } from "../support/classroom.ts";
import { PASSWORD } from "../support/site.ts";
import { useStandInSite } from "../support/stand-in.ts";

const ROSTER =
  "Geometrie 2030\r\n\r\nFirst name;Surname;E-mail\r\nŽofie;Dvořáková;zofie@example.edu\r\n=Ota;Novák;ota@example.edu\r\nJan;Malý;jan.maly\r\n";

const press = (page, name) => page.getByRole("button", { name }).click();
const follow = (page, name) => page.getByRole("link", { name, exact: true }).first().click();

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), follow(page, name)]);
  return readFileSync(await file.path(), "utf8");
}

describeInChromium("a course", () => {
  const site = useStandInSite();
  const open = useBrowser(site);

  test("from roster to gradebook", async () => {
    const staff = await open({ user: site.addUser("lecturer", "instructor"), timezoneId: "Europe/Prague" });
    await staff.goto("/courses");
    await staff.getByLabel("Title").fill("Geometry");
    await press(staff, "Create the course");

    await follow(staff, "Students");
    await follow(staff, "Import a roster");
    const buffer = inCodePage(ROSTER, "windows-1250");
    await staff.getByLabel("CSV file").setInputFiles({ name: "class.csv", mimeType: "text/csv", buffer });
    await press(staff, "Preview");
    await staff.getByText('Row 6, Jan Malý: "jan.maly" is not an email address.').waitFor();
    for (const [encoding, name] of [
      ["windows-1252", "Žofie Dvoøáková"],
      ["windows-1250", "Žofie Dvořáková"],
    ]) {
      await staff.getByLabel(encoding).click();
      await staff.getByRole("rowheader", { name }).waitFor();
    }
    expect(await accessibilityFaults(staff)).toEqual([]);
    await press(staff, "Import 2 students, skip 1");
    const [link] = /http\S+/.exec(await download(staff, "Download the links"));
    expect(await accessibilityFaults(staff)).toEqual([]);

    await follow(staff, "Assignments");
    await follow(staff, "New assignment");
    await staff.getByLabel("Title").fill("Hulls");
    await staff.getByLabel("Deadline").fill("2099-06-01T23:59");
    await staff.getByLabel("Credit for right but too slow").fill("25");
    for (const id of ["alpha", "beta"]) await staff.getByRole("checkbox", { name: `Problem ${id}` }).check();
    await staff.getByLabel("Points for Problem beta").fill("30");
    await press(staff, "Save the assignment");
    await staff.getByText("Mon 1 Jun 2099, 23:59 CEST").waitFor();

    const student = await open();
    await student.goto(link);
    await student.getByLabel("User name").fill("sofa");
    await student.getByLabel("Password").fill(PASSWORD);
    await press(student, "Create my account and join");
    for (const [id, verdict] of [
      ["alpha", "accepted"],
      ["beta", "too-slow"],
    ]) {
      for (const name of ["Courses", "Geometry", "Hulls", `Problem ${id}`]) await follow(student, name);
      await typeSource(student, `// ${verdict}`);
      expect(await submitFromEditor(student)).toBe(verdict);
    }

    for (const name of ["Geometry", "Gradebook"]) await follow(staff, name);
    expect(await staff.getByRole("row", { name: "Žofie" }).innerText()).toMatch(/^Žofie Dvořáková\s+17.5\s+17.5$/);
    expect((await download(staff, "Download CSV")).split("\r\n")).toEqual([
      "\uFEFFName,Email,Student ID,Login,Account,Hulls (40),Total",
      "Žofie Dvořáková,zofie@example.edu,,,sofa,17.5,17.5",
      "'=Ota Novák,ota@example.edu,,,,0,0",
      "",
    ]);
  });
});
