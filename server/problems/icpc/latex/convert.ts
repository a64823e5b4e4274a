// The LaTeX of contest statements, as Markdown. Whatever it doesn't know keeps its text and is noted.

import { clip } from "../../../model/text/clip.ts";
import { codeBlock, codeSpan, escapeText, JOINER, linkTarget, type PlaceFigure } from "../markup.ts";
import { listOf, oneLine, paragraph, tableOf } from "./blocks.ts";
import { numberEquations } from "./equations.ts";
import { formulaOf } from "./formula.ts";
import { expandLatex, type LatexContext, type Verbatim } from "./macros.ts";
import { floatKindOf, type Labels, Numbering, REFERENCE_COMMANDS, referenceText, type Target } from "./numbering.ts";
import { Scanner } from "./scanner.ts";
import * as known from "./vocabulary.ts";

const MAX_DEPTH = 40;

// Temporary marks, which `finish` resolves once the text around them is known. They are private-use characters.
const [OPENS, CLOSES, AFTER_MATHS, IN_CODE] = ["\ue000", "\ue001", "\ue002", "\ue003"];
const MARKS = /[\ue000-\ue003]/g;

const REFERENCE = new RegExp(String.raw`\\(${REFERENCE_COMMANDS.join("|")})\*?\{([^{}]*)\}`, "g");

const LIGATURES: Readonly<Record<string, string>> = {
  "---": "—",
  "--": "–",
  "``": "“",
  "''": "”",
  "`": "‘",
  "'": "’",
  "~": "\u00a0",
};

/**
 * Escapes a piece by what precedes it. At the start of a line, spaces would begin a code block, and "-" or "1." a
 * list.
 */
function escapeInContext(previous: string | undefined, piece: string): string {
  if (previous === "{" && piece[0] === "{") return JOINER + piece;
  if (piece[0] === " ") return previous === " " || previous === "\n" ? piece.replace(/^ +/, "") : piece;
  return previous === undefined || previous === "\n"
    ? piece.replace(/^(?:(\d+)(?=[.)]$)|(?=(?:[-+]|=+)$))/, "$1\\")
    : piece;
}

export interface Converted {
  markdown: string;
  /** From `\problemname`, as plain text. */
  title?: string;
}

class Converter {
  title?: string;
  readonly numbering = new Numbering();
  private readonly labels: Labels;
  private readonly verbatims: Verbatim[];
  private readonly note: LatexContext["note"];
  private readonly place: PlaceFigure;
  private styles: string[] = [];
  private depth = 0;

  constructor(verbatims: Verbatim[], note: LatexContext["note"], place: PlaceFigure, labels: Labels) {
    this.labels = labels;
    this.verbatims = verbatims;
    this.note = note;
    this.place = place;
  }

  readonly convert = (latex: string): string => {
    if (this.depth >= MAX_DEPTH) {
      this.note("Part of the statement is nested too deeply, and is shown as code.");
      return codeSpan(latex);
    }
    this.depth++;
    const scanner = new Scanner(latex);
    const pieces: string[] = [];
    while (!scanner.isDone) {
      const piece = this.next(scanner);
      const kept = this.isCode ? piece : escapeInContext(pieces.at(-1)?.at(-1), piece);
      if (kept !== "") pieces.push(kept);
    }
    this.depth--;
    return pieces.join("");
  };

  private get isCode(): boolean {
    return this.styles.includes("`");
  }

  private text(text: string): string {
    return this.isCode ? text : escapeText(text);
  }

  private next(scanner: Scanner): string {
    const space = scanner.match(/[ \t\n]+/y);
    if (space) return space.indexOf("\n") === space.lastIndexOf("\n") ? " " : "\n\n";
    if (scanner.take("\\")) return this.command(scanner.name(), scanner);
    if (scanner.take("{")) return this.convert(scanner.until("}"));
    if (scanner.take("}")) return "";
    if (scanner.take("$$")) return this.maths(scanner.until("$$"), true);
    if (scanner.take("$")) return this.maths(scanner.until("$"), false);
    const ligature = scanner.match(/---?|``?|''?|~/y);
    if (ligature) return this.isCode && ligature !== "~" ? ligature : LIGATURES[ligature];
    return this.text(scanner.match(/-|[^\\{}$ \t\n`'~-]+/y));
  }

  private maths(latex: string, display: boolean): string {
    const resolved = latex
      .replace(/\\verbatim@\{(\d+)\}/g, (_, n) => `\\verb|${this.verbatims[n]?.text}|`)
      .replace(REFERENCE, (_, command, label) => `\\text{${this.reference(command, label)}}`);
    const formula = formulaOf(resolved, display, this.note);
    if (this.isCode) return `${IN_CODE}${formula}${AFTER_MATHS}${IN_CODE}`;
    return display ? paragraph(formula) : formula + AFTER_MATHS;
  }

  /** Markdown's marks can't span paragraphs or touch a space on their inner side. */
  private styled(mark: string, latex: string): string {
    if (this.isCode || this.styles.includes(mark)) return this.convert(latex);
    this.styles.push(mark);
    const inner = this.convert(latex);
    this.styles.pop();
    if (mark === "`") {
      const spans = (text: string): string => text.split("\\\n").map(codeSpan).join("\\\n");
      return inner
        .split(IN_CODE)
        .map((part, index) => (index % 2 ? part : spans(part)))
        .join("");
    }
    const wrap = (block: string): string => {
      const core = block.trim();
      if (core === "" || /^(?:[-|#>] ?|\d+\. |```|\$\$|!\[)/.test(core) || core.includes("\n")) return block;
      return block.replace(core, () => `${OPENS}${mark}${core}${mark}${CLOSES}`);
    };
    return inner.split("\n\n").map(wrap).join("\n\n");
  }

  private plain(latex: string): string {
    this.styles.push("`");
    const text = this.convert(latex);
    this.styles.pop();
    return oneLine(text.replace(MARKS, "").replace(/(?<!\\)\$/g, ""));
  }

  private command(name: string, scanner: Scanner): string {
    const accent = known.ACCENTS.get(name);
    if (accent) {
      const letter = this.plain(scanner.argument());
      return this.text(letter === "" ? name : `${letter}${accent}`.normalize());
    }
    if (/^[A-Za-z]/.test(name) && !/dots|TeX/.test(name)) scanner.blank();
    const symbol = known.SYMBOLS.get(name) ?? known.SPACES.get(name);
    if (symbol) return this.text(symbol);
    if (known.PARAGRAPH_BREAKS.has(name)) return "\n\n";
    const style = known.STYLES.get(name);
    if (style) return this.styled(style, scanner.argument());
    const declaration = known.DECLARATIONS.get(name);
    if (declaration) return this.styled(declaration, scanner.rest());
    if (REFERENCE_COMMANDS.includes(name)) {
      scanner.take("*");
      return this.text(this.reference(name, scanner.argument()));
    }
    const heading = known.HEADINGS.get(name);
    const skipped = known.IGNORED.get(name) ?? known.WRAPPERS.get(name) ?? (heading ? 0 : undefined);
    if (skipped === undefined) return this.special(name, scanner);
    if (skipped > 0 || !known.IGNORED.has(name)) scanner.skipArguments(skipped);
    if (known.IGNORED.has(name)) return name === "hspace" ? " " : "";
    const argument = scanner.argument();
    if (!heading) return this.convert(argument);
    const target: Target = { kind: "Section", number: "" };
    this.numbering.current = target;
    const text = oneLine(this.convert(argument));
    target.number = `“${text.replace(MARKS, "").replace(/[\\*`$]/g, "")}”`;
    return paragraph(`${heading} ${text}`);
  }

  private reference(command: string, label: string): string {
    const text = referenceText(command, label, this.labels);
    if (text === undefined) this.note(`The reference to ${clip(label, 40)} has no label, so it is shown as "?".`);
    return text ?? "?";
  }

  private caption(command: string, scanner: Scanner): string {
    const isNumbered = !scanner.take("*");
    const type = command === "captionof" ? scanner.argument() : undefined;
    scanner.skipArguments(0);
    const number = (): string =>
      command === "subcaption" || type?.startsWith("sub")
        ? this.numbering.subcaption()
        : this.numbering.caption(type === undefined ? undefined : floatKindOf(type));
    return paragraph(this.styled("*", (isNumbered ? number() : "") + scanner.argument()));
  }

  /** `\subfloat[caption]{body}`, the older `\subfigure` of the same form, or `\subcaptionbox{caption}[width]{body}`. */
  private subfloat(command: string, scanner: Scanner): string {
    const first = command === "subcaptionbox" ? scanner.argument() : scanner.optional();
    // Of two optional arguments, the first is for the list of figures.
    const caption = command === "subcaptionbox" ? first : (scanner.optional() ?? first);
    scanner.skipArguments(0);
    return this.numbering.inSubfloat(() => {
      const letter = this.numbering.subcaption();
      const body = paragraph(this.convert(scanner.argument()));
      return caption === undefined ? body : body + paragraph(this.styled("*", letter + caption));
    });
  }

  private special(name: string, scanner: Scanner): string {
    const next = (): string => this.convert(scanner.argument());
    switch (name) {
      case "begin":
        return this.environment(scanner.argument(), scanner);
      case "end":
        scanner.argument();
        return "";
      case "(":
        return this.maths(scanner.until("\\)"), false);
      case "[":
        return this.maths(numberEquations("displaymath", scanner.until("\\]"), this.numbering), true);
      case "ensuremath":
        return this.maths(scanner.argument(), false);
      case "textsuperscript":
      case "textsubscript":
        return this.maths(`${name === "textsuperscript" ? "^" : "_"}{\\text{${scanner.argument()}}}`, false);
      case "\\":
      case "newline":
      case "linebreak":
        scanner.match(/\*?(?:\[[\w .\\-]{0,20}\])?/y);
        return "\\\n";
      case "verbatim@": {
        const { text = "", isBlock = false } = this.verbatims[Number(scanner.argument())] ?? {};
        return this.isCode ? text : isBlock ? paragraph(codeBlock(text)) : codeSpan(text);
      }
      case "char":
      case "symbol":
        return this.text(String.fromCharCode(Number(scanner.match(/\{\d{2,3}\}|\d{2,3}/y).replace(/\D/g, "")) || 32));
      case "problemname":
        this.title = this.plain(scanner.argument());
        return "";
      case "url":
      case "href": {
        const url = scanner.argument().replace(/\\(?=[%#&_~])/g, "");
        const label = name === "url" ? this.text(url) : oneLine(next());
        return this.isCode || !/^(https?|mailto):/.test(url) ? label : `[${label}](${linkTarget(url)})`;
      }
      case "footnote":
      case "footnotetext":
        scanner.optional();
        return ` (${oneLine(next())})`;
      case "enquote":
        return `“${next()}”`;
      case "SI":
      case "qty":
        return `${next()}\u00a0${this.text(scanner.argument().replaceAll("\\", " ").trim())}`;
      case "includegraphics":
        scanner.skipArguments(0);
        return paragraph(this.place(scanner.argument().replace(/[{}"]/g, "").trim(), ""));
      case "illustration": {
        scanner.skipArguments(1);
        const [file, caption] = [scanner.argument().trim(), scanner.argument()];
        return paragraph(this.place(file, this.plain(caption))) + paragraph(this.styled("*", caption));
      }
      case "caption":
      case "captionof":
      case "subcaption":
        return this.caption(name, scanner);
      case "subfloat":
      case "subfigure":
      case "subcaptionbox":
        return this.subfloat(name, scanner);
      case "label":
        this.numbering.label(scanner.argument());
        return "";
      default:
        if (name !== "") this.note(`The LaTeX command \\${clip(name, 40)} is unknown. Only its text is kept.`);
        return "";
    }
  }

  private environment(fullName: string, outer: Scanner): string {
    const name = fullName.replace(/\*$/, "");
    const body = new Scanner(outer.environment(fullName));
    const display = known.DISPLAYS.get(name);
    if (display !== undefined) {
      const rows = name === "eqnarray" ? body.text.replace(/&([^&]{0,20})&/g, "&$1") : body.text;
      const latex = numberEquations(fullName, rows, this.numbering);
      return this.maths(display ? `\\begin{${display}}${latex}\\end{${display}}` : latex, true);
    }
    if (name === "math") return this.maths(body.text, false);
    if (known.DRAWINGS.has(name)) {
      this.note(`A drawing in ${name} is left out. Save it as an image, and use \\includegraphics.`);
      return paragraph("*A drawing is missing here.*");
    }
    if (/^(Input|Output|Interaction)$/.test(name)) return paragraph(`## ${name}`) + paragraph(this.convert(body.text));
    if (/^(quote|quotation|verse)$/.test(name)) return paragraph(this.convert(body.text).trim().replace(/^/gm, "> "));
    body.skipArguments(known.CONTAINERS.get(name) ?? (name === "tabularx" || fullName === "tabular*" ? 1 : 0));
    if (/^(itemize|enumerate|description|compactitem|compactenum)$/.test(name)) {
      const isNumbered = name.includes("enum");
      return listOf(body.rest(), isNumbered, (item, number) =>
        this.numbering.scoped(isNumbered ? { kind: "Item", number: `${number}` } : this.numbering.current, () =>
          this.convert(item),
        ),
      );
    }
    if (/^(tabularx?|longtable)$/.test(name)) return tableOf(body.argument(), body.rest(), this.convert);
    if (!known.CONTAINERS.has(name))
      this.note(`The LaTeX environment ${clip(name, 40)} is unknown. Only its text is kept.`);
    const convert = (): string => paragraph(this.convert(body.rest()));
    if (/^sub(figure|table)$/.test(name)) return this.numbering.inSubfloat(convert);
    return /figure|table/.test(name) ? this.numbering.inFloat(floatKindOf(name), convert) : convert();
  }
}

/** Resolves the temporary marks, and tidies the space between blocks. */
function finish(markdown: string): string {
  const settled = markdown
    .replace(/(?<=[\p{L}\p{N}])\ue000(\*+)(?=[\p{P}\p{S}])/gu, `$1${JOINER}`)
    .replace(/(?<=[\p{P}\p{S}]\ue002?)(\*{1,2})\ue001(?=[\p{L}\p{N}])/gu, `${JOINER}$1`)
    .replace(/\ue002(?=[\d$])/g, JOINER)
    .replace(MARKS, "");
  // Odd parts are blocks of code, which stay as they are.
  const parts = settled.split(/^( *```[\s\S]*?^ *```+$)/m);
  const tidy = (prose: string): string =>
    prose
      .replace(/(?<! ) +$/gm, "")
      .replace(/(?<!\\)\\\n(?=\n|$)|(?<=^|\n)\\\n/g, "\n")
      .replace(/\n{3,}/g, "\n\n");
  return `${parts
    .map((part, index) => (index % 2 ? part : tidy(part)))
    .join("")
    .trim()}\n`;
}

export function convertLatex(latex: string, context: LatexContext, place: PlaceFigure): Converted {
  const { text, verbatims } = expandLatex(latex, context);
  const unmarked = text.replace(MARKS, "");
  // As in LaTeX, a first pass finds the labels, since a reference may come before its label.
  const first = new Converter(verbatims, () => {}, place, new Map());
  if (unmarked.includes("\\label")) first.convert(unmarked);
  const converter = new Converter(verbatims, context.note, place, first.numbering.labels);
  return { markdown: finish(converter.convert(unmarked)), title: converter.title };
}
