// An ICPC package as a problem with fixed tests. None of its programs is run.

import { CHECKER_FILE, FILES } from "../../model/problem.ts";
import { problemFromBytes } from "../catalogue/load.ts";
import type { Imported } from "../importing/imported.ts";
import { readData } from "./data.ts";
import { readDocument } from "./document.ts";
import { checkType, creditsOf, formatOf, limitsOf } from "./metadata.ts";
import { type Fields, fieldsOf, lineOf, listed, Source, wordsOf } from "./source.ts";
import { readSubmissions } from "./submissions.ts";

const STATEMENT = /^(?:(?:problem_)?statement\/)?problem(?:\.(?<language>[\w-]+))?\.(?<type>md|tex|pdf)$/;
const SOLUTION = /^(?:solution|problem_statement)\/solution(?:\.(?<language>[\w-]+))?\.(?<type>md|tex|pdf)$/;

const clip = (text: string, length: number): string => (text.length > length ? `${text.slice(0, length - 1)}…` : text);

/** The first sentence of the story, if it reads as plain text. */
function summaryOf(markdown: string): string | undefined {
  const story = markdown.split("\n\n").find((block) => /^[\p{L}“"]/u.test(block));
  const sentence = /^.{20,}?[.!?](?= |$)/.exec(lineOf(story).slice(0, 400))?.[0];
  const plain = sentence?.replace(/\$(\w)\$/g, "$1").replace(/[*`]/g, "");
  return plain && !/[$\\[]/.test(plain) ? clip(plain, 200) : undefined;
}

/** Whether outputs need a program to check them. */
function hasCustomValidator(source: Source, fields: Fields): boolean {
  const declared = wordsOf(fields.validation)[0];
  const programs = source.under("output_validator");
  if (declared === "default" && programs.length > 0) {
    source.notes.add('The output validator is ignored, because problem.yaml says "validation: default".');
  }
  source.skip(programs);
  return declared === "custom" || (declared !== "default" && programs.length > 0);
}

function reportLeftovers(source: Source): void {
  const validators = [...source.under("input_validators/"), ...source.under("input_format_validators/")];
  source.notes.add(
    validators.length > 0
      ? "The input validators are not run. The tests are taken as they are."
      : "The package has no input validator. The tests are taken as they are.",
  );
  source.skip(validators);
  const included = source.under("include/").filter((path) => /^include\/(javascript|typescript|default)\//.test(path));
  if (included.length > 0)
    source.holds.add(`Solutions are meant to be joined with ${listed(included)}, but here they are one file.`);
  const unused = source.unused();
  if (unused.length > 0) source.notes.add(`These files are not used: ${listed(unused)}.`);
}

export async function readIcpcPackage(id: string, packaged: ReadonlyMap<string, Uint8Array>): Promise<Imported> {
  const source = new Source(packaged);
  if (!source.has("problem.yaml")) source.notes.add("The package has no problem.yaml, so the defaults hold.");
  const fields = source.yaml("problem.yaml");
  const format = formatOf(source, fields);
  checkType(source, fields);
  const custom = hasCustomValidator(source, fields);
  const checker = source.text(CHECKER_FILE);
  if (custom && checker === undefined) {
    source.holds.add(
      `It has a custom output validator, which is never run here. Write it in TypeScript as ${CHECKER_FILE} beside problem.yaml (see docs/icpc.md), and import the package again.`,
    );
  }
  const { files, ...comparison } = readData(source, fields, custom || checker !== undefined);
  const { timing, ...limits } = limitsOf(source, fields, format);
  const statement = await readDocument(source, fields, STATEMENT);
  const editorial = await readDocument(source, fields, SOLUTION);
  if (!statement) source.holds.add("It has no statement. Add statement/problem.en.md, and import the package again.");
  const names = fieldsOf(fields.name);
  const name = lineOf(names[statement?.language ?? "en"] ?? Object.values(names)[0] ?? fields.name);
  const credits = creditsOf(source, fields);
  const spec = {
    title: clip(name || statement?.title || id, 100),
    summary: summaryOf(statement?.markdown ?? "") ?? clip(`From ${credits.source ?? "a contest package"}.`, 200),
    chapter: "Contest problems",
    difficulty: 3,
    kind: "stdio",
    ...limits,
    ...comparison,
    ...(custom && { needsChecker: true }),
    credits,
  };
  const texts: [string, string | undefined][] = [
    [FILES.spec, `${JSON.stringify(spec, null, 2)}\n`],
    [FILES.statement, statement?.markdown ?? "This problem has no statement yet.\n"],
    [FILES.editorial, editorial?.markdown],
    [CHECKER_FILE, checker],
    ...readSubmissions(source, fields),
  ];
  for (const [path, text] of texts) if (text !== undefined) files.set(path, Buffer.from(text));
  for (const [path, image] of [...(statement?.images ?? []), ...(editorial?.images ?? [])]) files.set(path, image);
  reportLeftovers(source);
  return { problem: problemFromBytes(id, files), format, notes: [...source.notes], holds: [...source.holds], timing };
}
