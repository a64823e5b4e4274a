import katex from "katex";
import type { MarkdownIt, StateBlock, StateInline } from "markdown-it";
import { StatementError } from "./errors.ts";

/**
 * KaTeX lays formulas out with style attributes, which the content security policy forbids. They become
 * `data-css` attributes here, and `mathsStyles` makes the style sheet that gives those their effect.
 */
export function renderTex(tex: string, displayMode: boolean): string {
  try {
    const html = katex.renderToString(tex, { displayMode, strict: "ignore", maxSize: 50 });
    return html.replace(/<[^<>]+>/g, (tag) => tag.replace(' style="', ' data-css="'));
  } catch (error) {
    if (!(error instanceof katex.ParseError)) throw error;
    throw new StatementError(`The formula "${tex.trim()}" is not valid TeX: ${error.rawMessage}`);
  }
}

/** The rules that the formulas in this HTML need. */
export function mathsStyles(html: string): string {
  const found = new Set(Array.from(html.matchAll(/ data-css="([\w .:;#%-]+)"/g), (match) => match[1]));
  const rule = (css: string): string => {
    const declarations = css.split(";").filter((declaration) => declaration.trim() !== "");
    return `.katex [data-css="${css}"]{${declarations.map((declaration) => `${declaration}!important`).join(";")}}`;
  };
  return [...found].map(rule).join("");
}

/** `$$…$$`, or `$…$` with no space just inside the dollars, so that "$5 or $6" stays text. */
const INLINE = /\$\$((?:\\[\s\S]|[^\\$])+)\$\$|\$(?!\s)((?:\\[\s\S]|[^\\$])+)(?<!\s)\$(?!\d)/y;

function inlineMaths(state: StateInline, silent: boolean): boolean {
  INLINE.lastIndex = state.pos;
  const match = INLINE.exec(state.src);
  if (!match || INLINE.lastIndex > state.posMax) return false;
  if (!silent) state.push(match[1] ? "maths_display" : "maths", "", 0).content = match[1] ?? match[2];
  state.pos += match[0].length;
  return true;
}

/** A displayed formula on lines of its own, which may start with "-" or "+" without becoming a list. */
function blockMaths(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  if (!state.src.startsWith("$$", state.bMarks[start] + state.tShift[start])) return false;
  for (let last = start; last < end && !state.isEmpty(last); last++) {
    const text = state.getLines(start, last + 1, state.blkIndent, false).trim();
    const closing = text.indexOf("$$", 2);
    if (closing < 0) continue;
    if (closing !== text.length - 2) return false;
    if (!silent) {
      state.push("maths_display", "", 0).content = text.slice(2, -2);
      state.line = last + 1;
    }
    return true;
  }
  throw new StatementError(`The formula that opens with $$ on line ${start + 1} is never closed.`);
}

/** Teaches markdown-it to find formulas, as tokens of the types `maths` and `maths_display`. */
export function findMaths(markdown: MarkdownIt): void {
  markdown.inline.ruler.after("escape", "maths", inlineMaths);
  markdown.block.ruler.after("fence", "maths_display", blockMaths, { alt: ["paragraph", "list", "blockquote"] });
}
