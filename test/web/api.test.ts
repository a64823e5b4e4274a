import { expect, test } from "vitest";
import { MAX_SOURCE_BYTES } from "../../server/model/text/source.ts";
import { eventually } from "../support/site.ts";
import { useStandInSite } from "../support/stand-in.ts";

const site = useStandInSite({ rateLimits: { submissionsPerAccount: 5 } });
const submit = ({ token }, source, problem = "alpha") => site.api("/submissions", { token, body: { problem, source } });

test("health and problems need no token", async () => {
  expect((await site.guest().send("/healthz")).text).toBe('{"status":"ok"}');
  const { body } = await site.api("/problems");
  expect(body.map(({ id, kind, points, bounds }) => [id, kind, points, bounds])).toEqual([
    ["alpha", "batch", 10, "O(n log n)"],
    ["beta", "batch", 20, "O(n log n)"],
    ["gamma", "online", 30, "build O(n), locate O(log n) a call"],
  ]);
  expect((await site.api("/problems/alpha")).body).toMatchObject({ samples: [{ answer: [0, 1, 2] }] });
  expect((await site.api("/problems/delta")).status).toBe(404);
  expect((await site.api("/nothing")).body).toEqual({ error: "The API has no such route." });
});

test("a submission is queued, runs test by test, and is done", async () => {
  const user = site.addUser();
  const read = async (id) => (await site.api(`/submissions/${id}`, user)).body;
  const release = site.judge.hold();
  const [first, second] = [await submit(user, "// wrong-answer"), await submit(user, "// steps=42")];
  expect([first.status, first.headers.get("Location")]).toEqual([202, `/api/v1/submissions/${first.body.id}`]);
  await eventually(async () =>
    expect(await read(first.body.id)).toMatchObject({
      status: "running",
      verdict: null,
      tests: [{ name: "sample/1" }],
    }),
  );
  expect(await read(second.body.id)).toMatchObject({ status: "queued", place: 1 });
  release();
  await eventually(async () => {
    expect(await read(first.body.id)).toMatchObject({ verdict: "wrong-answer", counterexample: { answer: [0, 1] } });
    expect(await read(second.body.id)).toMatchObject({ status: "done", steps: 42, explaining: false });
  });
  const { body, headers } = await site.api("/submissions?perPage=1", user);
  expect(body).toMatchObject([{ id: second.body.id, verdict: "accepted" }]);
  expect(headers.get("X-Total-Count")).toBe("2");
  expect(headers.get("Link")).toBe('</api/v1/submissions?perPage=1&page=2>; rel="next"');
});

test("?wait holds the reply until the verdict, or for so many seconds", async () => {
  const user = site.addUser();
  const release = site.judge.hold();
  const { id } = (await submit(user, "// steps=42")).body;
  const read = (wait, reader = user) => site.api(`/submissions/${id}?wait=${wait}`, reader);
  const patient = [read(30), read(30)];
  expect((await read(1)).body).toMatchObject({ status: "running" });
  expect((await read(30, site.addUser())).status).toBe(404);
  expect((await read(31)).body).toEqual({ error: "wait must be a whole number from 1 to 30." });
  release();
  for (const reply of [...patient, read(30)]) expect((await reply).body).toMatchObject({ status: "done", steps: 42 });
});

test.each([
  ["empty", " \r\n", 400, "The source is empty."],
  ["too large", "x".repeat(MAX_SOURCE_BYTES + 1), 400, "too large"],
  ["far too large", "x".repeat(3_000_000), 413, "too large"],
  ["not text", "PK\x03\x04\0\0", 400, "not text"],
  ["a number", 7, 400, '"source" is a string'],
])("source that is %s is refused with the reason", async (_, source, status, message) => {
  const user = site.addUser();
  expect(await submit(user, source)).toMatchObject({ status, body: { error: expect.stringContaining(message) } });
  expect((await site.api("/submissions", user)).body).toEqual([]);
});

test("a malformed request names its fault", async () => {
  const { token } = site.addUser();
  expect((await site.api("/submissions", { token, body: "{" })).body.error).toContain("not valid JSON");
  expect((await submit({ token }, "x", "delta")).body.error).toContain('no problem called "delta"');
  expect((await submit({}, "x")).status).toBe(401);
  expect((await site.api("/leaderboard?page=0")).body.error).toContain("page must be a whole number");
  expect((await site.api("/submissions/1e3", { token })).status).toBe(404);
});

test("a byte-order mark and CRLF are cleaned away", async () => {
  expect((await site.judged(site.addUser(), "alpha", "\uFEFF// a\r\n// b\r\n")).source).toBe("// a\n// b\n");
});

test("one student's flood is refused, and their neighbour's submission is not", async () => {
  const flooder = site.addUser();
  const statuses = [];
  for (let count = 0; count < 6; count++) statuses.push((await submit(flooder, "// compile-error")).status);
  expect(statuses).toEqual([202, 202, 202, 202, 202, 429]);
  expect((await submit(site.addUser(), "// compile-error")).status).toBe(202);
});

test("a run gives the answer and the log, or the reason why its input is invalid", async () => {
  const { token } = site.addUser();
  const run = (input) => site.api("/runs", { token, body: { problem: "alpha", source: "x", input } });
  expect((await run({ args: [[]] })).body).toMatchObject({ answer: [0, 1], log: "<b>logged</b>" });
  expect(await run({})).toMatchObject({ status: 400, body: { error: "The input needs args." } });
  expect((await run(JSON.parse("[".repeat(50) + "]".repeat(50)))).body.error).toContain("nested more than 16");
  expect((await run({ args: ["x".repeat(300_000)] })).status).toBe(413);
});

test("a submission has a language, which is JavaScript unless it names a known one", async () => {
  const { token } = site.addUser();
  const send = (path, language) =>
    site.api(path, { token, body: { problem: "alpha", source: "// accepted", input: { args: [] }, language } });
  for (const language of [undefined, "javascript"]) {
    const { id } = (await send("/submissions", language)).body;
    expect((await site.api(`/submissions/${id}`, { token })).body.language).toBe("javascript");
  }
  expect((await site.api("/submissions", { token })).body.map(({ language }) => language)).toEqual([
    "javascript",
    "javascript",
  ]);
  for (const path of ["/submissions", "/runs"]) {
    const error = 'There is no language "cobol". The languages are: javascript.';
    expect(await send(path, "cobol")).toMatchObject({ status: 400, body: { error } });
  }
});
