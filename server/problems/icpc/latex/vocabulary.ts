// The LaTeX that needs no code of its own, as tables.

const pairs = (text: string): Map<string, string> =>
  new Map(
    text
      .trim()
      .split(/\s+/)
      .map((pair) => [pair.slice(0, pair.indexOf("=", 1)), pair.slice(pair.indexOf("=", 1) + 1)]),
  );

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

/** Commands that stand for a character or a word. */
export const SYMBOLS = pairs(String.raw`
  %=% $=$ &=& #=# _=_ {={ }=} ldots=… dots=… textellipsis=… LaTeX=LaTeX TeX=TeX textbackslash=\ textasciitilde=~
  textasciicircum=^ textunderscore=_ textbar=| textless=< textgreater=> textendash=– textemdash=— textquotesingle='
  textquotedbl=" textquoteleft=‘ textquoteright=’ textquotedblleft=“ textquotedblright=” lq=‘ rq=’ textdegree=° degree=°
  copyright=© textcopyright=© textregistered=® texttrademark=™ pounds=£ euro=€ texteuro=€ textdollar=$ S=§ P=¶ dag=†
  textbullet=• textperiodcentered=· texttimes=× slash=/ ss=ß o=ø O=Ø aa=å AA=Å ae=æ AE=Æ oe=œ OE=Œ l=ł L=Ł i=i j=j
  th=þ TH=Þ dh=ð DH=Ð textvisiblespace=␣ guillemotleft=« guillemotright=» checkmark=✓ textbraceleft={ textbraceright=}
`);

/** The combining character of each accent. */
export const ACCENTS = pairs(`
  '=\u0301 \`=\u0300 ^=\u0302 "=\u0308 ~=\u0303 ==\u0304 .=\u0307 u=\u0306 v=\u030c H=\u030b c=\u0327 k=\u0328 r=\u030a d=\u0323
`);

export const SPACES = new Map([
  ...[" ", "\n", "\t", "quad", "qquad", "enspace", "space", "hfill", ";", ":"].map((name): [string, string] => [
    name,
    " ",
  ]),
  [",", "\u202f"],
  ["thinspace", "\u202f"],
  ["nobreakspace", "\u00a0"],
]);

/** What the text of an argument, or of the rest of a group, is set in. */
export const STYLES = pairs("textbf=** textit=* textsl=* emph=* underline=* texttt=` code=` path=`");
export const DECLARATIONS = pairs("bf=** bfseries=** it=* itshape=* em=* sl=* slshape=* tt=` ttfamily=`");

export const HEADINGS = pairs("chapter=## section=## subsection=### subsubsection=#### paragraph=####");

export const PARAGRAPH_BREAKS = words("par medskip bigskip smallskip newpage clearpage pagebreak");

/** Commands that only concern layout, by the number of arguments that go with them. */
export const IGNORED = new Map([
  ...[
    ...words(`- / @ ! noindent indent centering raggedright raggedleft hline toprule midrule bottomrule vfill protect
    relax xspace tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge rm rmfamily sf sffamily sc
    scshape normalfont upshape mdseries nextsample remainingsamples nopagebreak sloppy maketitle footnotemark
    displaystyle allowbreak leavevmode ignorespaces unskip null strut selectfont makeatletter makeatother fi`),
  ].map((name): [string, number] => [name, 0]),
  ...[
    ...words(`vspace hspace phantom hphantom vphantom color cline cmidrule rowcolor cellcolor pagestyle thispagestyle
    usepackage documentclass usetikzlibrary graphicspath index captionsetup lstset enlargethispage hyphenation`),
  ].map((name): [string, number] => [name, 1]),
  ...[...words("setlength addtolength setcounter addtocounter rule fontsize")].map((name): [string, number] => [
    name,
    2,
  ]),
  ["definecolor", 3],
  ["newenvironment", 3],
]);

/** Commands whose last argument is text to keep, by the number of arguments before it. */
export const WRAPPERS = new Map([
  ...[
    ...words(`text textrm textsf textsc textup textmd textnormal mbox hbox fbox framebox makebox centerline num numprint
    shortstack makecell nolinkurl`),
  ].map((name): [string, number] => [name, 0]),
  ...[...words("textcolor colorbox scalebox raisebox rotatebox parbox")].map((name): [string, number] => [name, 1]),
  ...[...words("resizebox multirow multicolumn")].map((name): [string, number] => [name, 2]),
]);

/** Environments that only concern layout, by the number of their arguments. */
export const CONTAINERS = new Map([
  ...[...words("document center flushleft flushright figure table small footnotesize large samepage framed")].map(
    (name): [string, number] => [name, 0],
  ),
  ...[...words("minipage subfigure subtable multicols adjustbox")].map((name): [string, number] => [name, 1]),
  ...[...words("wrapfigure wraptable")].map((name): [string, number] => [name, 2]),
]);

export const DRAWINGS = words("tikzpicture picture pspicture asy");

/** Displayed maths, with the environment that KaTeX sets its body in. */
export const DISPLAYS = pairs(
  "equation= displaymath= align=aligned flalign=aligned eqnarray=aligned gather=gathered multline=gathered",
);
