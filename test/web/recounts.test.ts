// An upgrade changes problems' versions. The boards of fewest steps then refill themselves, and nothing else changes.
import { expect, test, vi } from "vitest";
import { refillBoards } from "../../server/queue/refill-boards.ts";
import { inJavaScript } from "../support/paths.ts";
import { eventually } from "../support/site.ts";
import { StandInJudge, useStandInSite } from "../support/stand-in.ts";

const judge = new StandInJudge();
const site = useStandInSite({ judge });

test("each solver's best solution that is still accepted comes back, and no verdict or point moves", async () => {
  const { store, dispatcher, visibleProblems } = site.context;
  const [ann, bob, cyd] = ["ann", "bob", "cyd"].map((name) => store.users.add(name, "student", "none"));
  const sources = [
    [ann, "steps=30"],
    [ann, "steps=10"],
    [bob, "steps=5 slipped"],
    [bob, "steps=20"],
    [cyd, "steps=1 slipped"],
    [cyd, "wrong-answer"],
  ];
  for (const [{ id }, text] of sources) await dispatcher.submit(id, "alpha", inJavaScript(text));
  await eventually(() => expect(store.judgings.areAllDone()).toBe(true));
  const board = async () =>
    store.rankings
      .bySteps("alpha", await judge.versions(), { page: 1, perPage: 9 })
      .rows.map(({ name, steps }) => [name, steps]);
  const stored = () => ["results", "reports", "standings"].map((table) => store.db.all(`SELECT * FROM ${table}`));
  const before = stored();
  expect(await board()).toEqual([
    ["cyd", 1],
    ["bob", 5],
    ["ann", 10],
  ]);

  judge.version = "p2";
  judge.overrule = (source) => (source.includes("slipped") ? "too-slow" : undefined);
  expect(await board()).toEqual([]);
  const judged = vi.spyOn(judge, "judge");
  const refill = () =>
    refillBoards({ store, dispatcher, judge, problems: visibleProblems, signal: new AbortController().signal });
  await refill();
  expect(await board()).toEqual([
    ["ann", 10],
    ["bob", 20],
  ]);
  expect(judged.mock.calls.map(([, source]) => source)).toEqual([
    "steps=1 slipped",
    "steps=5 slipped",
    "steps=20",
    "steps=10",
  ]);
  expect(stored()).toEqual(before);

  await refill();
  expect(judged).toHaveBeenCalledTimes(4);
  for (const [{ id }, text] of [
    [ann, "steps=15"],
    [bob, "steps=7"],
  ])
    await dispatcher.submit(id, "alpha", inJavaScript(text));
  await eventually(async () =>
    expect(await board()).toEqual([
      ["bob", 7],
      ["ann", 10],
    ]),
  );
});
