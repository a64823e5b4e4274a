import { expect, test } from "vitest";
import { OPERATIONS } from "../../server/web/openapi/description.ts";
import { SCHEMAS } from "../../server/web/openapi/schemas.ts";
import { apiRoutes } from "../../server/web/routes/api.ts";
import { builtIn } from "../support/judge.ts";
import { eventually, useSite } from "../support/site.ts";

const site = useSite({ problems: ["sorted-hull", "range-1d"] });
const { files } = builtIn("sorted-hull");

test("the description has exactly the API's routes, and no reference leads nowhere", async () => {
  const { body } = await site.api("/openapi.json");
  const described = Object.entries(body.paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method} ${path}`),
  );
  const served = apiRoutes(site.context).stack.map(
    ({ route }) => `${Object.keys(route.methods)} ${route.path.replace(":id", "{id}")}`,
  );
  expect(described.sort()).toEqual(served.sort());
  const referenced = new Set(JSON.stringify(body).match(/(?<=#\/components\/schemas\/)\w+/g));
  expect(referenced).toEqual(new Set(Object.keys(body.components.schemas)));
});

test("real replies have the described status and fields, and no others", async () => {
  const { token } = site.addUser();
  const called = new Set();
  async function call(route, { id = "", query = "", body } = {}) {
    const operation = OPERATIONS[route];
    const path = route.split(" ")[1].replace("{id}", id) + query;
    const reply = await site.api(path, { token, body: body && SCHEMAS[operation.body].parse(body) });
    expect(reply.status, route).toBe(operation.status ?? 200);
    // Parsing drops the fields that aren't described.
    expect(SCHEMAS[operation.reply].parse(reply.body), route).toEqual(reply.body);
    if (!called.has(route))
      expect((await site.api(path, { body })).status === 401, route).toBe(operation.token === "needed");
    called.add(route);
    return reply.body;
  }

  const sources = [
    files.get("solutions/accepted/linked-chains.ts"),
    files.get("solutions/wrong-answer/pops-once.ts"),
    "export function solve() { null.x }",
  ];
  const ids = [];
  for (const source of sources)
    ids.push((await call("post /submissions", { body: { problem: "sorted-hull", source } })).id);
  expect((await call("get /submissions/{id}", { id: ids[2] })).status).toBe("queued");
  await call("get /submissions");
  for (const id of ids) {
    await eventually(async () =>
      expect((await site.api(`/submissions/${id}`, { token })).body.status).not.toBe("queued"),
    );
    await call("get /submissions/{id}", { id });
  }
  await eventually(() => expect(site.context.store.judgings.unfinished()).toEqual([]));
  for (const id of ids) await call("get /submissions/{id}", { id });
  for (const problem of ["sorted-hull", "range-1d"]) {
    const { starter, samples } = await call("get /problems/{id}", { id: problem });
    await call("post /runs", { body: { problem, source: starter, input: samples[0].input } });
  }
  for (const query of ["", "?problem=sorted-hull"]) expect(await call("get /leaderboard", { query })).toHaveLength(1);
  for (const route of ["get /me", "get /problems", "get /openapi.json"]) await call(route);
  expect(called).toEqual(new Set(Object.keys(OPERATIONS)));
  expect(SCHEMAS.Error.parse((await site.api("/problems/none")).body).error).toMatch(/no problem/);
});

test("the metrics count those submissions, and hold no address that a user chose", async () => {
  const admin = site.addUser(undefined, "admin");
  await site.guest().send("/reset/a-secret-link");
  const { text } = await site.guest().send("/metrics", { headers: { Authorization: `Bearer ${admin.token}` } });
  const lines = [
    'geojudge_verdicts_total{verdict="accepted"} 1',
    'geojudge_verdicts_total{verdict="judge-error"} 0',
    "geojudge_verdict_seconds_count 3",
    'geojudge_queue_waiting{lane="normal"} 0',
    "geojudge_worker_slots 1",
    'geojudge_http_request_seconds_count{method="POST",route="/api/v1/submissions",status="202"} 3',
  ];
  expect(text.split("\n")).toEqual(expect.arrayContaining(lines));
  expect(text).toMatch(/^process_resident_memory_bytes \d+$/m);
  expect(text).not.toContain("a-secret-link");
});
