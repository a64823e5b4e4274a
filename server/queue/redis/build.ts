import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import manifest from "../../../package.json" with { type: "json" };
import { LANGUAGES } from "../../languages/languages.ts";
import { normalizeText } from "../../model/text/decode.ts";
import { PACKAGE_ROOT } from "../../paths.ts";

/** What a worker must share with the server, or the same source could get two results. */
export interface Build {
  meter: string;
  release: string;
  /** A hash of the code that decides a verdict. */
  code: string;
}

const DECIDING = [
  "reference",
  "generators",
  "checkers",
  ...["model", "sandbox", "languages", "judge"].map((name) => `server/${name}`),
];

export function thisBuild(): Build {
  const hash = createHash("sha256");
  for (const folder of DECIDING.map((name) => join(PACKAGE_ROOT, name))) {
    const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => name.replaceAll("\\", "/"));
    for (const name of names.filter((each) => each.endsWith(".ts")).sort()) {
      hash.update(normalizeText(readFileSync(join(folder, name), "utf8")));
    }
  }
  return {
    meter: LANGUAGES.map(({ meterVersion }) => meterVersion).join(" "),
    release: manifest.version,
    code: hash.digest("hex").slice(0, 12),
  };
}

/** Why the worker can't judge for the server, if it can't. */
export function mismatch(worker: Build, server: Build): string | undefined {
  const names = { meter: "meter version", release: "release", code: "judging code" } as const;
  const field = (["meter", "release", "code"] as const).find((each) => worker[each] !== server[each]);
  if (!field) return undefined;
  return `This worker has ${names[field]} ${worker[field]} and the server has ${server[field]}, so their results could differ. Install the server's release of geojudge here.`;
}
