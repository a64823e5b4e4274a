import { codeSpan, formulaError } from "../markup.ts";

/** What LaTeX packages allow in maths and KaTeX doesn't, or our Markdown would misread. */
const REWRITES: [RegExp, string][] = [
  [/\\label\{[^{}]*\}|\\(?:nonumber|notag|ensuremath|xspace|protect)\b/g, ""],
  [/\\(?:mbox|textsc|textsl)\b/g, "\\text"],
  [/\\(?:num|numprint)\b/g, "\\mathrm"],
  [/\\(?:nicefrac|sfrac)\b/g, "\\tfrac"],
  [/\\mathbbm\b/g, "\\mathbb"],
  [/\\textdegree\b/g, "\\degree"],
  [/\s+/g, " "],
  [/\{(?=\{ ?limits\.)/g, "{ "],
];

/** A dollar inside a formula, as in `\text{if $x$}`, would end it early. */
function withoutDollars(tex: string): string {
  let open = false;
  return tex.replace(/\\.|\$/g, (found) => {
    if (found !== "$") return found;
    open = !open;
    return open ? "\\(" : "\\)";
  });
}

/** A formula as Markdown. One that KaTeX can't set is shown as code, and noted. */
export function formulaOf(latex: string, display: boolean, note: (text: string) => void): string {
  const rewritten = REWRITES.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), latex);
  const tex = withoutDollars(rewritten).replace(/\\ $/, "\\ {}").trim();
  if (tex === "") return "";
  const fault = formulaError(tex, display);
  if (!fault) return display ? `$$${tex}$$` : `$${tex}$`;
  note(`${fault}. It is shown as code.`);
  return codeSpan(tex);
}
