import type { Comparison } from "../../../checkers/kit/compare.ts";
import type { Asset } from "../../model/asset.ts";
import { type Problem, ProblemFormatError } from "../../model/problem.ts";
import { decodeText, normalizeText } from "../../model/text/decode.ts";

/** A test that is a pair of files under tests/. */
export interface FixedTest {
  /** Its path without the extension: "sample/1" or "secret/large/03". */
  name: string;
  stage: "sample" | "secret";
  input: Asset;
  answer: Asset;
  /** What a sample shows as its output, where the answer is for the checker's eyes. */
  shown: Asset;
  compare: Comparison;
  args: readonly string[];
}

/** A test's file as solutions and checkers see it, however it was saved. */
export const textOf = (asset: Asset): string => normalizeText(decodeText(asset.bytes));

/** The paths that hold a test, from the test itself up: "secret/large/03", "secret/large" and "secret". */
export const pathsAbove = (name: string): string[] =>
  name.split("/").map((_, up, parts) => parts.slice(0, parts.length - up).join("/"));

/** The samples, then the secret tests, each in the order of their paths. */
export function fixedTestsOf({ assets, spec }: Problem): FixedTest[] {
  const names = [...assets.keys()].flatMap((path) => /^tests\/(.+)\.in$/.exec(path)?.[1] ?? []);
  return names.sort().map((name) => {
    const stage = name.split("/")[0];
    const [input, answer, shown] = ["in", "ans", "out"].map((extension) => assets.get(`tests/${name}.${extension}`));
    if (stage !== "sample" && stage !== "secret") {
      throw new ProblemFormatError(`Move tests/${name}.in into tests/sample/ or tests/secret/.`);
    }
    if (!input || !answer)
      throw new ProblemFormatError(`tests/${name}.in has no ${name.split("/").at(-1)}.ans beside it.`);
    const groups = pathsAbove(name).flatMap((path) => spec.groups?.[path] ?? []);
    const compare = groups.find((group) => group.compare)?.compare ?? spec.compare ?? {};
    return {
      name,
      stage,
      input,
      answer,
      shown: shown ?? answer,
      compare,
      args: groups.find(({ args }) => args)?.args ?? [],
    };
  });
}
