// The tests under data/, and the validator's flags for each.
import { posix } from "node:path";
import { pathsAbove } from "../../judge/fixed/files.ts";
import { type Asset, assetOf } from "../../model/asset.ts";
import type { Spec } from "../../model/spec.ts";
import { decodeText, normalizeText } from "../../model/text/decode.ts";
import { ImportError } from "../importing/errors.ts";
import { readFlags } from "./flags.ts";
import { escapeText } from "./markup.ts";
import { fillConstants } from "./metadata.ts";
import { type Fields, lineOf, listed, type PackageReader, wordsOf } from "./package-reader.ts";

export interface Data extends Pick<Spec, "compare" | "groups"> {
  /** By their paths in the problem. */
  files: Map<string, Asset>;
}

const MAX_LINK_BYTES = 300;

/**
 * A test's file. On Windows, git checks a symbolic link out as a file that holds its target's path, so those are
 * followed.
 */
function contentsOf(reader: PackageReader, path: string): Asset | undefined {
  const file = reader.file(path);
  const text = file && file.size < MAX_LINK_BYTES ? decodeText(file.bytes) : "";
  const target = posix.join(posix.dirname(path), text);
  if (!text.endsWith(posix.extname(path)) || target === path || !reader.has(target)) return file;
  reader.notes.add("Some tests are files that only name another test. They are read as links.");
  return reader.file(target);
}

function hasMarkOrCrlf({ bytes }: Asset): boolean {
  const start = bytes.subarray(0, 4096);
  return start.includes(13) || start.includes(0) || start[0] === 0xef || start[0] > 0xfd;
}

/** The settings of one group or test. */
function settingsAt(reader: PackageReader, path: string): Fields {
  const folder = path === "" ? "data" : `data/${path}`;
  const own = reader.has(`${folder}.in`) ? reader.yaml(`${folder}.yaml`) : {};
  return { ...reader.yaml(`${folder}/testdata.yaml`), ...reader.yaml(`${folder}/test_group.yaml`), ...own };
}

function readTests(reader: PackageReader, files: Map<string, Asset>): string[] {
  const names: string[] = [];
  const [unanswered, withCrlf]: string[][] = [[], []];
  for (const path of reader.under("data/")) {
    const name = /^data\/((?:sample|secret)\/.+)\.in$/.exec(path)?.[1];
    if (!name || name.includes(".files/")) continue;
    const part = (extension: string): Asset | undefined => contentsOf(reader, `data/${name}.${extension}`);
    const [input, answer] = [part("in"), part("ans") ?? part("out")];
    if (!input || !answer) {
      unanswered.push(path);
      continue;
    }
    const shown = name.startsWith("sample/") && (part("ans.statement") ?? part("out"));
    files.set(`tests/${name}.in`, input).set(`tests/${name}.ans`, answer);
    if (shown && shown !== answer) files.set(`tests/${name}.out`, shown);
    if (hasMarkOrCrlf(input) || hasMarkOrCrlf(answer)) withCrlf.push(name);
    names.push(name);
  }
  if (unanswered.length > 0) reader.notes.add(`Left out for want of an .ans file: ${listed(unanswered)}.`);
  if (withCrlf.length > 0) reader.notes.add(`Byte-order marks and CRLF line ends are ignored in ${listed(withCrlf)}.`);
  if (names.length === 0)
    throw new ImportError("The package has no tests: no .in file with its .ans under data/sample/ or data/secret/.");
  return names;
}

/**
 * Reads the tests. With a `custom` checker, the validator's flags become its arguments. Otherwise they set the
 * comparison.
 */
export function readData(reader: PackageReader, fields: Fields, custom: boolean): Data {
  const files = new Map<string, Asset>();
  const names = readTests(reader, files);
  const common = wordsOf(fields.validator_flags);
  const groups: NonNullable<Spec["groups"]> = {};

  function settingsFrom(own: unknown, where: string): NonNullable<Spec["groups"]>[string] {
    if (typeof own === "object" && own !== null && !Array.isArray(own)) {
      reader.holds.add(`The validator's flags for ${where} should be a line or a list.`);
    }
    const flags = [...common, ...wordsOf(own)].map((flag) => fillConstants(flag, fields));
    if (custom) return { args: flags };
    const { comparison, faults } = readFlags(flags);
    for (const fault of faults) reader.holds.add(`It isn't clear how to compare outputs: ${fault}.`);
    return { compare: comparison };
  }

  const flagsIn = (settings: Fields): unknown => settings.output_validator_args ?? settings.output_validator_flags;
  const overall = settingsFrom(flagsIn(settingsAt(reader, "")), "data/");
  const withArguments = reader.under("data/").filter((path) => /^data\/(sample|secret)\/.*\.files\//.test(path));
  for (const path of new Set(names.flatMap(pathsAbove))) {
    const settings = settingsAt(reader, path);
    const flags = flagsIn(settings);
    if (flags !== undefined) groups[path] = settingsFrom(flags, `data/${path}`);
    else if (overall.args?.length && !path.includes("/")) groups[path] = overall;
    if (wordsOf(settings.args).length > 0) withArguments.push(`data/${path}`);
    const note = lineOf(reader.text(`data/${path}.desc`) ?? settings.description);
    if (note && path.startsWith("sample/"))
      files.set(`tests/${path}.md`, assetOf(Buffer.from(normalizeText(escapeText(note)))));
  }
  if (withArguments.length > 0) {
    reader.holds.add(`Tests give solutions arguments or files, which they can't have here: ${listed(withArguments)}.`);
  }
  return { files, compare: overall.compare, ...(Object.keys(groups).length > 0 && { groups }) };
}
