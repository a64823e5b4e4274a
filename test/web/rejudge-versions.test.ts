import { expect, test } from "vitest";
import { problemOf, SUM } from "../authoring/support.ts";
import { eventually, textOf, useSite } from "../support/site.ts";

const site = useSite({ problems: [] });

const SOLUTION = `const [a, b] = require("fs").readFileSync(0, "utf8").split(" ").map(Number); console.log(a + b);`;

test("a rejudge on an old version is neither applied nor reused", async () => {
  const { store, authoring } = site.context;
  site.catalogue.installed = authoring.installed;
  const author = site.addUser(undefined, "instructor");
  const { visitor } = author;
  const publish = (answer) =>
    authoring.installed.install(problemOf("sum", { ...SUM, "tests/secret/1.ans": answer }), {
      state: "published",
      by: author.id,
    });
  const ask = async () => (await visitor.post("/problems/sum/rejudge")).location;
  const waitFor = (path, words) =>
    eventually(async () => expect(textOf((await visitor.send(path)).text)).toContain(words));

  await publish("5\n");
  const { id, verdict } = await site.judged(author, "sum", SOLUTION);
  expect(verdict).toBe("wrong-answer");
  await publish("6\n");
  const stale = await ask();
  await waitFor(stale, "0 verdicts would change");
  expect(await ask()).toBe(stale);

  await publish("4\n");
  const { status, text } = await visitor.post(`${stale}/apply`);
  expect(status).toBe(400);
  expect(text).toMatch(/Nothing was applied.*Out of date.*formaction="\/problems\/sum\/rejudge"/s);
  const fresh = await ask();
  await waitFor(fresh, "1 verdict would change");
  await waitFor(stale, "Replaced");
  for (const path of [fresh, stale]) await visitor.post(`${path}/apply`);
  expect(store.submissions.get(id).verdict).toBe("accepted");
});
