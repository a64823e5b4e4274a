import { CsvError, parse } from "csv-parse/sync";
import {
  IDENTIFIERS,
  identifierKeyOf,
  identifiers,
  nameKeyOf,
  type Person,
  validationErrorOf,
} from "../../model/person.ts";
import { normalizeText } from "../../model/text/decode.ts";
import { ClassroomError } from "../errors.ts";
import { type Columns, columnsOf, personIn } from "./columns.ts";
import { type Decoding, decodeRoster } from "./encoding.ts";

export const ROSTER_LIMITS = {
  bytes: 1024 * 1024,
  students: 10_000,
  linesAboveHeader: 50,
  lineLength: 20_000,
} as const;

export interface RosterRow extends Person {
  /** The row's number as a spreadsheet shows it. */
  row: number;
  /** Why the row can't be imported. */
  error?: string;
}

export interface Roster extends Decoding {
  rows: RosterRow[];
}

interface Header {
  line: number;
  delimiter: string;
  width: number;
  columns: Columns;
}

const LENIENT = { relax_column_count: true, relax_quotes: true, ltrim: true, record_delimiter: "\n" };

/** The rows that Canvas adds to the students, and the end of a block that was pasted from a chat. */
const NOT_A_STUDENT = /^(points possible|test student|```)$/i;

/** Finds the line and the separator that give the most known headings. */
function findHeader(lines: readonly string[]): Header {
  const candidates = lines.slice(0, ROSTER_LIMITS.linesAboveHeader + 1).flatMap((text, line) =>
    [",", ";", "\t"].map((delimiter) => {
      const cells = text.slice(0, ROSTER_LIMITS.lineLength).split(delimiter);
      return { line, delimiter, known: Object.keys(columnsOf(cells)).length, width: cells.length };
    }),
  );
  const [{ line, delimiter, known }] = candidates.sort((a, b) => b.known - a.known || b.width - a.width);
  const [cells = []] = known > 0 ? recordsOf(lines, line, delimiter, 1) : [];
  const columns = columnsOf(cells);
  if (Object.keys(columns).length > 0) return { line, delimiter, width: cells.length, columns };
  throw new ClassroomError(
    'No header was found. Put a row above the students that names the columns, such as "Name, Email, Student ID".',
  );
}

function recordsOf(lines: readonly string[], from: number, delimiter: string, to?: number): string[][] {
  try {
    return parse(lines.slice(from).join("\n"), { ...LENIENT, delimiter, to });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new ClassroomError(`Row ${from + Number(error.records) + 1} opens a quotation mark that is never closed.`);
  }
}

function layoutErrorOf(cells: readonly string[], { width, delimiter, columns }: Header): string | undefined {
  if (cells.slice(width).some((cell) => cell.trim() !== "")) {
    return `It has more cells than the header. Put a value that holds "${delimiter}" in quotation marks.`;
  }
  const swallows = (cell = ""): boolean => cell.includes("\n") && cell.includes(delimiter);
  if (!Object.values(columns).some((index) => swallows(cells[index]))) return undefined;
  return "A quotation mark is not closed, so a cell runs on into the rows below.";
}

/** Returns a function that is called on each row in turn, and gives an error if the row repeats an earlier one. */
function repetitionCheck(): (person: Person, row: number) => string | undefined {
  const seen = new Map<string, number>();
  return (person, row) => {
    const keys = identifiers
      .filter((key) => person[key])
      .map((key) => [IDENTIFIERS[key], identifierKeyOf(person, key)]);
    const name = ["name", nameKeyOf(person)];
    const repeated = (keys.length > 0 ? keys : [name]).find((key) => seen.has(key.join()));
    if (repeated) return `It has the same ${repeated[0]} as row ${seen.get(repeated.join())}.`;
    for (const key of [...keys, name]) seen.set(key.join(), row);
    return undefined;
  };
}

function textOf(bytes: Uint8Array, chosen?: string): Decoding & { text: string } {
  if (bytes.length > ROSTER_LIMITS.bytes) throw new ClassroomError("The roster is too large: the limit is 1 MiB.");
  const decoded = decodeRoster(bytes, chosen);
  const text = normalizeText(decoded.text);
  if (text.trim() === "") throw new ClassroomError("The roster is empty.");
  if (text.includes("\0"))
    throw new ClassroomError("This is not a CSV file. If it is a workbook, save it as CSV first.");
  return { ...decoded, text };
}

/** Reads a class list as Excel, Moodle or Canvas saves it. Throws a `ClassroomError` if the whole file is unusable. */
export function readRoster(bytes: Uint8Array, encoding?: string): Roster {
  const { text, ...decoding } = textOf(bytes, encoding);
  const lines = text.split("\n");
  if (lines.length > 10 * ROSTER_LIMITS.students) throw tooMany();
  const header = findHeader(lines);
  const repetition = repetitionCheck();
  const [headings, ...records] = recordsOf(lines, header.line, header.delimiter);
  const rows = records.flatMap((cells, index): RosterRow[] => {
    const [row, person] = [header.line + index + 2, personIn(cells, header.columns)];
    const isBlank = Object.values(person).every((value) => value === "");
    if (isBlank || NOT_A_STUDENT.test(person.name) || cells.join() === headings.join()) return [];
    const error = layoutErrorOf(cells, header) ?? validationErrorOf(person) ?? repetition(person, row);
    return [{ row, ...person, ...(error && { error }) }];
  });
  if (rows.length === 0) throw new ClassroomError("The roster has a header, but no students under it.");
  if (rows.length > ROSTER_LIMITS.students) throw tooMany();
  return { rows, ...decoding };
}

const tooMany = (): ClassroomError =>
  new ClassroomError(`The roster is too long: the limit is ${ROSTER_LIMITS.students.toLocaleString("en")} students.`);
