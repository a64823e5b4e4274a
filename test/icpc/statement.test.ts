import fc from "fast-check";
import { expect, test } from "vitest";
import { convertLatex } from "../../server/problems/icpc/latex/convert.ts";
import { convertMarkdown } from "../../server/problems/icpc/markdown.ts";
import { linkTarget } from "../../server/problems/icpc/markup.ts";
import { renderMarkdown } from "../../server/problems/statement/markdown.ts";

const place = (name, description) => `![${description}](${linkTarget(name)})`;

function convert(text, type = "tex") {
  const notes = [];
  const note = (each) => notes.push(each);
  const include = (name) => ({ part: "from a \\emph{part} % hidden", loop: "\\input{loop}\\input{loop}" })[name];
  const converted = type === "tex" ? convertLatex(text, { include, note }, place) : convertMarkdown(text, note, place);
  return { ...converted, markdown: converted.markdown.trimEnd(), notes };
}

const htmlOf = (markdown) => renderMarkdown(markdown, { spec: { limits: {} }, figures: {} });
const r = String.raw;

test.each([
  [
    "One % comment\n  two\nthree.%\n\n    Four, 5\\% ``quoted''---it's 1--2.",
    "One two three.\n\nFour, 5% “quoted”—it’s 1–2.",
  ],
  [r`\section*{Input} a \begin{Output} b \end{Output}`, "## Input\n\na\n\n## Output\n\nb"],
  [
    r`\textbf{bold \emph{both}} {\it it } \texttt{a\_b--"\#"} {\tt x} \verb|%{|`,
    '**bold *both*** *it* `a_b--"#"` `x` `%{`',
  ],
  [r`\texttt{Case \#$i$: ok}`, "`Case #`$i$`: ok`"],
  [r`Erd\H{o}s, G\"odel, \v{Z}ofie, \c ca, \'{\i}, \aa{}r, \ldots so`, "Erdős, Gödel, Žofie, ça, í, år, … so"],
  [r`$ a <b $ and \( c \mbox{ if $d$} \) \[ e \label{x}\]`, "$a <b$ and $c \\text{ if \\(d\\)}$\n\n$$e$$"],
  [r`\begin{align*} a &= b \\ c &= d \end{align*}`, r`$$\begin{aligned} a &= b \\ c &= d \end{aligned}$$`],
  [
    r`\newcommand{\maxn}{10^5}\newcommand\pt[2][x]{(#1, #2)}\def\v#1{\vec{#1}} $n\le\maxn \pt{y} \v p$`,
    r`$n\le10^5 (x, y) \vec{p}$`,
  ],
  [
    r`\begin{enumerate}[a)] \item a \begin{itemize}\item[B] b \end{itemize} \item c \end{enumerate}`,
    "1. a\n\n   - **B** b\n2. c",
  ],
  [
    r`\begin{tabular}{|l|p{2cm}|r|}\hline A & B & C \\ \hline \multicolumn{2}{c}{$|x|$} & 1 \\ \end{tabular}`,
    "| A | B | C |\n| --- | --- | --: |\n| $\\|x\\|$ |  | 1 |",
  ],
  ["\\begin{verbatim}\n#.%\n\n\n .}\n\\end{verbatim}", "```\n#.%\n\n\n .}\n```"],
  [
    r`See Figure~\ref{f}.\begin{figure}[h]\centering\includegraphics[width=.5\textwidth]{a.png}\caption{A map}\label{f}\end{figure}`,
    "See Figure\u00a01.\n\n![](a.png)\n\n*Figure 1: A map*",
  ],
  [
    r`\illustration{0.3}{b.jpg}{By \href{https://example.org/a_(b)}{A}}`,
    "![By A](b.jpg)\n\n*By [A](https://example.org/a_%28b%29)*",
  ],
  [r`a\\ b\footnote{c} \input{part} \iffalse no \fi \vspace*{1em}\noindent d\\`, "a\\\nb (c) from a *part* d"],
])("%s", (latex, markdown) => {
  expect(convert(latex)).toMatchObject({ markdown, notes: [] });
});

test("equations are numbered, and references to them say the same numbers", () => {
  const { markdown, notes } = convert(r`\begin{figure}\caption{F}\end{figure} By \eqref{b}, \ref{a} and \cref{c,t}:
    \begin{equation}\label{a} x \end{equation} \begin{equation*} y \end{equation*}
    \begin{align} p &= q \nonumber \\ &= r \label{b} \\ s \label{c} \\ \end{align} \[ z \tag{A}\label{t} \] $u \overset{\eqref{a}}{=} v$`);
  expect(markdown.split("\n\n").slice(1)).toEqual([
    "By (2), 1 and Equation\u00a0(3), Equation\u00a0(A):",
    r`$$x \qquad \text{(1)}$$`,
    "$$y$$",
    r`$$\begin{aligned} p &= q \\ &= r &\qquad \text{(2)} \\ s &&\qquad \text{(3)} \\ \end{aligned}$$`,
    r`$$z \qquad \text{(A)}$$`,
    r`$u \overset{\text{(1)}}{=} v$`,
  ]);
  expect(notes).toEqual([]);
});

test.each([
  (name) =>
    r`\begin{subfigure}[b]{.4\textwidth}\includegraphics{${name}}\caption{${name}}\label{${name}}\end{subfigure}`,
  (name) => r`\begin{minipage}{4cm}\includegraphics{${name}}\subcaption{${name}\label{${name}}}\end{minipage}`,
  (name) => r`\subfloat[${name}]{\includegraphics{${name}}\label{${name}}}`,
  (name) => r`\subfigure[short][${name}\label{${name}}]{\includegraphics{${name}}}`,
  (name) => r`\subcaptionbox{${name}\label{${name}}}[4cm]{\includegraphics{${name}}}`,
])("subfigures get letters, and take no figure's number: style %#", (part) => {
  const { markdown, notes } = convert(r`\ref{R}, \subref{L}, \ref{both}, \autoref{U}, \Cref{t}
    \begin{figure}${part("L")}${part("R")}\caption{Both}\label{both}\end{figure}
    \begin{table}\caption{T}\label{t}\end{table} \begin{figure}\caption{Top}${part("U")}\end{figure}`);
  expect(markdown.replaceAll("\n\n", " | ").replaceAll("\u00a0", " ")).toBe(
    "1b, a, 1, Figure 2a, Table 1 | ![](L) | *(a) L* | ![](R) | *(b) R* | *Figure 1: Both* | *Table 1: T* | *Figure 2: Top* | ![](U) | *(a) U*",
  );
  expect(notes).toEqual([]);
});

test("a reference to a step or a section names it", () => {
  const latex = r`\ref{b} of \ref{s}\section{The rules}\begin{enumerate}\item a \item\label{b} b\end{enumerate}\label{s}`;
  expect(convert(latex).markdown).toMatch(/^2 of “The rules”\n/);
});

test("what would mean something in Markdown stays text", () => {
  const html = htmlOf(
    convert(r`<script> *a* [b](c) \{\{limits.n\}\} \$1 or \$2, \textbf{(x)}y, $x$2 \par 1. a \par - b \par + c`)
      .markdown,
  );
  expect(html.replaceAll("\u2060", "")).toContain(
    "&lt;script&gt; *a* [b](c) {{limits.n}} $1 or $2, <strong>(x)</strong>y, <span",
  );
  expect(html).not.toMatch(/<[ou]l/);
});

test.each([
  [r`\shout{loud}`, "loud", r`\shout is unknown`],
  [r`$\nothing$`, "`\\nothing`", "not valid TeX"],
  [r`\begin{tikzpicture}\draw;\end{tikzpicture}`, "*A drawing is missing here.*", "tikzpicture"],
  [r`see \ref{gone}`, "see ?", "reference to gone has no label"],
  [r`a\input{gone}`, "a", "gone, which is missing"],
  [r`\def\a{\a\a}x\a`, "x", "expand without end"],
  [r`x\input{loop}`, "x", "expand without end"],
])("%s is reported", (latex, markdown, note) => {
  const converted = convert(latex);
  expect(converted.markdown).toBe(markdown);
  expect(converted.notes[0]).toContain(note);
});

test("Markdown loses its title, its footnotes' marks and its HTML", () => {
  const text =
    "# Title\nA[^1] `{{b}}` $x$<!-- no -->\n\n{{nextsample}}\n# Input\n<center><img src='a.png' alt='m'></center>\n\n[^1]: note\n";
  expect(convert(text, "md")).toEqual({
    title: "Title",
    markdown: "A (note) `{{b}}` $x$\n\n\n## Input\n![m](a.png)",
    notes: [],
  });
});

const PIECES =
  r`{ } {{ }} [ ] $ $$ \ \\ & % # #1 ~ * ^ _ < a 1 \item \begin{itemize} \end{itemize} \begin{tabular}{ll} \end{tabular}
  \begin{verbatim} \end{verbatim} \begin{ \[ \] \( \verb| \texttt \textbf \bf \tt \def\a \a \newcommand \section \caption \ref \eqref{a} \label{a} \subfloat \tag{ \begin{equation} \' \{ \}
  \includegraphics \illustration \href \url{ \char \input \verbatim@ \multicolumn{9} \begin{align} \frac {{limits.n}} ![ ]( ) [^1] [^1]: <img <!--`.split(
    /\s+/,
  );
const soup = fc
  .array(fc.constantFrom(...PIECES, " ", "\n", "\n\n", "`", "```", "\ue000", "\ud800"), { maxLength: 25, size: "max" })
  .map((pieces) => pieces.join(""));

test("any LaTeX becomes Markdown that renders", () => {
  fc.assert(
    fc.property(soup, (text) => typeof htmlOf(convert(text).markdown) === "string"),
    { seed: 9, numRuns: 1000 },
  );
});

test("any Markdown is converted, and deep nesting is no trouble", () => {
  fc.assert(
    fc.property(soup, (text) => !convert(text, "md").markdown.includes("\ue000")),
    { seed: 9, numRuns: 500 },
  );
  expect(convert(`${"{".repeat(20_000)}a`).notes[0]).toContain("nested too deeply");
});
