// Data as a row of numbers, which is quicker to read than its JSON and needs no copying to get into an
// isolate. Lists, records and numbers are written out. Everything else is in a table at the start, as the codes of its JSON.
import type { InputFile } from "../../../model/report.ts";
import { parse, shift, stringify } from "./primordials.ts";
import { TextBuffer } from "./text-buffer.ts";

/** An input as the harness uses it: each call's method is in `called`, and its arguments are in `calls`. */
export type Script = [args: unknown[], called: string[], calls: unknown[][]];

/** A value begins with its kind plus `KINDS` times a length or a place in the table. */
const [WHOLES, NUMBERS, LIST, RECORD, NUMBER, LISTED, KINDS] = [0, 1, 2, 3, 4, 5, 8];

const isWhole = (value: unknown): boolean => typeof value === "number" && Object.is(value | 0, value);

export function parseScript(json: string): Script {
  const { args, calls = [] }: InputFile = parse(json);
  const called: string[] = [];
  for (let index = 0; index < calls.length; index++) called[index] = shift(calls[index]) as string;
  return [args, called, calls];
}

/** Undoes `parseScript`. */
export function fileOf([args, called, calls]: Script, online: boolean): InputFile {
  if (!online) return { args };
  return { args, calls: calls.map((rest, index) => [called[index], ...rest]) } as InputFile;
}

export function writeTape(data: unknown): Float64Array {
  const cells: number[] = [];
  const table: unknown[] = [];
  const places = new Map<unknown, number>();
  function write(value: unknown): void {
    if (typeof value === "number") cells.push(NUMBER, value);
    else if (Array.isArray(value)) {
      const kind = value.every(isWhole) ? WHOLES : value.every((item) => typeof item === "number") ? NUMBERS : LIST;
      cells.push(kind + KINDS * value.length);
      for (const item of value) kind === LIST ? write(item) : cells.push(item);
    } else if (typeof value === "object" && value !== null && !Object.hasOwn(value, "__proto__")) {
      const fields = Object.entries(value);
      cells.push(RECORD + KINDS * fields.length);
      for (const part of fields.flat()) write(part);
    } else {
      const place = places.get(value) ?? table.push(value) - 1;
      places.set(value, place);
      cells.push(LISTED + KINDS * place);
    }
  }
  write(data);
  const json = stringify(table);
  const tape = new Float64Array(1 + json.length + cells.length);
  tape[0] = json.length;
  for (let index = 0; index < json.length; index++) tape[1 + index] = json.charCodeAt(index);
  tape.set(cells, 1 + json.length);
  return tape;
}

let tape: Float64Array;
let table: unknown[] = [];
let at = 0;

// Each kind of list is made in a place of its own, so that V8 stores it as it would store JSON's.

function readWholes(length: number): number[] {
  const from = at;
  at += length;
  if (length === 2) return [tape[from] | 0, tape[from + 1] | 0];
  if (length === 3) return [tape[from] | 0, tape[from + 1] | 0, tape[from + 2] | 0];
  if (length === 4) return [tape[from] | 0, tape[from + 1] | 0, tape[from + 2] | 0, tape[from + 3] | 0];
  const list = length > 0 ? [tape[from] | 0] : [];
  for (let index = 1; index < length; index++) list[index] = tape[from + index] | 0;
  return list;
}

function readNumbers(length: number): number[] {
  const from = at;
  at += length;
  if (length === 2) return [tape[from], tape[from + 1]];
  if (length === 3) return [tape[from], tape[from + 1], tape[from + 2]];
  const list = [tape[from]];
  for (let index = 1; index < length; index++) list[index] = tape[from + index];
  return list;
}

function readList(length: number): unknown[] {
  if (length === 2) return [read(), read()];
  if (length === 3) return [read(), read(), read()];
  const list = [read()];
  for (let index = 1; index < length; index++) list[index] = read();
  return list;
}

function readRecord(size: number): object {
  const record: Record<string, unknown> = {};
  for (let index = 0; index < size; index++) record[read() as string] = read();
  return record;
}

function read(): unknown {
  const head = tape[at++] | 0;
  const kind = head % KINDS;
  const size = ((head - kind) / KINDS) | 0;
  if (kind === WHOLES) return readWholes(size);
  if (kind === NUMBERS) return readNumbers(size);
  if (kind === LIST) return readList(size);
  if (kind === RECORD) return readRecord(size);
  if (kind === LISTED) return table[size];
  const number = tape[at++];
  return number !== 0 && (number | 0) === number ? number | 0 : number;
}

/** The tape begins at `start`. */
export function readTape(cells: Float64Array, start: number): unknown {
  const json = new TextBuffer();
  tape = cells;
  const end = start + 1 + (cells[start] | 0);
  for (at = start + 1; at < end; at++) json.code(cells[at] | 0);
  table = parse(json.result());
  const data = read();
  table = [];
  return data;
}
