import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pino } from "pino";
import { afterAll, beforeAll, onTestFinished, vi } from "vitest";
import { Catalogue } from "../../server/problems/catalogue/catalogue.ts";
import { openStore } from "../../server/store/store.ts";
import { startSite } from "../../server/web/site.ts";
import { builtIn, useJudge } from "./judge.ts";
import { inJavaScript } from "./paths.ts";

export const silentLogger = pino({ level: "silent" });

export const PASSWORD = "correct horse battery";

const newFolder = () => mkdtempSync(join(tmpdir(), "geojudge-test-"));

/** A folder that is removed after the calling test. */
export function temporaryFolder() {
  const folder = newFolder();
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A store that is closed after the calling test. */
export function temporaryStore(folder = temporaryFolder()) {
  const store = openStore(folder);
  onTestFinished(() => store.db.close());
  return store;
}

/** What a page says, without its markup. */
export const textOf = (html) =>
  html
    .replace(/<[^>]*>/g, " ")
    .replace(/&#x27;|&#39;/g, "'")
    .replace(/\s+/g, " ");

/** Waits until the check stops throwing, and returns its value. */
export const eventually = (check) => vi.waitFor(check, { timeout: 150_000, interval: 25 });

/** A report made up for a test of what is done with reports. */
export const reportOf = (verdict, steps = 100, versions = { meter: "m1", problem: "p1" }) => ({
  verdict,
  message: `It is ${verdict}.`,
  steps,
  referenceSteps: 100,
  tests: [],
  testCount: 0,
  curves: [],
  versions,
});

/** Stores a submission as if it had been judged and explained. Returns its id. */
export function storeResult(store, user, problem, report, { source = "// stored", explanation = {} } = {}) {
  return store.db.transaction(() => {
    const id = store.submissions.add(user.id, problem, inJavaScript(source));
    const judging = store.judgings.open(id, "normal");
    store.judgings.saveReport(judging, report);
    store.judgings.saveExplanation(judging, explanation);
    return id;
  });
}

/** Someone who uses the pages without scripts: keeps the cookie, and sends each form with its CSRF token. */
export class Visitor {
  constructor(url, session) {
    this.url = url;
    this.cookie = session && `geojudge=${session}`;
  }

  async send(path, init = {}) {
    const headers = { ...(this.cookie && { Cookie: this.cookie }), ...init.headers };
    const response = await fetch(this.url + path, { redirect: "manual", ...init, headers });
    this.cookie = response.headers.getSetCookie().at(-1)?.split(";")[0] ?? this.cookie;
    const { status } = response;
    return {
      status,
      headers: response.headers,
      location: response.headers.get("Location"),
      text: await response.text(),
    };
  }

  async csrf() {
    if (this.known?.cookie !== this.cookie || !this.cookie) {
      const { text, status } = await this.send("/login");
      const [, csrf] = /name="csrf" value="([^"]+)"/.exec(status === 200 ? text : (await this.send("/account")).text);
      this.known = { cookie: this.cookie, csrf };
    }
    return this.known.csrf;
  }

  async post(path, fields = {}, headers = {}) {
    return this.send(path, {
      method: "POST",
      headers,
      body: new URLSearchParams({ csrf: await this.csrf(), ...fields }),
    });
  }
}

/** A GET, or a POST if there is a body. A string is sent as it is. */
export async function callApi(url, path, { token, body } = {}) {
  const response = await fetch(`${url}/api/v1${path}`, {
    method: body === undefined ? "GET" : "POST",
    headers: { "Content-Type": "application/json", ...(token && { Authorization: `Bearer ${token}` }) },
    body: typeof body === "string" ? body : JSON.stringify(body),
  });
  return { status: response.status, headers: response.headers, body: await response.json() };
}

/** The site on loopback for the calling suite, by default with the real judge. `problems` may be built-in ones' ids. */
export function useSite({ problems = ["monotone-chain"], judge = useJudge(), ...options } = {}) {
  const catalogue = new Catalogue(
    problems.map((problem) => (typeof problem === "string" ? builtIn(problem) : problem)),
  );
  let users = 0;
  const site = {
    judge,
    catalogue,
    api: (path, request) => callApi(site.url, path, request),
    guest: () => new Visitor(site.url),
    /** Submits through the API, and returns what it says once the verdict and its explanation are in. */
    async judged({ token }, problem, source) {
      const { status, body } = await site.api("/submissions", { token, body: { problem, source } });
      if (status !== 202) throw new Error(body.error);
      return eventually(async () => {
        const submission = (await site.api(`/submissions/${body.id}`, { token })).body;
        if (submission.status !== "done" || submission.explaining) throw new Error("It is not judged yet.");
        return submission;
      });
    },
    /** A logged-in user with a token and no password, since hashing one is slow on purpose. */
    addUser(name = `user${++users}`, role = "student") {
      const { store, accounts } = site.context;
      const user = store.users.add(name, role, "none");
      const session = accounts.startSession(user);
      return { ...user, session, token: accounts.createToken(user, "test"), visitor: new Visitor(site.url, session) };
    },
  };
  let folder: string;
  beforeAll(async () => {
    folder = newFolder();
    const fixed = { folder, catalogue, judge, logger: silentLogger, host: "127.0.0.1", port: 0, workers: 1 };
    Object.assign(site, await startSite({ ...fixed, ...options }));
  });
  afterAll(async () => {
    await site.close?.();
    rmSync(folder, { recursive: true, force: true });
  });
  return site;
}
