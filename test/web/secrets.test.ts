import { expect, test } from "vitest";
import { addCourse, hoursFromNow } from "../support/classroom.ts";
import { madeUpProblem, useStandInSite } from "../support/stand-in.ts";

const site = useStandInSite({ problems: ["alpha", "sphinx", "oracle"].map((id) => madeUpProblem(id)) });

const statusOf = async ({ visitor }, path) => (await visitor.send(path)).status;

const examOn = (id, more = {}) => ({ kind: "contest", secret: true, problems: [{ id, points: 0 }], ...more });

test("an instructor who has lost the role loses the course's secret problems", async () => {
  const { users } = site.context.store;
  const { instructor, set } = addCourse(site);
  set(examOn("sphinx", { opensAt: hoursFromNow(1) }));
  expect(await statusOf(instructor, "/problems/sphinx")).toBe(200);
  users.update({ ...users.get(instructor.id), role: "student" });
  expect(await statusOf(instructor, "/problems/sphinx")).toBe(404);
});
