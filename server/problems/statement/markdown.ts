import markdownIt, { type MarkdownIt, type StateBlock } from "markdown-it";
import type { Frame } from "../../../checkers/kit/figure.ts";
import { LANGUAGES } from "../../languages/languages.ts";
import type { Asset } from "../../model/asset.ts";
import type { Spec } from "../../model/spec.ts";
import { renderFrames } from "../figures/frames.ts";
import { escapeMarkup } from "../figures/markup.ts";
import { FigureError } from "../figures/schema.ts";
import { StatementError } from "./errors.ts";
import { highlightLines } from "./highlight.ts";
import { embedImages } from "./images.ts";
import { fillLimits } from "./limits.ts";
import { findMaths, renderTex } from "./maths.ts";

export interface MarkdownContext {
  spec: Pick<Spec, "limits">;
  figures: Record<string, Frame[]>;
  /** Where images come from. */
  assets?: ReadonlyMap<string, Asset>;
}

function figureLine(state: StateBlock, line: number, _end: number, silent: boolean): boolean {
  const text = state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]);
  const name = /^\{\{\s*figure\s+([^\s{}]+)\s*\}\}\s*$/.exec(text)?.[1];
  if (name === undefined) return false;
  if (!silent) {
    state.push("figure", "", 0).content = name;
    state.line = line + 1;
  }
  return true;
}

function renderNamedFigure(name: string, { figures }: MarkdownContext, markdown: MarkdownIt): string {
  if (!Object.hasOwn(figures, name)) {
    const known = Object.keys(figures).join(", ") || "none";
    throw new StatementError(`Unknown placeholder {{figure ${name}}}. The figures in problem.ts are: ${known}.`);
  }
  try {
    return renderFrames(figures[name], (caption) => markdown.renderInline(caption));
  } catch (error) {
    throw error instanceof FigureError ? new StatementError(`{{figure ${name}}}: ${error.message}`) : error;
  }
}

function createRenderer(context: MarkdownContext): MarkdownIt {
  const { spec } = context;
  const markdown = markdownIt({ html: false }).use(findMaths);
  markdown.block.ruler.after("fence", "figure", figureLine, { alt: ["paragraph"] });
  if (context.assets) embedImages(markdown, context.assets);
  const { rules } = markdown.renderer;
  rules.text = (tokens, index) => escapeMarkup(fillLimits(tokens[index].content, spec, "text"));
  rules.code_inline = (tokens, index) =>
    `<code>${escapeMarkup(fillLimits(tokens[index].content, spec, "code"))}</code>`;
  rules.maths = (tokens, index) => renderTex(fillLimits(tokens[index].content, spec, "tex"), false);
  // Elements that may scroll sideways are focusable, so that a keyboard can scroll it.
  rules.maths_display = (tokens, index) =>
    `<span class="formula" tabindex="0">${renderTex(fillLimits(tokens[index].content, spec, "tex"), true)}</span>`;
  rules.fence = (tokens, index) => {
    const code = fillLimits(tokens[index].content, spec, "code").trimEnd();
    const language = LANGUAGES.find(({ aliases }) => aliases.includes(tokens[index].info.trim()));
    const html = language ? highlightLines(code, language).join("\n") : escapeMarkup(code);
    return `<pre tabindex="0"><code>${html}</code></pre>\n`;
  };
  rules.table_open = () => '<div class="scroll" tabindex="0"><table>\n';
  rules.table_close = () => "</table></div>\n";
  rules.th_open = rules.td_open = (tokens, index) => {
    const alignment = String(tokens[index].attrGet("style") ?? "").replace("text-align:", "");
    return `<${tokens[index].tag}${alignment ? ` class="align-${alignment}"` : ""}>`;
  };
  rules.figure = (tokens, index) => renderNamedFigure(tokens[index].content, context, markdown);
  return markdown;
}

/**
 * A statement or an editorial as HTML. Throws a `StatementError` on an unknown placeholder, bad TeX or a bad
 * figure.
 */
export function renderMarkdown(text: string, context: MarkdownContext): string {
  return createRenderer(context).render(text);
}

/** The same for one line, such as a sample's note. */
export function renderInlineMarkdown(text: string, context: MarkdownContext): string {
  return createRenderer(context).renderInline(text);
}
