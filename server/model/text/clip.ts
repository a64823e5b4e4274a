// Shortening users' text without cutting a character in two. Lengths count UTF-16 code units, as `length` does.

const GRAPHEMES = new Intl.Segmenter("en", { granularity: "grapheme" });

/**
 * Removes the half of a surrogate pair that a plain `slice` leaves behind. This is for text that was cut where `startOf`
 * can't be used: in the sandbox, or in code that is bundled with a problem.
 */
export const withoutHalfCharacters = (text: string): string => text.replace(/\p{Surrogate}/gu, "");

/** At most `length` of the text. A letter keeps its accents, and a flag or a composed emoji stays whole or goes. */
export function startOf(text: string, length: number): string {
  if (text.length <= length) return text;
  const end = GRAPHEMES.segment(text.slice(0, length + 2)).containing(length)?.index;
  return withoutHalfCharacters(text.slice(0, end || length));
}

/** The same, but text that was shortened ends in an ellipsis, which counts towards the length. */
export const clip = (text: string, length: number): string =>
  text.length > length ? `${startOf(text, length - 1)}…` : text;
