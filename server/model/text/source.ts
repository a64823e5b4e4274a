import { decodeText, normalizeText } from "./decode.ts";

export const MAX_SOURCE_BYTES = 256 * 1024;

/** A solution's text, and the id of its language. */
export interface Source {
  text: string;
  language: string;
}

/** The submission is not source code that can be judged. The message is for its author. */
export class SourceError extends Error {}

const tooLarge = (): SourceError =>
  new SourceError(`The source is too large: the limit is ${MAX_SOURCE_BYTES / 1024} KiB.`);

function looksBinary(text: string): boolean {
  let controls = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === 0) return true;
    if (code < 9 || (code > 13 && code < 26)) controls++;
  }
  return controls > text.length / 50;
}

export function checkSourceSize(text: string): void {
  if (new TextEncoder().encode(text).length > MAX_SOURCE_BYTES) throw tooLarge();
}

/** A submission's text, however it was saved. The limit applies to the clean text, as UTF-8. */
export function readSource(source: Uint8Array | string): string {
  // UTF-16 with CRLF takes at most four bytes for one of the clean text's.
  if (source.length > 4 * MAX_SOURCE_BYTES + 4) throw tooLarge();
  const text = normalizeText(typeof source === "string" ? source : decodeText(source));
  if (looksBinary(text)) throw new SourceError("The source is not text. Submit your program's source file.");
  checkSourceSize(text);
  if (text.trim() === "") throw new SourceError("The source is empty.");
  return text;
}
