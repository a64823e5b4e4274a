import { expect, test } from "vitest";
import { describeInChromium, PHONE, useBrowser } from "../support/browser.ts";
import { addCourse, submitAt } from "../support/classroom.ts";
import { madeUpProblem, useStandInSite } from "../support/stand-in.ts";

const IDS = Array.from({ length: 12 }, (_, index) => `p${index}`);

describeInChromium("tables of grades", () => {
  const site = useStandInSite({ problems: IDS.map((id) => madeUpProblem(id)) });
  const open = useBrowser(site);

  test("keep the total in view however many columns they have", async () => {
    const course = addCourse(site);
    const problems = IDS.map((id) => ({ id, points: 10 }));
    const [id] = IDS.map(() => course.set({ title: "Triangulations", problems }));
    const student = course.enrol("Žofie Dvořáková");
    for (const problem of IDS) submitAt(site.context.store, student, problem, "too-slow");
    for (const viewport of [{ width: 1280, height: 800 }, PHONE]) {
      const page = await open({ user: course.instructor, viewport });
      for (const path of [`/assignments/${id}/grades`, `/courses/${course.id}/gradebook`]) {
        await page.goto(path);
        const [sheet, table, total] = await Promise.all(
          [".sheet", ".sheet table", "tbody td:last-child"].map((selector) => page.locator(selector).boundingBox()),
        );
        expect(table.width).toBeGreaterThan(sheet.width);
        expect(total.x + total.width).toBeLessThanOrEqual(sheet.x + sheet.width);
      }
    }
  });
});
