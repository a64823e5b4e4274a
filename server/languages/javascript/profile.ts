import type { Profile } from "../../model/report.ts";
import type { LineSteps, StepProfile } from "../language.ts";
import type { Script } from "./compiler/compile.ts";
import type { ProfileEntry } from "./meter/ledger.ts";

const SORTED_LIST = "Keep the elements in a SortedSet or a linked list, or only add and remove them at the end.";
const SEARCH = "scans the array. Keep a Set or a Map, or search a sorted array by halving.";
const COPY = "copies the whole array. Push onto one array, or pass ranges of indices.";

/** What to do about a built-in that looks cheap and isn't. */
const MENDS: Readonly<Record<string, string>> = {
  shift: "moves all the remaining elements. For a queue, leave the elements in place and keep an index to its head.",
  unshift: "moves every element of the array. Push, and reverse once at the end.",
  splice: `moves every element behind its position. ${SORTED_LIST}`,
  toSpliced: `copies the whole array. ${SORTED_LIST}`,
  indexOf: SEARCH,
  lastIndexOf: SEARCH,
  includes: SEARCH,
  concat: COPY,
  spread: COPY,
  slice: "copies the elements that it takes. Pass ranges of indices.",
};

/** A built-in gets advice if it has this share of the steps. */
const ADVISED_SHARE = 0.25;

const sumOf = (entries: readonly ProfileEntry[]): number => entries.reduce((sum, [, , steps]) => sum + steps, 0);

/** Steps by line of the student's source, costliest first, from what `Meter.profile` returned. */
export function lineProfile(script: Script, profileJson: string): Profile["lines"] {
  const entries: ProfileEntry[] = JSON.parse(profileJson);
  const lines: Profile["lines"] = [];
  for (const [line, own] of Map.groupBy(entries, ([site]) => script.sites[site]?.line)) {
    const total = sumOf(own);
    const steps = Math.round(total);
    if (line === undefined || steps === 0) continue;
    const byName = [...Map.groupBy(own, ([, name]) => name)];
    const builtin = byName.find(([name, share]) => name !== "" && sumOf(share) > total / 2)?.[0];
    lines.push(builtin ? { line, steps, builtin } : { line, steps });
  }
  return lines.sort((a, b) => b.steps - a.steps || a.line - b.line);
}

export function readProfile(script: Script, profileJson: string, steps: number): Omit<StepProfile, "complete"> {
  const entries: ProfileEntry[] = JSON.parse(profileJson);
  const byPart = [...Map.groupBy(entries, ([site, , , part]) => `${site} ${part}`).values()].flatMap(
    (own): LineSteps[] => {
      const [[site, , , part]] = own;
      const line = script.sites[site]?.line;
      return line === undefined ? [] : [{ part, line, steps: sumOf(own) }];
    },
  );
  // The same built-in may be spread over several lines, or share a line with other work.
  const trap = [...Map.groupBy(entries, ([, name]) => name)].find(
    ([name, own]) => Object.hasOwn(MENDS, name) && sumOf(own) >= ADVISED_SHARE * steps,
  )?.[0];
  const advice = trap && `${trap === "spread" ? "Spreading with ..." : `Each ${trap}`} ${MENDS[trap]}`;
  return { byPart, shown: { steps, lines: lineProfile(script, profileJson), ...(advice && { advice }) } };
}
