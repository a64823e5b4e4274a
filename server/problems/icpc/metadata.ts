// What problem.yaml says, in any version of the format.
import { type Credits, specSchema } from "../../model/spec.ts";
import { clip, startOf } from "../../model/text/clip.ts";
import { ImportError } from "../importing/errors.ts";
import type { Format, TimeLimitRule } from "../importing/parsed-package.ts";
import { type Fields, fieldsOf, lineOf, listed, type PackageReader, wordsOf } from "./package-reader.ts";

const KNOWN_KEYS = `problem_format_version type name uuid version author credits source source_url license rights_owner
  limits validation validator_flags grading scoring keywords languages allow_file_writing constants embargo_until`.split(
  /\s+/,
);

const REFUSED_TYPES: Readonly<Record<string, string>> = {
  interactive: "It is an interactive problem. A solution here reads all of its input and can't talk to a validator",
  "multi-pass": "It is a multi-pass problem. A solution here runs once on each test",
  "submit-answer": "It is a submit-answer problem. Only programs can be submitted here",
};

const MAX = { memoryMb: 1024, outputMb: 64, cpuSeconds: 60 };

/** The time limit of a package that states none and has no solution that can be timed here. */
export const FALLBACK_SECONDS = 5;

export function formatOf(reader: PackageReader, fields: Fields): Format {
  const version = lineOf(fields.problem_format_version) || "legacy";
  const format = (["legacy", "2023-07", "2025-09"] as const).find((known) => version.startsWith(known));
  if (!format) {
    throw new ImportError(`The format "${clip(version, 40)}" is unknown. geojudge reads legacy, 2023-07 and 2025-09.`);
  }
  const unknown = Object.keys(fields).filter((key) => !KNOWN_KEYS.includes(key));
  if (unknown.length > 0) reader.notes.add(`problem.yaml has keys that the format doesn't: ${listed(unknown)}.`);
  return format;
}

function typesOf(fields: Fields): string[] {
  const switchedOn = Object.entries(fieldsOf(fields.validation)).flatMap(([key, on]) => (on ? [key] : []));
  return [...wordsOf(fields.type), ...wordsOf(fields.validation), ...switchedOn].map((type) => type.toLowerCase());
}

/** Whether the contest gave points for each group of tests. */
export const isScoring = (fields: Fields): boolean =>
  typesOf(fields).some((type) => ["scoring", "score"].includes(type));

/** Refuses the types that can't be judged here, and reports what is judged otherwise than the package asks. */
export function checkType(reader: PackageReader, fields: Fields): void {
  const types = typesOf(fields);
  const refused = Object.keys(REFUSED_TYPES).find((type) => types.includes(type));
  if (refused) throw new ImportError(`${REFUSED_TYPES[refused]}, so it can't be imported.`);
  if (isScoring(fields)) {
    reader.notes.add(
      "It is a scoring problem. Here there are no partial scores: a solution must pass every group. The statement now says so.",
    );
  }
  const embargo = lineOf(fields.embargo_until);
  if (Date.parse(embargo) > Date.now()) reader.holds.add(`It is under embargo until ${embargo}. Import it again then.`);
}

/** People's names without their e-mail addresses. YAML may give them as a line, a list, or lists by language. */
function namesOf(people: unknown, depth = 0): string[] {
  if (typeof people !== "object" || people === null) {
    const names = lineOf(people).replace(/<[^<>]*>/g, "");
    return (depth === 0 ? names.split(/,| and /) : [names]).map((name) => clip(name.trim(), 200)).filter(Boolean);
  }
  const parts = "name" in people ? [people.name] : Object.values(people);
  return depth > 3 ? [] : parts.flatMap((part) => namesOf(part, depth + 1)).slice(0, 50);
}

export function creditsOf(reader: PackageReader, fields: Fields): Credits {
  const { authors: named, ...roles } = fieldsOf(fields.credits);
  const authors = namesOf(named ?? (typeof fields.credits === "string" ? fields.credits : fields.author));
  const others = Object.entries(roles).map(([role, people]) => [clip(role, 50), namesOf(people)]);
  const origins = [fields.source].flat();
  const origin = origins
    .map((each) => lineOf(fieldsOf(each).name ?? each))
    .filter(Boolean)
    .join("; ");
  const url = lineOf(fields.source_url) || lineOf(origins.map((each) => fieldsOf(each).url).find(Boolean));
  const isLink = specSchema.shape.credits.safeParse({ sourceUrl: url }).success;
  if (url && !isLink) reader.notes.add("The source's address is left out: it is no http or https address.");
  const license = clip(lineOf(fields.license), 100) || "unknown";
  if (license === "unknown") reader.notes.add("The package names no licence. Make sure that you may use it.");
  const owner = lineOf(fields.rights_owner) || (license === "public domain" ? "" : authors.join(", ") || origin);
  return {
    ...(authors.length > 0 && { authors }),
    ...(others.length > 0 && { others: Object.fromEntries(others) }),
    ...(origin && { source: clip(origin, 500) }),
    ...(isLink && { sourceUrl: url }),
    license: /^cc/.test(license) ? license.toUpperCase() : license,
    ...(owner && { rightsOwner: clip(owner, 500) }),
  };
}

export interface Limits {
  cpuSeconds: number;
  memoryMb: number;
  outputMb: number;
  /** Set only if the package states no time limit. */
  timing?: TimeLimitRule;
}

export function limitsOf(reader: PackageReader, fields: Fields, format: Format): Limits {
  const limits = fieldsOf(fields.limits);

  function positive(value: unknown, what: string, most = Infinity): number | undefined {
    if (value === undefined || value === null) return undefined;
    const number = Number(lineOf(value).replace(",", "."));
    if (!(number > 0)) reader.notes.add(`${what} is not a positive number, and is ignored.`);
    else if (number > most)
      reader.notes.add(`${what} is lowered from ${number} to ${most}, the most that is allowed here.`);
    return number > 0 ? Math.min(number, most) : undefined;
  }

  const [file, ini] = [reader.text(".timelimit"), reader.text("domjudge-problem.ini")];
  const cpuSeconds =
    positive(limits.time_limit, "The time limit", MAX.cpuSeconds) ??
    positive(file, "The limit in .timelimit", MAX.cpuSeconds) ??
    positive(/^timelimit *= *['"]?([\d.]+)/m.exec(ini ?? "")?.[1], "The limit in domjudge-problem.ini", MAX.cpuSeconds);
  const multiplier = limits.time_multiplier ?? fieldsOf(limits.time_multipliers).ac_to_time_limit;
  const timing = {
    multiplier: positive(multiplier, "The time multiplier") ?? (format === "legacy" ? 5 : 2),
    resolution: positive(limits.time_resolution, "The time resolution", MAX.cpuSeconds) ?? 1,
  };
  return {
    cpuSeconds: cpuSeconds ?? FALLBACK_SECONDS,
    memoryMb: Math.max(32, Math.ceil(positive(limits.memory, "The memory limit in MiB", MAX.memoryMb) ?? MAX.memoryMb)),
    outputMb: Math.ceil(positive(limits.output, "The output limit in MiB", MAX.outputMb) ?? 8),
    ...(cpuSeconds === undefined && { timing }),
  };
}

/** Fills in each `{{name}}` and `{{name.variant}}` that problem.yaml has a constant for. */
export function fillConstants(text: string, fields: Fields): string {
  const constants = fieldsOf(fields.constants);
  return text.replace(
    /\{\{(\w+)(?:\.(\w+))?\}\}|\\constant\{(\w+)(?:\.(\w+))?\}/g,
    (whole, ...parts: (string | undefined)[]) => {
      const constant = constants[parts[0] ?? parts[2] ?? ""];
      const value = lineOf(fieldsOf(constant)[parts[1] ?? parts[3] ?? "value"] ?? constant);
      return startOf(value, 200) || whole;
    },
  );
}
