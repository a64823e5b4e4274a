// Node's `util.inspect`, for the values that solutions print. test/stdio/format.test.ts holds it to the real one.

import { getPrototypeOf, isArray, keys, tagOf } from "../harness/primordials.ts";
import { typedArrayName } from "../meter/primordials.ts";
import { enclose, inRows, type Layout } from "./layout.ts";

export const CUSTOM: unique symbol = Symbol.for("nodejs.util.inspect.custom");

export interface InspectOptions {
  depth?: number | null;
  maxArrayLength?: number | null;
  breakLength?: number;
}

interface State extends Layout {
  depth: number;
  mostItems: number;
  ancestors: object[];
  /** The objects that turned out to contain themselves. */
  cyclic: object[];
  /** The level of the object opened last. Only the innermost three levels may share a line. */
  lastLevel: number;
}

type Indexed = Record<PropertyKey, unknown> & ArrayLike<unknown>;

const MOST_CHARACTERS = 10_000;
const ESCAPES: Record<string, string> = { "\n": "n", "\t": "t", "\r": "r", "\b": "b", "\f": "f", "\\": "\\", "'": "'" };
const BOXES = ["Number", "String", "Boolean", "BigInt", "Symbol"];

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const showNumber = (value: number): string => (value === 0 && 1 / value < 0 ? "-0" : `${value}`);

function quote(text: string): string {
  const free = (mark: string): boolean => !text.includes(mark) && !(mark === "`" && text.includes("${"));
  const mark = ["'", '"', "`"].find(free) ?? "'";
  const escaped = text.replace(/[\p{Cc}\p{Cs}'\\]/gu, (character) => {
    if (character === "'" && mark !== "'") return character;
    if (Object.hasOwn(ESCAPES, character)) return `\\${ESCAPES[character]}`;
    const hex = character.charCodeAt(0).toString(16);
    return hex.length > 2 ? `\\u${hex}` : `\\x${hex.toUpperCase().padStart(2, "0")}`;
  });
  return mark + escaped + mark;
}

function showText(whole: string, { width, indent }: State): string {
  const text = whole.slice(0, MOST_CHARACTERS);
  const more = whole.length > text.length ? `... ${counted(whole.length - text.length, "more character")}` : "";
  const lines = text.length > 16 && text.length > width - indent - 4 ? text.split(/(?<=\n)/) : [text];
  return lines.map(quote).join(` +\n${" ".repeat(indent + 2)}`) + more;
}

function classOf(value: object): string | undefined {
  for (let owner: object | null = value; owner; owner = getPrototypeOf(owner)) {
    const maker = Object.getOwnPropertyDescriptor(owner, "constructor")?.value;
    if (typeof maker === "function" && maker.name !== "" && maker.prototype && value instanceof maker)
      return maker.name;
  }
}

function showFunction(value: { name: string }): string {
  const source = `${value}`;
  const name = value.name || "(anonymous)";
  if (!/^class\b[^(]*\{/.test(source)) return `[${tagOf(value).slice(8, -1)}${value.name ? ":" : ""} ${name}]`;
  const parent = getPrototypeOf(value)?.name;
  return `[class ${name}${parent ? ` extends ${parent}` : ""}]`;
}

/** The text of an object that has one apart from its properties. */
function baseOf(value: object, kind: string, state: State): string {
  if (typeof value === "function") return showFunction(value);
  if (kind === "Error") return state.ancestors.length > 0 ? `[${value}]` : `${value}`;
  if (kind === "RegExp") return `${value}`;
  if (kind === "Date") return (value as Date).toJSON() ?? "Invalid Date";
  return BOXES.includes(kind) ? `[${kind}: ${show(value.valueOf(), state)}]` : "";
}

function showInner(value: unknown, state: State): string {
  state.indent += 2;
  const text = show(value, state);
  state.indent -= 2;
  return text;
}

function showProperty(owner: object, key: string | symbol, state: State): string {
  const { get, set, value } = Object.getOwnPropertyDescriptor(owner, key) as PropertyDescriptor;
  const text = get || set ? `[${get && set ? "Getter/Setter" : get ? "Getter" : "Setter"}]` : showInner(value, state);
  if (typeof key === "symbol") return `${key.toString()}: ${text}`;
  return `${key === "__proto__" ? "['__proto__']" : /^[A-Za-z_]\w*$/.test(key) ? key : quote(key)}: ${text}`;
}

function showElements(list: Indexed, state: State): string[] {
  const entries: string[] = [];
  let filled: number[] | undefined;
  let at = 0;
  while (at < list.length && entries.length < state.mostItems) {
    if (Object.hasOwn(list, at)) {
      entries.push(showInner(list[at++], state));
      continue;
    }
    filled ??= keys(list).filter(isIndex).map(Number);
    const next = filled.find((index) => index > at) ?? list.length;
    entries.push(`<${counted(next - at, "empty item")}>`);
    at = next;
  }
  return at < list.length ? [...entries, `... ${counted(list.length - at, "more item")}`] : entries;
}

function showMembers(collection: Set<unknown> | Map<unknown, unknown>, isMap: boolean, state: State): string[] {
  const entries: string[] = [];
  for (const [key, value] of collection.entries()) {
    if (entries.length >= state.mostItems)
      return [...entries, `... ${counted(collection.size - entries.length, "more item")}`];
    entries.push(isMap ? `${showInner(key, state)} => ${showInner(value, state)}` : showInner(value, state));
  }
  return entries;
}

const isIndex = (key: string): boolean => /^(0|[1-9]\d*)$/.test(key);

/** The keys that are shown by name. Listing those of a long array would take longer than printing it. */
function namedKeys(value: object, isIndexed: boolean): (string | symbol)[] {
  if (isIndexed && (value as Indexed).length > 1000) return [];
  const symbols = Object.getOwnPropertySymbols(value).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(value, key),
  );
  return [...keys(value).filter((key) => !(isIndexed && isIndex(key))), ...symbols];
}

function showObject(value: object, state: State): string {
  const kind = tagOf(value).slice(8, -1);
  const isList = isArray(value) || typedArrayName(value) !== undefined;
  const isCollection = kind === "Set" || kind === "Map";
  const className = classOf(value);
  const size = isList ? `(${(value as Indexed).length})` : isCollection ? `(${(value as Set<unknown>).size})` : "";
  const tag = (value as Indexed)[Symbol.toStringTag];
  const tagged = typeof tag === "string" && tag !== "" && !className?.includes(tag) ? ` [${tag}]` : "";
  const title = (count: string): string =>
    (className === undefined ? `[${kind}${count}: null prototype]` : className + count) + tagged;
  const base = baseOf(value, kind, state);
  const names = namedKeys(value, isList || kind === "String");
  if (base && names.length === 0) return base;
  const isPlain = !tagged && className === (isArray(value) ? "Array" : "Object");
  const [open, close] = [
    `${base ? `${base} ` : isPlain ? "" : `${title(size)} `}${isList ? "[" : "{"}`,
    isList ? "]" : "}",
  ];
  if (names.length === 0 && (size === "" || size === "(0)")) return open + close;
  const level = state.ancestors.length;
  if (level > state.depth) return className === undefined ? title("") : `[${title("")}]`;

  state.ancestors.push(value);
  state.lastLevel = level;
  let entries = isList ? showElements(value as Indexed, state) : [];
  if (isCollection) entries = showMembers(value as Set<unknown>, kind === "Map", state);
  entries = entries.concat(names.map((key) => showProperty(value, key, state)));
  state.ancestors.pop();

  const isNumeric = (_: string, at: number): boolean => ["number", "bigint"].includes(typeof (value as Indexed)[at]);
  const loose = entries.length > state.mostItems ? 1 : 0;
  const rows = isList && entries.length > 6 ? inRows(entries, loose, entries.every(isNumeric), state) : entries;
  const mayJoin = state.lastLevel - level < 3 && rows.length === entries.length;
  const label = state.cyclic.includes(value) ? `<ref *${state.cyclic.indexOf(value) + 1}> ` : "";
  return enclose(label + open, rows, close, mayJoin, { ...state, width: state.width + (label || base ? 1 : 0) });
}

function show(value: unknown, state: State): string {
  if (typeof value === "string") return showText(value, state);
  if (typeof value === "number") return showNumber(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "symbol") return value.toString();
  if (value === null || (typeof value !== "object" && typeof value !== "function")) return `${value}`;
  const custom = (value as Indexed)[CUSTOM];
  const own: unknown = typeof custom === "function" ? custom.call(value, state.depth, {}, inspect) : value;
  if (own !== value) return typeof own === "string" ? own : show(own, state);
  if (!state.ancestors.includes(value)) return showObject(value, state);
  if (!state.cyclic.includes(value)) state.cyclic.push(value);
  return `[Circular *${state.cyclic.indexOf(value) + 1}]`;
}

export function inspect(value: unknown, options?: InspectOptions): string {
  const { depth = 2, maxArrayLength = 100, breakLength = 80 } = options ?? {};
  const limits = { depth: depth ?? Infinity, mostItems: maxArrayLength ?? Infinity, width: breakLength };
  return show(value, { ...limits, indent: 0, ancestors: [], cyclic: [], lastLevel: 0 });
}
