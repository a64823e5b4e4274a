import { isUtf8 } from "node:buffer";
import { clip } from "../../model/text/clip.ts";
import { decodeText } from "../../model/text/decode.ts";
import { ClassroomError } from "../errors.ts";

/** The code pages that a file without a mark may be in, with the letters of the languages that each one serves. */
const CODE_PAGES = {
  "windows-1252": {
    region: "Western European",
    alphabets: ["àâæçéèêëîïôœùûüÿ", "äöüßé", "áéíñóúüç", "áâãàçéêíóôõú", "àèéìòù", "æøåäöé", "áðéíóúýþæö", "äöõüšž"],
  },
  "windows-1250": {
    region: "Central European",
    alphabets: ["áčďéěíňóřšťúůýžüö", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ", "äöüßé"],
  },
};

type CodePage = keyof typeof CODE_PAGES;

/** One way to read a file that doesn't say how it is encoded. */
export interface Reading {
  encoding: string;
  region: string;
  /** A few words that the readings disagree on. */
  examples: string[];
}

const accentedWords = (text: string): string[] =>
  text.split(/[\0-@[-`{-\x7f\xa0]+/).filter((word) => /[^\0-\x7f]/.test(word));

/** How many of the words could be written in one language. */
function plausibility(words: string[], encoding: CodePage): number {
  const spellings = CODE_PAGES[encoding].alphabets.map((letters) => new RegExp(`^[a-z’${letters}]+$`, "i"));
  // Beside a vowel, these are far likelier than what the other code page makes of their bytes.
  const telling = encoding === "windows-1250" ? /[aeiouy][čćřń]|[čř][aeiouy]/i : /[^aeiouy][èøæ][^aeiouy]|ñ[aeiou]/i;
  return words.reduce(
    (sum, word) => sum + (spellings.some((each) => each.test(word)) ? 2 + Number(telling.test(word)) : 0),
    0,
  );
}

/** The likelier reading first. Empty if the bytes are Unicode, or mean the same in both code pages. */
function readingsOf(bytes: Uint8Array): Reading[] {
  if (isUtf8(bytes)) return [];
  const pages = Object.keys(CODE_PAGES) as CodePage[];
  const words = pages.map((encoding) => accentedWords(decodeText(bytes, encoding)));
  const differing = words.map((own, at) => [...new Set(own.filter((word, index) => word !== words[1 - at][index]))]);
  if (differing[0].length === 0) return [];
  return pages
    .map((encoding, at) => ({ encoding, words: differing[at], score: plausibility(differing[at], encoding) }))
    .sort((a, b) => b.score - a.score)
    .map(({ encoding, words }) => ({ encoding, region: CODE_PAGES[encoding].region, examples: words.slice(0, 4) }));
}

function knownEncoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new ClassroomError(`"${clip(label, 40)}" is not an encoding. Try windows-1250 or windows-1252.`);
  }
}

/** UTF-8 with a stray byte is still UTF-8. Reading it in a code page would spoil every name for the sake of one. */
function damagedUtf8(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes);
  const [lost, whole] = [/\uFFFD/g, /[^\0-\x7f\uFFFD]/g].map((pattern) => text.match(pattern)?.length ?? 0);
  return lost > 0 && whole > 2 * lost && !text.includes("\0") ? text : undefined;
}

/** `chosen` applies only to a file that is not Unicode. `encoding` is given where it was a choice or a guess. */
export function decodeRoster(
  bytes: Uint8Array,
  chosen?: string,
): { text: string; encoding?: string; readings: Reading[] } {
  const text = chosen ? undefined : damagedUtf8(bytes);
  if (text) return { text, readings: [] };
  const readings = readingsOf(bytes);
  const encoding = chosen ? knownEncoding(chosen) : readings[0]?.encoding;
  return { text: decodeText(bytes, encoding), encoding: readings.length > 0 ? encoding : undefined, readings };
}
