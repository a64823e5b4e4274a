// How Node lays the entries of an array or object out on lines.

export interface Layout {
  /** The width of a line, and how far the value is indented on it. */
  width: number;
  indent: number;
}

const GAP = ", ".length;
const MOST_COLUMNS = 12;

/** Node aims for a block that looks square, with characters two and a half times as high as they are wide. */
function columnCount(lengths: number[], entries: number, { width, indent }: Layout): number {
  const longest = lengths.reduce((most, length) => Math.max(most, length), 0);
  const total = lengths.reduce((sum, length) => sum + length + GAP, 0);
  const cell = longest + GAP;
  if (3 * cell + indent >= width || (total / cell <= 5 && longest > 6)) return 1;
  const biased = Math.max(cell - 3 - Math.sqrt(cell - total / entries), 1);
  const square = Math.round(Math.sqrt(2.5 * biased * lengths.length) / biased);
  return Math.min(square, Math.floor((width - indent) / cell), MOST_COLUMNS);
}

/** A long list's entries in rows. The last `loose` of them keep lines of their own. */
export function inRows(entries: string[], loose: number, alignRight: boolean, layout: Layout): string[] {
  const cells = entries.slice(0, entries.length - loose);
  const lengths = cells.map((cell) => cell.length);
  const columns = columnCount(lengths, entries.length, layout);
  if (columns <= 1) return entries;
  const widths: number[] = [];
  lengths.forEach((length, at) => {
    widths[at % columns] = Math.max(widths[at % columns] ?? 0, length);
  });
  const rows: string[] = [];
  for (let from = 0; from < cells.length; from += columns) {
    const row = cells.slice(from, from + columns).map((cell, column, { length }) => {
      const isLast = column === length - 1;
      if (alignRight) return cell.padStart(widths[column]) + (isLast ? "" : ", ");
      return isLast ? cell : `${cell}, `.padEnd(widths[column] + GAP);
    });
    rows.push(row.join(""));
  }
  return rows.concat(entries.slice(cells.length));
}

/** The entries between their brackets: on one line if that is allowed and they fit. */
export function enclose(open: string, entries: string[], close: string, mayJoin: boolean, layout: Layout): string {
  const line = entries.join(", ");
  const fits = line.length + layout.indent + open.length + 12 <= layout.width;
  if (mayJoin && fits && !line.includes("\n")) return `${open} ${line} ${close}`;
  const margin = `\n${" ".repeat(layout.indent)}`;
  return `${open}${margin}  ${entries.join(`,${margin}  `)}${margin}${close}`;
}
