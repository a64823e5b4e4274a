/** The encoding that the bytes themselves prove, by a byte-order mark or by UTF-16's pattern of zero bytes. */
export function unicodeEncoding(bytes: Uint8Array): "utf-16le" | "utf-16be" | "utf-8" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 1024);
  const zeros = [0, 0];
  sample.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2]++;
  });
  if (zeros[1] > sample.length / 4 && zeros[0] < zeros[1] / 8) return "utf-16le";
  if (zeros[0] > sample.length / 4 && zeros[1] < zeros[0] / 8) return "utf-16be";
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? "utf-8" : undefined;
}

/**
 * Text as editors save it, without its byte-order mark. Bytes that are not Unicode are read in the `legacy` code page;
 * source code, whose meaning is in its ASCII, survives a wrong guess.
 */
export function decodeText(bytes: Uint8Array, legacy = "windows-1252"): string {
  const encoding = unicodeEncoding(bytes);
  try {
    return new TextDecoder(encoding ?? "utf-8", { fatal: !encoding }).decode(bytes);
  } catch {
    return new TextDecoder(legacy).decode(bytes);
  }
}

/** Without a byte-order mark or the end-of-file mark of DOS, and with every line ended by "\n". */
export function normalizeText(text: string): string {
  const unmarked = text.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
  return unmarked.endsWith("\x1a") ? unmarked.slice(0, -1) : unmarked;
}
