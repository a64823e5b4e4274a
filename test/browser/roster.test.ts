import { expect, test } from "vitest";
import { importRoster } from "../../server/classroom/enrolment.ts";
import { accessibilityFaults, describeInChromium, PHONE, useBrowser } from "../support/browser.ts";
import { addCourse, inCodePage, person } from "../support/classroom.ts";
import { useStandInSite } from "../support/stand-in.ts";

const press = (page, name) => page.getByRole("button", { name }).click();
const follow = (page, name) => page.getByRole("link", { name, exact: true }).first().click();

describeInChromium("a roster", () => {
  const site = useStandInSite();
  const open = useBrowser(site);

  async function openCourse() {
    const course = addCourse(site);
    const rows = [person("Ann Zeman", { studentId: "0048" }), person("Bob Adler", { studentId: "0049" })];
    const { invitations } = importRoster(site.context.store, course, rows, "");
    const staff = await open({ user: course.instructor, viewport: PHONE });
    await staff.goto(`/courses/${course.id}/students`);
    return { course, staff, link: invitations[0].link };
  }

  test("in a code page is read as detected, or in any other that the instructor chooses", async () => {
    const { course, staff } = await openCourse();
    await follow(staff, "Import a roster");
    const buffer = inCodePage("Name\nRenée Example\nJosé Sample", "macintosh");
    await staff.getByLabel("CSV file").setInputFiles({ name: "class.csv", mimeType: "text/csv", buffer });
    await press(staff, "Preview");
    await staff.getByRole("rowheader", { name: "Renée Example" }).waitFor();
    await staff.getByText("The file is read as macintosh").click();
    expect(await accessibilityFaults(staff)).toEqual([]);
    await staff.getByLabel("cp850").click();
    await staff.getByRole("rowheader", { name: "RenÄe Example" }).waitFor();
    await press(staff, "Import 2 students");
    await staff.getByText("Imported: 2 new").waitFor();
    expect(site.context.store.members.all(course.id).map(({ name }) => name)).toContain("RenÄe Example");
  });

  test("its links are cancelled only after a confirmation", async () => {
    const { staff, link } = await openCourse();
    const status = async () => (await site.guest().send(link)).status;
    await press(staff, "New links for the 2 not joined");
    await staff.getByRole("heading", { name: "Cancel 2 links?" }).waitFor();
    expect(await accessibilityFaults(staff)).toEqual([]);
    await follow(staff, "Change nothing");
    await follow(staff, "Ann Zeman");
    await press(staff, "Make a new one-time link");
    await staff.getByRole("heading", { name: "Cancel the earlier link?" }).waitFor();
    expect(await status()).toBe(200);
    await press(staff, "Cancel it and make a new one");
    await staff.locator(".secret").waitFor();
    expect(await status()).toBe(404);
  });

  test("a student who mistypes their ID is asked, and the instructor merges and unlinks", async () => {
    const { course, staff } = await openCourse();
    const rows = () => site.context.store.members.all(course.id).map(({ studentId, account }) => [studentId, account]);
    const student = await open({ user: site.addUser("annie") });
    await student.goto(`/join?code=${course.joinCode}`);
    await student.getByLabel("Full name").fill("Ann Zeman");
    for (const [id, message] of [
      ["49", "under another name"],
      ["84", "a name like yours"],
    ]) {
      await student.getByLabel("Student ID").fill(id);
      await press(student, "Join");
      await student.getByText(message).waitFor();
    }
    await student.getByLabel("add me as another student").check();
    await press(student, "Join");
    await student.getByRole("heading", { name: course.title }).waitFor();

    await staff.reload();
    expect(await accessibilityFaults(staff)).toEqual([]);
    await follow(staff, "Compare and merge");
    await staff.getByText("Whose details are right?").waitFor();
    expect(await accessibilityFaults(staff)).toEqual([]);
    await press(staff, "Merge the rows");
    await staff.getByText("Logs in as annie").waitFor();
    expect(rows()).toEqual([
      ["0049", null],
      ["0048", "annie"],
    ]);

    await follow(staff, "Merge with another row");
    await staff.getByLabel("Find a name").fill("adler");
    await press(staff, "Search");
    await follow(staff, "Bob Adler");
    await follow(staff, "Change nothing");
    await staff.getByText("Unlink the account").click();
    await press(staff, "Unlink annie");
    await staff.getByText("Has not joined yet").waitFor();
    expect(rows().map(([, account]) => account)).toEqual([null, null]);
  });
});
