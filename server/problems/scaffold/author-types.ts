// The tsconfig.json and type files with which an editor or `tsc` can check a problem's folder, with nothing installed.

import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { nodeDeclarations } from "../../languages/author/bundle.ts";
import { PACKAGE_ROOT } from "../../paths.ts";

/** Its name starts with a dot, so loading the problem ignores it. */
export const TYPES_FOLDER = ".geojudge";

const SHARED_FOLDERS = ["reference", "generators", "checkers"];

/** Types for the sandbox's globals, and for the one untyped package that the shared folders use. */
const AMBIENT = `declare const console: Record<"log" | "info" | "debug" | "warn" | "error", (...values: unknown[]) => void>;

declare module "robust-predicates" {
  type Predicate = (...coordinates: number[]) => number;
  export const orient2d: Predicate, orient3d: Predicate, incircle: Predicate, insphere: Predicate;
}
`;

const config = {
  compilerOptions: {
    target: "esnext",
    module: "preserve",
    moduleDetection: "force",
    lib: ["esnext"],
    types: [],
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    resolveJsonModule: true,
    paths: {
      geojudge: [`./${TYPES_FOLDER}/reference/library/index.ts`],
      "geojudge/problem": [`./${TYPES_FOLDER}/checkers/kit/index.ts`],
      "geojudge/*": [`./${TYPES_FOLDER}/*`],
    },
  },
  include: ["**/*.ts", `${TYPES_FOLDER}/*.d.ts`],
};

export const TSCONFIG = `${JSON.stringify(config, null, 2)}\n`;

/** A copy of all that a problem can import, by path inside `TYPES_FOLDER`. The judge itself never reads it. */
export function typeFiles(isStdio: boolean): Map<string, string> {
  const files = new Map([
    [".gitignore", "*\n"],
    ["sandbox.d.ts", AMBIENT],
  ]);
  if (isStdio) files.set("node.d.ts", nodeDeclarations());
  for (const folder of SHARED_FOLDERS) {
    for (const name of readdirSync(join(PACKAGE_ROOT, folder), { recursive: true, encoding: "utf8" })) {
      const path = join(folder, name).replaceAll(sep, "/");
      if (path.endsWith(".ts")) files.set(path, readFileSync(join(PACKAGE_ROOT, path), "utf8"));
    }
  }
  return files;
}
