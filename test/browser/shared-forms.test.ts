import { expect, test } from "vitest";
import { accessibilityFaults, describeInChromium, useBrowser } from "../support/browser.ts";
import { addCourse, hoursFromNow, submitAt } from "../support/classroom.ts";
import { madeUpProblem, useStandInSite } from "../support/stand-in.ts";

async function press(page, name) {
  await Promise.all([page.waitForEvent("load"), page.getByRole("button", { name }).click()]);
}

const changesOn = (page) => page.locator(".stale-changes li").allInnerTexts();

describeInChromium("a course's forms", () => {
  const site = useStandInSite({
    problems: [
      ...["alpha", "beta"].map((id) => madeUpProblem(id)),
      ...["sphinx", "sphinx-2"].map((id) => madeUpProblem(id, { title: "Riddle" })),
    ],
  });
  const open = useBrowser(site);

  /** Two instructors of a course, each with the same page open. */
  async function openTwice(course, path) {
    const colleague = site.addUser(undefined, "instructor");
    site.context.store.courses.addStaff(course.id, colleague.id);
    const pages = [await open({ user: course.instructor }), await open({ user: colleague })];
    for (const page of pages) await page.goto(path);
    return pages;
  }

  test("a stale Edit form saves nothing, says what changed, and comes back with both people's changes", async () => {
    const course = addCourse(site);
    const id = course.set({ dueAt: Date.parse("2099-06-01T10:00Z"), notes: "One.\nTwo." });
    const [mine, theirs] = await openTwice(course, `/assignments/${id}/edit`);
    const stored = () => site.context.store.assignments.get(id);
    await theirs.getByLabel("Deadline").fill("2099-06-08T12:00");
    await theirs.getByLabel("Title").fill("Theirs");
    await theirs.getByLabel("Show counterexamples").uncheck();
    await theirs.getByRole("checkbox", { name: "Problem beta" }).check();
    await theirs.getByLabel("Points for Problem beta").fill("33");
    await press(theirs, "Save the assignment");
    const saved = stored();

    await mine.getByLabel("Title").fill('<b>"Mine"</b>');
    await mine.getByLabel("Credit for right but too slow").fill("40");
    await press(mine, "Save the assignment");
    expect(stored()).toEqual(saved);
    expect(await changesOn(mine)).toEqual([
      'The title was Homework and is now Theirs. Saving again replaces that with your <b>"Mine"</b>.',
      "The deadline was 2099-06-01 12:00 and is now 2099-06-08 12:00.",
      "Show counterexamples was ticked and is now not ticked.",
      "Problem beta (beta) was not ticked and is now ticked.",
      "The number of points for Problem beta (beta) was empty and is now 33.",
    ]);
    expect(await accessibilityFaults(mine)).toEqual([]);
    await press(mine, "Save the assignment");
    expect(stored()).toEqual({ ...saved, title: '<b>"Mine"</b>', slowCredit: 40 });
  });

  test("a form that Back brings up undoes nothing either", async () => {
    const course = addCourse(site);
    const id = course.set();
    const [mine, theirs] = await openTwice(course, `/assignments/${id}/edit`);
    await mine.getByLabel("Title").fill("Mine");
    await mine.goto("/courses");
    await theirs.getByLabel("Deadline").fill("2099-06-08T12:00");
    await theirs.getByLabel("Show counterexamples").uncheck();
    await press(theirs, "Save the assignment");
    await mine.goBack();
    await press(mine, "Save the assignment");
    expect(await changesOn(mine)).toHaveLength(2);
    await press(mine, "Save the assignment");
    const kept = { title: "Mine", dueAt: Date.parse("2099-06-08T10:00Z"), counterexamples: false };
    expect(site.context.store.assignments.get(id)).toMatchObject(kept);
  });

  test("so it is with the course's details and its join code", async () => {
    const course = addCourse(site);
    const [mine, theirs] = await openTwice(course, `/courses/${course.id}/settings`);
    const stored = () => site.context.store.courses.get(course.id);
    await theirs.getByLabel("Time zone").fill("Asia/Tokyo");
    await press(theirs, "Save the details");
    await mine.getByLabel("Title", { exact: true }).fill("Mine");
    await press(mine, "Save the details");
    expect(await changesOn(mine)).toEqual(["The time zone was Europe/Prague and is now Asia/Tokyo."]);
    await press(mine, "Save the details");
    expect(stored()).toMatchObject({ title: "Mine", timeZone: "Asia/Tokyo" });

    await press(theirs, "Turn it off");
    await press(mine, "Make a new code");
    expect(await changesOn(mine)).toEqual([`The join code was ${course.joinCode} and is now off.`]);
    expect(stored().joinCode).toBeNull();
  });

  test("so it is with a student's details and extension", async () => {
    const { store } = site.context;
    const course = addCourse(site);
    const [{ memberId }, assignment] = [course.enrol("Ann"), store.assignments.get(course.set())];
    const [mine, theirs] = await openTwice(course, `/courses/${course.id}/students/${memberId}`);
    await theirs.getByLabel("Student ID").fill("0048");
    await press(theirs, "Save the details");
    await mine.getByLabel("Email").fill("ann@example.edu");
    await press(mine, "Save the details");
    expect(await changesOn(mine)).toEqual(["The student ID was empty and is now 0048."]);
    await press(mine, "Save the details");
    expect(store.members.get(memberId)).toMatchObject({ email: "ann@example.edu", studentId: "0048" });

    for (const [page, until] of [
      [theirs, "2099-06-08T12:00"],
      [mine, "2099-06-02T12:00"],
    ]) {
      await page.getByText("Give an extension").click();
      await page.getByLabel("Their own deadline").fill(until);
      await press(page, "Save the extension");
    }
    expect(await changesOn(mine)).toEqual([expect.stringMatching(/now 2099-06-08 12:00.*your 2099-06-02 12:00/)]);
    expect(store.assignments.extensionOf(assignment, memberId)).toBe(Date.parse("2099-06-08T10:00Z"));
    await press(mine, "Save the extension");
    expect(store.assignments.extensionOf(assignment, memberId)).toBe(Date.parse("2099-06-02T10:00Z"));
  });

  test("an edit that would open a secret exam asks first, and the picker tells a fork from its original", async () => {
    const course = addCourse(site);
    const student = course.enrol("Ann");
    const problems = [{ id: "sphinx-2", points: 5 }];
    const id = course.set({ secret: true, opensAt: hoursFromNow(1), problems });
    const status = async () => (await student.visitor.send("/problems/sphinx-2")).status;
    const page = await open({ user: course.instructor });
    await page.goto(`/assignments/${id}/edit`);
    const picks = await page.locator(".pick", { hasText: "Riddle" }).allInnerTexts();
    expect(picks.map((text) => text.trim())).toEqual(["Riddle sphinx", "Riddle sphinx-2 hidden"]);
    for (const ticked of [false, true]) {
      await page.locator('[name="use:sphinx-2"]').setChecked(ticked);
      expect(await page.getByText("You have ticked a hidden problem.").isVisible()).toBe(ticked);
    }

    await page.getByLabel("Opens", { exact: true }).fill("2020-01-01T00:00");
    await press(page, "Save the assignment");
    await page.getByText("The course's students could open Riddle (sphinx-2) at once.").waitFor();
    await page.getByLabel("Yes, reveal this").check();
    await page.getByLabel("Keep its problems secret").uncheck();
    await press(page, "Save the assignment");
    await page.getByText("Everyone could open Riddle (sphinx-2) at once.").waitFor();
    expect([await status(), await accessibilityFaults(page)]).toEqual([404, []]);
    await page.getByLabel("Yes, reveal this").check();
    await press(page, "Save the assignment");
    expect(await status()).toBe(200);
  });

  test.each([
    ["contest", (_course, id) => `/assignments/${id}/edit`, "Delete Homework"],
    ["course", (course) => `/courses/${course.id}/settings`, "Delete the course"],
  ])("deleting a %s asks before it reveals frozen results", async (what, pathOf, button) => {
    const course = addCourse(site);
    const student = course.enrol("Ann");
    const id = course.set({ kind: "contest", freezesAt: hoursFromNow(-1) });
    submitAt(site.context.store, student, "alpha", "accepted");
    const points = async () => (await site.api("/me", student)).body.points;
    const page = await open({ user: course.instructor });
    await page.goto(pathOf(course, id));
    if (what === "course") await page.getByLabel("Type the course's title").fill(course.title);
    else await page.getByText("Delete the contest").click();
    await press(page, button);
    await page.getByText("The results that the freeze of Homework hides would be public.").waitFor();
    expect(await points()).toBe(0);
    await page.getByLabel("Yes, reveal this").check();
    await press(page, button);
    expect(await points()).toBe(10);
  });

  test("Enter in a field doesn't save a half-made assignment", async () => {
    const course = addCourse(site);
    const page = await open({ user: course.instructor });
    const stored = () => site.context.store.assignments.ofCourse(course.id);
    async function tickWithEnter(id, labels) {
      await page.evaluate(() => addEventListener("submit", () => Object.assign(window, { submitted: true })));
      await page.getByLabel("Filter the problems").fill(id);
      await page.getByRole("checkbox", { name: `Problem ${id}` }).check();
      for (const label of ["Filter the problems", `Points for Problem ${id}`, ...labels]) {
        await page.getByLabel(label).press("Enter");
        expect(await page.evaluate(() => "submitted" in window || !document.querySelector(".picker"))).toBe(false);
      }
      await press(page, "Save the assignment");
    }
    await page.goto(`/courses/${course.id}/assignments/new`);
    await page.getByLabel("Title").fill("Hulls");
    await tickWithEnter("alpha", ["Title"]);
    await page.goto(`/assignments/${stored()[0].id}/edit`);
    await tickWithEnter("beta", []);
    expect(stored().map(({ problems }) => problems.map(({ id }) => id))).toEqual([["alpha", "beta"]]);
  });
});
