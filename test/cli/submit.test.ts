import { expect, test } from "vitest";
import { useCli } from "../support/cli.ts";
import { builtIn } from "../support/judge.ts";
import { freePort } from "../support/processes.ts";
import { useSite } from "../support/site.ts";

const site = useSite({ problems: ["sorted-hull"] });
const { geojudge, write } = useCli();
const { files } = builtIn("sorted-hull");
const wrong = write("wrong.ts", files.get("solutions/wrong-answer/pops-once.ts"));

const submit = (...args) => geojudge("submit", "--server", site.url, "--token", site.addUser().token, ...args);

test("an accepted solution exits 0, even when it was saved as UTF-16", async () => {
  const file = write("right.ts", Buffer.from(`\uFEFF${files.get("solutions/accepted/linked-chains.ts")}`, "utf16le"));
  const { code, json } = await submit("sorted-hull", file, "--json", "--no-explain");
  expect([code, json()]).toMatchObject([0, { verdict: "accepted", url: `${site.url}/submissions/1` }]);
});

test("a wrong one exits 1, with its counterexample", async () => {
  const { code, stdout } = await submit("sorted-hull", wrong);
  expect([code, stdout]).toEqual([1, expect.stringMatching(/^Submitted: .*\nwrong-answer: .*smallest failing input/s)]);
});

test("each mistake is named, and exits 2", async () => {
  const refusals = [
    [await submit("no-such", wrong), /no problem called "no-such"/],
    [await submit("sorted-hull", wrong, "--token", "stale"), /token/],
    [await submit("sorted-hull", wrong, "--token", ""), /Make a token at/],
    [await submit("sorted-hull", wrong, "--server", "localhost"), /site's address/],
    [
      await submit("sorted-hull", wrong, "--server", `http://127.0.0.1:${await freePort()}`),
      /can't be reached.*ECONNREFUSED/,
    ],
  ];
  for (const [{ code, stderr }, reason] of refusals) expect([code, stderr]).toEqual([2, expect.stringMatching(reason)]);
});
