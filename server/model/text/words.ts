/** Composed letters and single spaces, without invisible marks. */
export const tidy = (text: string): string =>
  text
    .normalize("NFC")
    .replace(/[\u200B\uFEFF\u200E\u200F\u202A-\u202E\u2066-\u2069]/g, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();

/** The words of a text, without case or accents, for matching and sorting. */
export const foldedWords = (text: string): string[] =>
  text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[łøđ]/g, (letter) => "lod"["łøđ".indexOf(letter)])
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** A clause as a sentence of its own. */
export const sentence = (clause: string): string =>
  `${clause[0].toUpperCase()}${clause.slice(1)}${/[.!?]$/.test(clause) ? "" : "."}`;
