// The first pass over LaTeX: comments go, verbatim text is set aside, and files and macros are expanded.

import { clip } from "../../../model/text/clip.ts";
import { Scanner } from "./scanner.ts";

const MAX_DEPTH = 16;
/** The most text that expansion may add in all. It stops a recursive macro. */
const MAX_EXPANDED_CHARS = 256 * 1024;

const SPECIAL =
  /\\begin\{(verbatim\*?|Verbatim|lstlisting|alltt|minted|comment)\}([\s\S]*?)(?:\\end\{\1\}|$)|\\(?:verb\*?|lstinline)([^A-Za-z\s])(.*?)(?:\3|(?<=\{.{0,200})\}|(?=\n)|$)|\\(?:url|href)\{[^{}\n]*\}|\\[\s\S]|%.*(?:\n(?![ \t]*\n)[ \t]*)?/g;

interface Macro {
  arity: number;
  /** The first argument's default, if that one is optional. */
  fallback?: string;
  body: string;
}

export interface Verbatim {
  text: string;
  isBlock: boolean;
}

export interface LatexContext {
  /** The text of a file that `\input` names. */
  include(name: string): string | undefined;
  note(text: string): void;
}

/** In the result, `\verbatim@{n}` stands for the nth verbatim text. */
export function expandLatex(latex: string, { include, note }: LatexContext): { text: string; verbatims: Verbatim[] } {
  const verbatims: Verbatim[] = [];
  const macros = new Map<string, Macro>();
  let room = MAX_EXPANDED_CHARS;

  const setAside = (text: string, isBlock: boolean): string => `\\verbatim@{${verbatims.push({ text, isBlock }) - 1}}`;

  const clean = (text: string): string =>
    text.replace(SPECIAL, (whole, environment?: string, body = "", mark?: string, inline = "") => {
      if (environment === "comment" || whole[0] === "%") return "";
      if (environment) return setAside(body.replace(/^(?:\[.*\])?(?:\{\w+\})?[ \t]*\n/, "").trimEnd(), true);
      return mark ? setAside(inline, false) : whole;
    });

  function define(command: string, scanner: Scanner): void {
    scanner.take("*");
    const name = scanner.argument().trim().slice(1);
    const arity =
      command === "def" ? scanner.match(/(?:#\d){0,9}/y).length / 2 : Number(scanner.optional()?.trim()[0]) || 0;
    const fallback = scanner.optional();
    const body = scanner.argument();
    macros.set(name, { arity, fallback, body: command === "DeclareMathOperator" ? `\\operatorname{${body}}` : body });
  }

  function nested(text: string, depth: number): string {
    room -= text.length + 16;
    if (depth < MAX_DEPTH && room > 0) return expand(text, depth + 1);
    note("Some macros or included files are left out, because they expand without end.");
    return "";
  }

  function call({ arity, fallback, body }: Macro, scanner: Scanner): string {
    const args = Array.from({ length: arity }, (_, index) =>
      index === 0 && fallback !== undefined ? (scanner.optional() ?? fallback) : scanner.argument(),
    );
    let size = 0;
    return body.replace(/#(\d)/g, (_, number: string) => {
      const value = args[Number(number) - 1] ?? "";
      size += value.length;
      return size > room ? "" : value;
    });
  }

  function included(name: string): string {
    const text = include(name);
    if (text === undefined) note(`The statement includes ${clip(name, 80)}, which is missing.`);
    return text === undefined || room <= 0 ? "" : clean(text);
  }

  function expand(text: string, depth: number): string {
    const scanner = new Scanner(text);
    let result = scanner.match(/[^\\]*/y);
    let afterName = false;
    while (scanner.take("\\")) {
      const name = scanner.name();
      const macro = macros.get(name);
      let piece = "";
      if (/^((re)?newcommand|providecommand|def|DeclareMathOperator)$/.test(name)) define(name, scanner);
      else if (name === "iffalse") scanner.until("\\fi");
      else if (name === "input" || name === "include") piece = nested(included(scanner.argument().trim()), depth);
      else piece = macro ? nested(call(macro, scanner), depth) : `\\${name}`;
      piece += scanner.match(/[^\\]*/y);
      // An expansion that starts with a letter must not lengthen the command before it.
      result += afterName && /^[A-Za-z]/.test(piece) ? ` ${piece}` : piece;
      if (piece !== "") afterName = /\\[A-Za-z]+$/.test(piece.slice(-40));
    }
    return result;
  }

  return { text: expand(clean(latex), 0), verbatims };
}
