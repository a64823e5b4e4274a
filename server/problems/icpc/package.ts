// An ICPC package as a problem with fixed tests. None of its programs is run.

import { type Asset, assetOf } from "../../model/asset.ts";
import { CHECKER_FILE, CONTEST_CHAPTER, FILES } from "../../model/problem.ts";
import { clip } from "../../model/text/clip.ts";
import { problemFromFolder } from "../catalogue/load.ts";
import type { ParsedPackage } from "../importing/parsed-package.ts";
import { readData } from "./data.ts";
import { readDocument } from "./document.ts";
import { checkType, creditsOf, formatOf, isScoring, limitsOf } from "./metadata.ts";
import { type Fields, fieldsOf, lineOf, listed, PackageReader, wordsOf } from "./package-reader.ts";
import { withScoringNotice } from "./scoring.ts";
import { readSubmissions } from "./submissions.ts";

const STATEMENT = /^(?:(?:problem_)?statement\/)?problem(?:\.(?<language>[\w-]+))?\.(?<type>md|tex|pdf)$/;
const SOLUTION = /^(?:solution|problem_statement)\/solution(?:\.(?<language>[\w-]+))?\.(?<type>md|tex|pdf)$/;

/** The first sentence of the story, if it reads as plain text. */
function summaryOf(markdown: string): string | undefined {
  const story = markdown.split("\n\n").find((block) => /^[\p{L}“"]/u.test(block));
  const sentence = /^.{20,}?[.!?](?= |$)/.exec(lineOf(story).slice(0, 400))?.[0];
  const plain = sentence?.replace(/\$(\w)\$/g, "$1").replace(/[*`]/g, "");
  return plain && !/[$\\[]/.test(plain) ? clip(plain, 200) : undefined;
}

/** Whether outputs need a program to check them. */
function hasCustomValidator(reader: PackageReader, fields: Fields): boolean {
  const declared = wordsOf(fields.validation)[0];
  const programs = reader.under("output_validator");
  if (declared === "default" && programs.length > 0) {
    reader.notes.add('The output validator is ignored, because problem.yaml says "validation: default".');
  }
  reader.skip(programs);
  return declared === "custom" || (declared !== "default" && programs.length > 0);
}

function reportLeftovers(reader: PackageReader): void {
  const validators = [...reader.under("input_validators/"), ...reader.under("input_format_validators/")];
  reader.notes.add(
    validators.length > 0
      ? "The input validators are not run. The tests are taken as they are."
      : "The package has no input validator. The tests are taken as they are.",
  );
  reader.skip(validators);
  const included = reader.under("include/").filter((path) => /^include\/(javascript|typescript|default)\//.test(path));
  if (included.length > 0)
    reader.holds.add(`Solutions are meant to be joined with ${listed(included)}, but here they are one file.`);
  const unused = reader.unused();
  if (unused.length > 0) reader.notes.add(`These files are not used: ${listed(unused)}.`);
}

export async function readIcpcPackage(id: string, packaged: ReadonlyMap<string, Asset>): Promise<ParsedPackage> {
  const reader = new PackageReader(packaged);
  if (!reader.has("problem.yaml")) reader.notes.add("The package has no problem.yaml, so the defaults hold.");
  const fields = reader.yaml("problem.yaml");
  const format = formatOf(reader, fields);
  checkType(reader, fields);
  const custom = hasCustomValidator(reader, fields);
  const checker = reader.text(CHECKER_FILE);
  if (custom && checker === undefined) {
    reader.holds.add(
      `It has a custom output validator, which is never run here. Write it in TypeScript as ${CHECKER_FILE} beside problem.yaml (see docs/icpc.md), and import the package again.`,
    );
  }
  const { files, ...comparison } = readData(reader, fields, custom || checker !== undefined);
  const { timing, ...limits } = limitsOf(reader, fields, format);
  const statement = await readDocument(reader, fields, STATEMENT);
  const editorial = await readDocument(reader, fields, SOLUTION);
  if (!statement) reader.holds.add("It has no statement. Add statement/problem.en.md, and import the package again.");
  const names = fieldsOf(fields.name);
  const name = lineOf(names[statement?.language ?? "en"] ?? Object.values(names)[0] ?? fields.name);
  const credits = creditsOf(reader, fields);
  const submissions = readSubmissions(reader, fields);
  const spec = {
    title: clip(name || statement?.title || id, 100),
    summary: summaryOf(statement?.markdown ?? "") ?? clip(`From ${credits.source ?? "a contest package"}.`, 200),
    chapter: CONTEST_CHAPTER,
    difficulty: 3,
    kind: "stdio",
    ...limits,
    ...comparison,
    ...(custom && { needsChecker: true }),
    ...(submissions.size > 0 && { lenientExamples: true }),
    credits,
  };
  const texts: [string, string | undefined][] = [
    [FILES.spec, `${JSON.stringify(spec, null, 2)}\n`],
    [
      FILES.statement,
      statement ? withScoringNotice(statement.markdown, isScoring(fields)) : "This problem has no statement yet.\n",
    ],
    [FILES.editorial, editorial?.markdown],
    [CHECKER_FILE, checker],
    ...submissions,
  ];
  for (const [path, text] of texts) if (text !== undefined) files.set(path, assetOf(Buffer.from(text)));
  for (const [path, image] of [...(statement?.images ?? []), ...(editorial?.images ?? [])])
    files.set(path, assetOf(image));
  reportLeftovers(reader);
  return { problem: problemFromFolder(id, files), format, notes: [...reader.notes], holds: [...reader.holds], timing };
}
