import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { problemFromFiles, problemFromFolder } from "../../server/problems/catalogue/load.ts";
import { templateOf } from "../../server/problems/scaffold/templates.ts";
import { folderOf } from "../stdio/support.ts";
import { eventually } from "../support/site.ts";

/** A problem with two fixed tests, which verifies in a moment. */
export const SUM = {
  "problem.json": JSON.stringify({
    title: "Sum",
    summary: "Add two numbers.",
    chapter: "Exercises",
    difficulty: 1,
    kind: "stdio",
    cpuSeconds: 5,
  }),
  "statement.md": "Print $a + b$.\n",
  "tests/sample/1.in": "1 2\n",
  "tests/sample/1.ans": "3\n",
  "tests/secret/1.in": "2 2\n",
  "tests/secret/1.ans": "4\n",
};

export const problemOf = (id, files) => problemFromFolder(id, folderOf(files));

export function writeFolder(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** A template with one text replaced. */
export function templateWith(kind, path, from, to) {
  const files = new Map(templateOf(kind).files);
  expect(files.get(path)).toMatch(from);
  return problemFromFiles("edited", files.set(path, files.get(path).replace(from, to)));
}

/** The values of the authoring routes' parameters. The draft is no problem yet, so no route runs any code for it. */
export function addAuthored({ context: { authoring } }, owner) {
  const problem = `sum-${owner.id}`;
  const draft = authoring.start(owner, "unfinished", {
    id: "none",
    files: new Map([["problem.json", "{"]]),
    assets: new Map(),
  });
  let installed: Promise<unknown>;
  const install = () => {
    installed ??= authoring.installed.install(problemOf(problem, SUM), { state: "draft", by: owner.id });
    return installed;
  };
  return { draft, problem, version: 1, install };
}

/** Sends a zip as the import form does. */
export async function uploadZip({ visitor }, body, choices = {}) {
  const headers = {
    Accept: "application/json",
    "Content-Type": "application/zip",
    "X-CSRF-Token": await visitor.csrf(),
  };
  const { status, text } = await visitor.send(`/import?${new URLSearchParams(choices)}`, {
    method: "POST",
    headers,
    body,
  });
  return { status, ...JSON.parse(text) };
}

export const downloadZip = async ({ visitor }, path) =>
  (await fetch(visitor.url + path, { headers: { Cookie: visitor.cookie } })).bytes();

/** A draft as its page's script works with it. */
export class Tab {
  constructor({ visitor }, path) {
    this.visitor = visitor;
    this.path = path;
  }

  static async start(user, id, from) {
    const { status, location, text } = await user.visitor.post("/drafts", { id, from });
    expect(status, text).toBe(303);
    return new Tab(user, location);
  }

  async send(action, body, type = "application/json") {
    this.csrf ??= await this.visitor.csrf();
    const headers = { Accept: "application/json", "Content-Type": type, "X-CSRF-Token": this.csrf };
    const method = body === undefined ? "GET" : "POST";
    const { status, text } = await this.visitor.send(`${this.path}/${action}`, { method, headers, body });
    return { status, ...JSON.parse(text) };
  }

  post(action, body = {}) {
    return this.send(action, JSON.stringify(body));
  }

  read(path) {
    return this.send(`file?${new URLSearchParams({ path })}`);
  }

  /** Over the given revision, or else over whatever is there. */
  async write(path, contents, revision) {
    revision ??= (await this.read(path)).revision ?? 0;
    return this.send(`file?${new URLSearchParams({ path, revision })}`, contents, "application/octet-stream");
  }

  async verify() {
    await this.post("verify");
    return eventually(async () => {
      const state = await this.send("state");
      expect(state.verifying).toBe(false);
      return state;
    });
  }

  async publish(more = {}) {
    return this.post("publish", { revision: (await this.send("state")).revision, ...more });
  }
}
