// What each release stored and offered, as it recorded them itself, held against today's code.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../server/paths.ts";
import { InstalledProblems } from "../../server/problems/catalogue/installed.ts";
import { MIGRATIONS } from "../../server/store/migrations.ts";
import { exec, useCli } from "../support/cli.ts";
import { sharedCacheFolder, TEST_SALT } from "../support/paths.ts";
import { startService, stop } from "../support/processes.ts";
import { callApi, eventually, temporaryStore, Visitor } from "../support/site.ts";
import { read } from "./reader.ts";

const RELEASES = readdirSync(import.meta.dirname).filter((name) => /^\d/.test(name));
const linesOf = (text) => text.trim().split("\n");

/** "subject: a b" as "subject:", "subject: a" and "subject: b". */
const factsIn = (surface) =>
  linesOf(surface).flatMap((line) => {
    const [, subject, names] = /^(.*?:)(?: (.*))?$/.exec(line);
    return [subject, ...(names?.split(" ") ?? []).map((name) => `${subject} ${name}`)];
  });

/** Sessions, links and deadlines run out, so the server's clock is set to just after the recording. */
function clockAt(time) {
  const code = `const now = Date.now; Date.now = () => now() + ${time - Date.now()};`;
  return { NODE_OPTIONS: `--import data:text/javascript,${encodeURIComponent(code)}` };
}

const schemaOf = ({ db }) => db.all("SELECT name, sql FROM sqlite_schema ORDER BY name");

let today: ReturnType<typeof exec>;

describe.each(RELEASES)("release %s", (release) => {
  const fixture = (name) => join(import.meta.dirname, release, name);
  const [{ recordedAt, people, waiting, fresh, versions }, ...answers] = linesOf(
    readFileSync(fixture("answers.jsonl"), "utf8"),
  ).map((line) => JSON.parse(line));
  const { cwd, geojudge, write } = useCli();

  test("every export, problem, signature, command, flag, route and API field is still there", async () => {
    today ??= exec(process.execPath, [join(import.meta.dirname, "surface.ts"), PACKAGE_ROOT]);
    const { code, stdout, stderr } = await today;
    expect(code, stderr).toBe(0);
    const facts = new Set(factsIn(stdout));
    expect(factsIn(readFileSync(fixture("surface.txt"), "utf8")).filter((fact) => !facts.has(fact))).toEqual([]);
  });

  const ways = {
    "data folder": async (folder) => {
      mkdirSync(folder);
      execFileSync("tar", ["-xzf", fixture("data.tar.gz"), "--no-same-owner", "-C", folder]);
    },
    backup: async (folder) => {
      const file = write("backup.sqlite", gunzipSync(readFileSync(fixture("backup.sqlite.gz"))));
      expect(await geojudge("restore", file, "--data", folder)).toMatchObject({ code: 0 });
    },
  };

  describe.each(Object.keys(ways))("its %s", (way) => {
    const data = join(cwd, `from ${way}`);
    let server: Awaited<ReturnType<typeof startService>>;

    beforeAll(async () => {
      await ways[way](data);
      symlinkSync(sharedCacheFolder, join(data, "cache"));
      const args = ["serve", "--data", data, "--port", 0, "--workers", 1, "--no-prepare"];
      server = await startService(args, { env: clockAt(recordedAt + 60_000) });
    });
    afterAll(() => server && stop(server.child));

    const verdictOf = (name, id) =>
      eventually(async () => {
        const { body } = await read(server.url, people[name], `/api/v1/submissions/${id}`);
        expect(body.status).toBe("done");
        return body.verdict;
      });

    test("is whole, with the schema of a new database", () => {
      const store = temporaryStore(data);
      expect(schemaOf(store)).toEqual(schemaOf(temporaryStore()));
      expect(store.db.number("PRAGMA user_version")).toBe(MIGRATIONS.length);
      expect(store.db.all("SELECT DISTINCT language FROM submissions")).toEqual([{ language: "javascript" }]);
      expect(store.db.all("PRAGMA foreign_key_check")).toEqual([]);
      expect(store.db.get("PRAGMA integrity_check")).toEqual({ integrity_check: "ok" });
      expect(readFileSync(join(data, "salt"), "utf8")).toBe(TEST_SALT);
      const installed = new InstalledProblems(data);
      const readable = (id) => installed.versionsOf(id).filter((version) => installed.version(id, version)).length;
      expect(Object.fromEntries(installed.ids().map((id) => [id, readable(id)]))).toEqual(versions);
    });

    test("takes a password that was chosen and one that was generated", async () => {
      for (const name of ["student1", "teacher"]) {
        const { password } = people[name];
        expect((await new Visitor(server.url).post("/login", { name, password })).location, name).toBe("/problems");
      }
    });

    test("gives the release's answers, to its sessions and tokens", async () => {
      for (const { name, path, body, phrases = [] } of answers) {
        const reply = await read(server.url, people[name], path);
        expect.soft(reply, path).toMatchObject({ status: 200, ...(body && { body }) });
        for (const phrase of phrases) expect.soft(reply.body, path).toContain(phrase);
      }
    });

    test("gets verdicts for what was queued, and for new solutions to its own problems", async () => {
      for (const { name, id, verdict } of waiting) expect(await verdictOf(name, id)).toBe(verdict);
      const [{ name }] = waiting;
      for (const { problem, source, verdict } of fresh) {
        const { body } = await callApi(server.url, "/submissions", {
          token: people[name].token,
          body: { problem, source },
        });
        expect(await verdictOf(name, body.id), problem).toBe(verdict);
      }
    });

    test("yields the same grades and boards when they are worked out again", async () => {
      const store = temporaryStore(data);
      for (const { userId, problem } of store.db.all("SELECT DISTINCT user_id AS userId, problem FROM submissions")) {
        store.derive({ userId, problems: [problem] });
      }
      for (const { name, path, body } of answers.filter(({ path }) => /\.csv$|v1\/leaderboard$/.test(path))) {
        expect((await read(server.url, people[name], path)).body, path).toMatchObject(body);
      }
    });
  });
});
