import { expect, test } from "vitest";
import { MAX_SOURCE_BYTES } from "../../server/model/text/source.ts";
import { CHECKPOINT_MS, HISTORY_BYTES, VERSIONS_PER_KIND } from "../../server/store/solution-drafts.ts";
import { useStandInSite } from "../support/stand-in.ts";

const site = useStandInSite();

/** One user's draft, and tabs that save to it. */
function newDraft() {
  const { solutionDrafts } = site.context.store;
  const { id } = site.addUser();
  let sequence = 0;
  return {
    save: (tab, base, text, { now = 0, ...more } = {}) =>
      solutionDrafts.save(
        id,
        "alpha",
        { tab, base, text, language: "javascript", sequence: ++sequence, replaces: false, ...more },
        now,
      ),
    versions: () => solutionDrafts.history(id, "alpha").map(({ kind, text }) => `${kind} ${text}`),
  };
}

test("typing makes a version every few minutes, and a replacement keeps what was before it", () => {
  const { save, versions } = newDraft();
  save("one", "", "a");
  save("one", "a", "ab");
  expect(versions()).toEqual(["current ab"]);
  save("one", "ab", "abc", { now: CHECKPOINT_MS });
  save("one", "abc", "upload", { now: CHECKPOINT_MS, replaces: true });
  expect(versions()).toEqual(["current upload", "replaced abc", "checkpoint ab"]);
});

test("an older tab's typing is kept beside the newer draft, until it is chosen", () => {
  const { save, versions } = newDraft();
  save("old", "", "a");
  save("new", "a", "newer");
  save("old", "a", "a1");
  save("old", "a1", "a12");
  expect(versions()).toEqual(["conflict a12", "current newer", "checkpoint a"]);
  save("old", undefined, "a12", { replaces: true });
  expect(versions()).toEqual(["current a12", "conflict a12", "replaced newer", "checkpoint a"]);
});

test("a save that arrives late changes nothing", () => {
  const { save, versions } = newDraft();
  save("one", "a", "ab", { sequence: 2 });
  save("one", "", "a", { sequence: 1 });
  expect(versions()).toEqual(["current ab"]);
});

test("the history is short, and hours of typing don't push out a replaced draft", () => {
  const { save, versions } = newDraft();
  save("one", "", "precious");
  save("one", "precious", "0", { replaces: true });
  for (let step = 1; step < 30; step++) save("one", `${step - 1}`, `${step}`, { now: step * CHECKPOINT_MS });
  expect([versions().length, versions().at(-1)]).toEqual([VERSIONS_PER_KIND + 2, "replaced precious"]);
});

test("an account's earlier versions have a quota, which costs nobody a current draft", () => {
  const { solutionDrafts } = site.context.store;
  const neighbour = newDraft();
  for (const text of ["a", "b"]) neighbour.save("one", undefined, text, { replaces: true });
  const { id } = site.addUser();
  const fitting = HISTORY_BYTES / MAX_SOURCE_BYTES;
  const problems = Array.from({ length: fitting + 1 }, (_, index) => `problem-${index}`);
  for (const problem of problems) {
    for (const [sequence, text] of ["x".repeat(MAX_SOURCE_BYTES), "short"].entries()) {
      solutionDrafts.save(id, problem, { text, language: "javascript", tab: "one", sequence, replaces: true });
    }
  }
  const kinds = problems.map((problem) => solutionDrafts.history(id, problem).map(({ kind }) => kind));
  expect(kinds).toEqual([["current"], ...Array(fitting).fill(["current", "replaced"])]);
  expect(neighbour.versions()).toEqual(["current b", "replaced a"]);
});

const post = async ({ visitor }, body, problem = "alpha") =>
  visitor.send(`/problems/${problem}/draft`, {
    method: "POST",
    headers: { Accept: "application/json", "Content-Type": "application/json", "X-CSRF-Token": await visitor.csrf() },
    body: JSON.stringify({ tab: "one", sequence: 1, ...body }),
  });

test("a draft is in its owner's page as text, with its language, and in nobody else's", async () => {
  const owner = site.addUser();
  const saved = await post(owner, { text: "// </textarea> mine" });
  expect(JSON.parse(saved.text)).toMatchObject({ kind: "current", language: "javascript" });
  expect((await owner.visitor.send("/problems/alpha")).text).toContain("// &lt;/textarea&gt; mine</textarea>");
  for (const { visitor } of [site.addUser(undefined, "admin"), { visitor: site.guest() }]) {
    for (const path of ["", "/draft?history"]) {
      expect((await visitor.send(`/problems/alpha${path}`)).text).not.toMatch(/textarea(>|&gt;) mine/);
    }
  }
});

test.each([
  [{ text: "x".repeat(MAX_SOURCE_BYTES + 1) }, "alpha", 400, "the limit is 256 KiB"],
  [{ text: "x", language: "cobol" }, "alpha", 400, "There is no language"],
  [{ text: 7 }, "alpha", 400, "at text"],
  [{ text: "x" }, "nowhere", 404, "problem"],
])("a bad save is refused with the reason (%#)", async (body, problem, status, reason) => {
  const reply = await post(site.addUser(), body, problem);
  expect([reply.status, reply.text]).toEqual([status, expect.stringContaining(reason)]);
});
