import { languageById } from "../../languages/languages.ts";
import type { Profile, SourceLocation } from "../../model/report.ts";
import type { Source } from "../../model/text/source.ts";
import { highlightLines } from "../../problems/statement/highlight.ts";

/** A line that spent less than this share of the steps isn't marked. */
const LEAST_SHARE = 0.02;

/** A row's markup takes about 80 bytes, so the lines past this one share rows. */
const MAX_NUMBERED_LINES = 3000;
const LINES_PER_SHARED_ROW = 500;

export interface ListingLine {
  /** Of the first line, in a row that holds several. */
  number: number;
  html: string;
  /** A class: `error`, or `heat-1` to `heat-3`. */
  mark?: string;
  note?: string;
}

export interface HotLine {
  line: number;
  share: number;
  percent: string;
  builtin?: string;
}

/** The lines that spent a share worth showing, costliest first. */
export function hotLines(profile: Profile | undefined): HotLine[] {
  if (!profile) return [];
  return profile.lines
    .map(({ line, steps, builtin }) => {
      const share = steps / Math.max(1, profile.steps);
      return { line, share, percent: `${Math.round(100 * share)}%`, builtin };
    })
    .filter(({ share }) => share >= LEAST_SHARE);
}

/** Keeps a page's size near its source's. No text is left out, and a marked line keeps its own row. */
function shareRows(lines: ListingLine[]): ListingLine[] {
  const rows: ListingLine[] = [];
  for (const line of lines) {
    const last = rows.at(-1);
    const isShared = last && last.number > MAX_NUMBERED_LINES && !last.mark && !line.mark;
    if (isShared && line.number - last.number < LINES_PER_SHARED_ROW) last.html += `\n${line.html}`;
    else rows.push(line);
  }
  return rows;
}

/** Source with numbered lines, marked where it failed and where it spent its steps. */
export function listingOf(
  { text, language }: Source,
  marks: { location?: SourceLocation; profile?: Profile } = {},
): ListingLine[] {
  const hot = new Map(hotLines(marks.profile).map((line) => [line.line, line]));
  const lines = highlightLines(text.trimEnd(), languageById(language)).map((html, index): ListingLine => {
    const line = { number: index + 1, html };
    if (line.number === marks.location?.line) {
      return { ...line, mark: "error", note: `error at column ${marks.location.column}` };
    }
    const spent = hot.get(line.number);
    if (!spent) return line;
    const heat = 1 + [0.1, 0.4].filter((threshold) => spent.share >= threshold).length;
    return { ...line, mark: `heat-${heat}`, note: `${spent.percent}${spent.builtin ? ` in ${spent.builtin}` : ""}` };
  });
  return shareRows(lines);
}
