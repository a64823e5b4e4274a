import type { Verdict } from "../../model/report.ts";
import { fillConstants } from "./metadata.ts";
import { type Fields, listed, type PackageReader } from "./package-reader.ts";

const VERDICTS = new Map<string, Verdict>([
  ["accepted", "accepted"],
  ["wrong_answer", "wrong-answer"],
  ["time_limit_exceeded", "time-limit"],
  ["run_time_error", "runtime-error"],
]);

const SCRIPT = /\.[cm]?([jt]s)$/;

/** The submissions in JavaScript and TypeScript, by their paths as example solutions. The others are never run. */
export function readSubmissions(reader: PackageReader, fields: Fields): Map<string, string> {
  const paths = reader.under("submissions/").filter((path) => path.split("/").length > 2);
  const examples = new Map<string, string>();
  const [otherLanguages, unclear]: string[][] = [[], []];
  // A submission is a file or a folder.
  for (const [submission, files] of Map.groupBy(paths, (path) => path.split("/").slice(1, 3).join("/"))) {
    const [folder, name] = submission.split("/");
    const scripts = files.filter((path) => SCRIPT.test(path));
    const verdict = VERDICTS.get(folder);
    if (scripts.length === 0) otherLanguages.push(submission);
    else if (!verdict || scripts.length > 1) unclear.push(submission);
    else {
      const filename = /\.[jt]s$/.test(name) ? name : `${name}.${SCRIPT.exec(scripts[0])?.[1]}`;
      examples.set(`solutions/${verdict}/${filename}`, fillConstants(reader.text(scripts[0]) ?? "", fields));
    }
  }
  reader.skip(paths);
  if (otherLanguages.length > 0)
    reader.notes.add(`Submissions in other languages are left out: ${listed(otherLanguages)}.`);
  if (unclear.length > 0) {
    reader.notes.add(
      `Submissions of several files, or without one expected verdict, are left out: ${listed(unclear)}.`,
    );
  }
  return examples;
}
