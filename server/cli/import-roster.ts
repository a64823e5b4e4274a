import { importRoster } from "../classroom/enrolment.ts";
import { ClassroomError } from "../classroom/errors.ts";
import { ROSTER_LIMITS, type Roster, type RosterRow, readRoster } from "../classroom/roster/file.ts";
import { planImport } from "../classroom/roster/match.ts";
import type { Store } from "../store/store.ts";
import type { RosterOptions } from "./commands/roster.ts";
import { print, printable, readUserFile, UsageError } from "./common.ts";
import { withStore } from "./with-store.ts";

type Line = RosterRow & { action?: string; link?: string };

function read(file: string, { encoding, dryRun }: RosterOptions): Roster {
  let roster: Roster;
  try {
    roster = readRoster(readUserFile(file, ROSTER_LIMITS.bytes, "1 MiB"), encoding);
  } catch (error) {
    throw error instanceof ClassroomError ? new UsageError(`${file}: ${error.message}`) : error;
  }
  if (!roster.encoding || encoding) return roster;
  if (roster.readings.length === 0) {
    const { region, examples } = roster.otherReadings[0];
    const note = `${file} is read as ${roster.encoding} (${region}), as in ${examples.join(", ")}. If that is wrong, give --encoding.`;
    console.error(printable(note));
    return roster;
  }
  const choices = roster.readings.map((each) => `  --encoding ${each.encoding} reads ${each.examples.join(", ")}`);
  const question = [
    `The encoding of ${file} is ambiguous. Choose the one that spells the names right:`,
    ...choices,
  ].join("\n");
  if (!dryRun) throw new UsageError(question);
  console.error(printable(`${question}\nThe rows below are read as ${roster.encoding}.`));
  return roster;
}

function applyTo(store: Store, rows: RosterRow[], options: RosterOptions): Line[] {
  const course = store.courses.get(Number(options.course) || 0);
  if (!course) {
    const known = store.courses.all().map(({ id, title }) => `\n  ${id}  ${title}`);
    throw new UsageError(
      `Name a course with --course, or use --dry-run. ${known.length > 0 ? `There are:${known.join("")}` : "There is none yet: create one on the site."}`,
    );
  }
  const origin = URL.parse(options.url)?.origin ?? "";
  if (!origin.startsWith("http")) throw new UsageError("--url must be an address such as https://judge.example.edu.");
  const { changes, invitations } = options.dryRun
    ? { changes: planImport(rows, store.members.all(course.id)), invitations: [] }
    : importRoster(store, course, rows, origin);
  const links = invitations.map(({ link }) => link).values();
  return changes.map((change) => ({
    ...change.row,
    action: change.action,
    ...(change.action === "skip" && { error: change.error }),
    ...(change.action === "add" && { link: links.next().value }),
  }));
}

function show({ row, name, email, studentId, login, action, link, error }: Line): string {
  const cells = [name, email, studentId, login, action, link, error && `error: ${error}`];
  return `${String(row).padStart(5)}  ${cells.filter(Boolean).join("  ")}`;
}

/** Exits with 1 if some rows have errors. The others are still imported. */
export async function runRoster(file: string, options: RosterOptions): Promise<void> {
  const { rows } = read(file, options);
  const needsNoCourse = options.dryRun && options.course === undefined;
  const lines: Line[] = needsNoCourse ? rows : await withStore(options, (store) => applyTo(store, rows, options));
  print(options, lines, () => lines.map(show).join("\n"));
  if (lines.some(({ error }) => error)) process.exitCode = 1;
}
