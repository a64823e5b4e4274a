import iconv from "iconv-lite";
import { clip } from "../../model/text/clip.ts";
import { ClassroomError } from "../errors.ts";

/** An encoding from before Unicode, in which a spreadsheet may save a roster. */
export interface CodePage {
  /** The name that forms and `--encoding` use. */
  encoding: string;
  /** What jschardet calls it. */
  detectorName: string;
  region: string;
  /** From 0 for the commonest to 4. It is a rough guess at how often rosters are saved so. */
  rarity: number;
}

const TABLE: readonly (readonly [encoding: string, detectorName: string, region: string, rarity: number])[] = [
  ["windows-1252", "cp1252", "Western European", 0],
  ["windows-1250", "cp1250", "Central European", 1],
  ["windows-1251", "cp1251", "Cyrillic", 1],
  ["gbk", "gb18030", "Simplified Chinese", 1],
  ["macintosh", "mac-roman", "Western European, Mac", 1],
  ["windows-1254", "cp1254", "Turkish", 2],
  ["windows-1253", "cp1253", "Greek", 2],
  ["windows-1255", "cp1255", "Hebrew", 2],
  ["windows-1256", "cp1256", "Arabic", 2],
  ["windows-1257", "cp1257", "Baltic", 2],
  ["windows-874", "cp874", "Thai", 2],
  ["shift_jis", "cp932", "Japanese", 2],
  ["euc-kr", "cp949", "Korean", 2],
  ["big5", "big5hkscs", "Traditional Chinese", 2],
  ["cp850", "cp850", "Western European, DOS", 2],
  ["cp852", "cp852", "Central European, DOS", 2],
  ["windows-1258", "cp1258", "Vietnamese", 3],
  ["cp437", "cp437", "American, DOS", 3],
  ["ibm866", "cp866", "Cyrillic, DOS", 3],
  ["iso-8859-2", "iso8859-2", "Central European, ISO", 3],
  ["maccenteuro", "mac-latin2", "Central European, Mac", 3],
  ["macukraine", "mac-cyrillic", "Cyrillic, Mac", 4],
  ["cp857", "cp857", "Turkish, DOS", 4],
  ["koi8-u", "koi8-u", "Cyrillic, KOI8", 4],
  ["euc-jp", "euc_jis_2004", "Japanese, Unix", 4],
];

/** The code pages that are tried on a file that doesn't name its encoding, the commonest first. */
export const CODE_PAGES: readonly CodePage[] = TABLE.map(([encoding, detectorName, region, rarity]) => ({
  encoding,
  detectorName,
  region,
  rarity,
}));

/** The usual name for what someone calls an encoding, such as "windows-1252" for "latin1". Throws if there is none. */
export function encodingNamed(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    // Browsers don't know most code pages of DOS and the Mac.
    if (/^(cp|ibm|mac|win)/i.test(label) && iconv.encodingExists(label)) return label.toLowerCase();
    throw new ClassroomError(`"${clip(label, 40)}" is not an encoding. Try one such as windows-1250, cp852 or gbk.`);
  }
}

/** A byte that the encoding doesn't define becomes U+FFFD. */
export const decodeAs = (bytes: Uint8Array, encoding: string): string =>
  iconv.encodingExists(encoding) ? iconv.decode(bytes, encoding) : new TextDecoder(encoding).decode(bytes);
