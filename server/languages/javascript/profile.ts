import type { Profile } from "../../model/report.ts";
import type { Script } from "./compiler/compile.ts";
import type { ProfileEntry } from "./meter/ledger.ts";

/** Steps by line of the student's source, costliest first, from what `Meter.profile` returned. */
export function lineProfile(script: Script, profileJson: string): Profile["lines"] {
  const entries: ProfileEntry[] = JSON.parse(profileJson);
  const lines: Profile["lines"] = [];
  for (const [line, parts] of Map.groupBy(entries, ([site]) => script.sites[site]?.line)) {
    const total = parts.reduce((sum, [, , steps]) => sum + steps, 0);
    const steps = Math.round(total);
    if (line === undefined || steps === 0) continue;
    const builtin = parts.find(([, name, share]) => name !== "" && share > total / 2)?.[1];
    lines.push(builtin ? { line, steps, builtin } : { line, steps });
  }
  return lines.sort((a, b) => b.steps - a.steps || a.line - b.line);
}
