import { stringify } from "csv-stringify/sync";

/** What starts a formula, at the start of a cell, or where a spreadsheet that expects another separator would cut one. */
const FORMULA = /(?<=^|[,;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

/**
 * CSV that Excel opens as it is: UTF-8 with a byte-order mark, and no text that can run as a formula. Excel expects
 * semicolons, and decimal commas, where the system's language writes numbers so.
 */
export function spreadsheet(rows: (string | number)[][], delimiter: "," | ";" = ","): string {
  return stringify(rows, {
    bom: true,
    delimiter,
    record_delimiter: "windows",
    quoted_match: /[,;\t\r\n]\D/,
    cast: {
      string: (text) => text.replace(FORMULA, "'"),
      number: (value) => String(value).replace(".", delimiter === ";" ? "," : "."),
    },
  });
}
