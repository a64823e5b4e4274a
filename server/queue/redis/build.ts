import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { findPackageJSON } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import manifest from "../../../package.json" with { type: "json" };
import { LANGUAGES } from "../../languages/languages.ts";
import { normalizeText } from "../../model/text/decode.ts";
import { PACKAGE_ROOT } from "../../paths.ts";

/** What a worker must share with the server, or the same source could get two results. */
export interface Build {
  meter: string;
  release: string;
  /** A hash of the files that decide a verdict. */
  code: string;
  /** The installed versions of Node and of the packages that those files use, by name. */
  dependencies: Record<string, string>;
}

const JUDGING_PATHS = ["reference", "generators", "checkers", "server"];

/** The parts of the server that never run for a job. All else counts, so a new file or folder can't be forgotten. */
const NOT_JUDGING = ["accounts", "classroom", "cli", "problems", "store", "web"].map((name) => `server/${name}`);

/** Hidden files and editors' backups differ between two copies of one release. */
const STRAY_FILE = /^[.#]|~$|\.orig$/;

function judgingFilesUnder(root: string, path: string): string[] {
  if (NOT_JUDGING.includes(path)) return [];
  if (!statSync(join(root, path)).isDirectory()) return [path];
  const names = readdirSync(join(root, path)).filter((name) => !STRAY_FILE.test(name));
  return names.sort().flatMap((name) => judgingFilesUnder(root, `${path}/${name}`));
}

/** The installed versions of these packages and of all that they depend on. */
function versionsOf(root: string, names: readonly string[]): Record<string, string> {
  const versions = new Map<string, Set<string>>();
  function visit(name: string, importer: string): void {
    const file = findPackageJSON(name, pathToFileURL(importer));
    if (!file) return;
    const { version, dependencies = {}, optionalDependencies = {} } = JSON.parse(readFileSync(file, "utf8"));
    const known = versions.get(name) ?? new Set();
    if (known.has(version)) return;
    versions.set(name, known.add(version));
    // Optional dependencies are binaries for one platform, and a worker may run on another.
    for (const each of Object.keys(dependencies)) if (!(each in optionalDependencies)) visit(each, file);
  }
  for (const name of names) visit(name, join(root, "package.json"));
  return Object.fromEntries(Array.from(versions, ([name, all]) => [name, [...all].sort().join(" and ")]));
}

/** The build of the copy of geojudge in `root`. */
export function thisBuild(root = PACKAGE_ROOT): Build {
  const files = JUDGING_PATHS.flatMap((path) => judgingFilesUnder(root, path)).map((path) => ({
    path,
    text: normalizeText(readFileSync(join(root, path), "utf8")),
  }));
  // What only the queue uses, such as BullMQ, carries verdicts but doesn't decide them.
  const deciding = files.filter(({ path }) => !path.startsWith("server/queue/"));
  const isUsed = (name: string): boolean =>
    deciding.some(({ text }) => text.includes(`"${name}"`) || text.includes(`"${name}/`));
  const packages = Object.keys(manifest.dependencies).filter((name) => name !== "node" && isUsed(name));
  return {
    meter: LANGUAGES.map(({ meterVersion }) => meterVersion).join(" "),
    release: manifest.version,
    code: createHash("sha256").update(JSON.stringify(files)).digest("hex").slice(0, 12),
    dependencies: { Node: process.versions.node, ...versionsOf(root, packages) },
  };
}

/** Why the worker can't judge for the server, or undefined if it can. */
export function mismatch(worker: Build, server: Build): string | undefined {
  const differ = (what: string, own = "(none)", theirs = "(none)"): string =>
    `This worker has ${what} ${own} and the server has ${theirs}, so their results could differ.`;
  const names = { meter: "meter version", release: "release", code: "judging code" } as const;
  const field = (["meter", "release", "code"] as const).find((each) => worker[each] !== server[each]);
  if (field) {
    return `${differ(names[field], worker[field], server[field])} Install the server's release of geojudge here.`;
  }
  const [own, theirs] = [worker.dependencies, server.dependencies];
  const name = Object.keys({ ...own, ...theirs }).find((each) => own[each] !== theirs[each]);
  if (!name) return undefined;
  return `${differ(name, own[name], theirs[name])} Install geojudge here from the server's package-lock.json, with npm ci.`;
}
