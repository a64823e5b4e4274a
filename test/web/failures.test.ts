import { expect, test } from "vitest";
import { addCourse, hoursFromNow, submitAt } from "../support/classroom.ts";
import { inJavaScript } from "../support/paths.ts";
import { textOf } from "../support/site.ts";
import { useStandInSite } from "../support/stand-in.ts";

const site = useStandInSite();

test.each([
  ["an assignment", { late: [{ hours: 2, percent: 50 }] }, "2 solved · 1 solved too late"],
  ["a contest", { kind: "contest" }, "1 solved · 2 solved too late"],
])("%s counts too-late and waiting work apart", async (_name, terms, counts) => {
  const { store } = site.context;
  const course = addCourse(site);
  const id = course.set({ ...terms, dueAt: hoursFromNow(-4) });
  for (const hours of [-5, -3, -1])
    submitAt(store, course.enrol(`At ${hours}`), "alpha", "accepted", hoursFromNow(hours));
  store.judgings.open(store.submissions.add(course.enrol("Wendy").id, "alpha", inJavaScript("//")), "normal");
  course.enrol("Nobby");
  const { text } = await course.instructor.visitor.send(`/assignments/${id}/failures`);
  expect(textOf(text)).toContain(`${counts} · 0 stuck · 1 with no verdict yet · 1 not tried`);
});

test("each failure names who is stuck on it, and links to their latest submissions", async () => {
  const { store } = site.context;
  const course = addCourse(site);
  const { visitor } = course.instructor;
  const id = course.set();
  const submit = (name, ...verdicts) => {
    const user = course.enrol(name);
    return verdicts.map((verdict) => submitAt(store, user, "alpha", verdict)).at(-1);
  };
  const stuck = [..."ABCDEFG"].map((name) => submit(name, "wrong-answer", "wrong-answer"));
  submit("Solver", "wrong-answer", "accepted");
  submit("Slow", "wrong-answer", "too-slow");
  const { text } = await visitor.send(`/assignments/${id}/failures`);
  expect(textOf(text)).toMatch(
    /Wrong answer ladder\/circle 7 9 (\w , ){4}\w and 2 more .* Too slow ladder\/circle 1 1 Slow/,
  );
  const address = /href="([^"]+)">2 more/.exec(text)[1].replaceAll("&#x3D;", "=").replaceAll("&amp;", "&");
  const list = (await visitor.send(address)).text;
  expect([...list.matchAll(/href="\/submissions\/(\d+)"/g)].map(([, each]) => Number(each))).toEqual(
    stuck.toReversed(),
  );
});
