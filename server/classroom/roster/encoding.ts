// Works out how a roster is encoded. Every code page is tried, and each reading is scored by the spelling of its words and
// by jschardet. Where more than one is plausible, the user chooses.
import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import { decodeText, unicodeEncoding } from "../../model/text/decode.ts";
import { CODE_PAGES, type CodePage, decodeAs, encodingNamed } from "./code-pages.ts";
import { columnsOf } from "./columns.ts";
import { IMPOSSIBLE, spellingPenalty } from "./spelling.ts";

/** One way to read a file that doesn't say how it is encoded. */
export interface Reading {
  encoding: string;
  region: string;
  /** A few words as this reading spells them, if possible ones that the other readings spell differently. */
  examples: string[];
}

export interface Decoding {
  /** The code page that the text was read in. Undefined if the file is Unicode. */
  encoding?: string;
  /** The plausible readings, the likeliest first. Empty if there is only one, so that the user needn't choose. */
  readings: Reading[];
  /** The remaining readings, in case the detection is wrong. If `readings` is empty, the plausible one comes first. */
  otherReadings: Reading[];
}

interface Candidate extends CodePage {
  /** The sample, in this code page. */
  words: string[];
  /** How much is wrong with the words. */
  penalty: number;
}

const SAMPLE_WORDS = 300;
const MAX_WORD_BYTES = 200;
const HEADING_WORDS = 20;
const EXAMPLES = 4;

/** A reading is plausible if its penalty is less than this much above the lowest. So one odd name doesn't rule it out. */
const MARGIN = IMPOSSIBLE;
/** The margin grows by this share of the lowest penalty, which is high if the file has other text than names. */
const MARGIN_SHARE = 0.5;
/** What each step of a code page's `rarity` adds to its penalty. Alone, it never makes a reading implausible. */
const RARITY_PENALTY = 1.5;
/** In the order of the readings, what the detector's favourite gains on one word. On more words it gains more. */
const DETECTOR_WEIGHT = 2;

/** The bytes below "@", except digits, separate words in every code page. Those above may be half of a character. */
const WORD_BREAK = /[\0-/:-?]+/;

/** The first words that aren't ASCII, and each later one with a new byte, so that no difference between readings is missed. */
function sampleOf(bytes: Uint8Array): Buffer[] {
  const words = new Set(Buffer.from(bytes).toString("latin1").split(WORD_BREAK));
  const seen = new Set<string>();
  const sample: Buffer[] = [];
  for (const word of words) {
    const high = word.match(/[\x80-\xff]/g);
    if (!high || (sample.length >= SAMPLE_WORDS && high.every((byte) => seen.has(byte)))) continue;
    for (const byte of high) seen.add(byte);
    sample.push(Buffer.from(word.slice(0, MAX_WORD_BYTES), "latin1"));
  }
  return sample;
}

const penaltyOf = (words: readonly string[], encoding: string): number =>
  words.reduce((sum, word) => sum + spellingPenalty(word, encoding), 0);

/** How many headings such as "姓名" the first words hold. They are known only in the right reading. */
function headingsIn(words: readonly string[]): number {
  const foreign = words.slice(0, HEADING_WORDS).filter((word) => /^(?:(?![a-z])\p{L})+$/iu.test(word));
  return Object.keys(columnsOf(foreign)).length;
}

/** Commonest code page first. Of those that give the same text, only the first is kept. */
function candidatesFor(sample: readonly Buffer[]): Candidate[] {
  const byText = new Map<string, Candidate>();
  for (const page of CODE_PAGES) {
    const words = sample.map((word) => decodeAs(word, page.encoding).normalize("NFC"));
    const text = words.join(" ");
    if (byText.has(text)) continue;
    const penalty = penaltyOf(words, page.encoding) - IMPOSSIBLE * headingsIn(words);
    byText.set(text, { ...page, words, penalty });
  }
  return [...byText.values()];
}

/** jschardet's confidence in each candidate, as a share of the highest. */
function detectorScores(sample: readonly Buffer[], candidates: readonly Candidate[]): Map<string | null, number> {
  // Its models take 50 MB, so they are loaded only for a file that needs them.
  const { chardet }: typeof import("jschardet") = createRequire(import.meta.url)("jschardet");
  const results = chardet.detectAll(Buffer.concat(sample.flatMap((word) => [word, Buffer.from(" ")])), {
    includeEncodings: ["cp1252", ...candidates.map(({ detectorName }) => detectorName)],
    ignoreThreshold: true,
    compatNames: false,
  });
  const highest = Math.max(...results.map(({ confidence }) => confidence), Number.MIN_VALUE);
  return new Map(results.map(({ encoding, confidence }) => [encoding, confidence / highest]));
}

/** Each reading's examples are the same words, chosen so that they tell the readings apart. */
function describe(candidates: readonly Candidate[]): Reading[] {
  const chosen: number[] = [];
  const indices = candidates[0]?.words.map((_, index) => index) ?? [];
  const distinctWith = (index: number): number =>
    new Set(candidates.map(({ words }) => [...chosen, index].map((each) => words[each]).join(" "))).size;
  const distinctAlone = (index: number): number => new Set(candidates.map(({ words }) => words[index])).size;
  while (chosen.length < Math.min(EXAMPLES, indices.length)) {
    const scored = indices
      .filter((index) => !chosen.includes(index))
      .map((index) => [distinctWith(index), distinctAlone(index), index]);
    const [[, alone, best]] = scored.sort((a, b) => b[0] - a[0] || b[1] - a[1]);
    if (alone === 1 && candidates.length > 1) break;
    chosen.push(best);
  }
  return candidates.map(({ encoding, region, words }) => ({
    encoding,
    region,
    examples: chosen.map((index) => words[index]),
  }));
}

function detect(sample: readonly Buffer[]): Required<Decoding> {
  const candidates = candidatesFor(sample);
  const scores = detectorScores(sample, candidates);
  const doubtOf = ({ penalty, rarity }: Candidate): number => penalty + RARITY_PENALTY * rarity;
  const costOf = (candidate: Candidate): number =>
    doubtOf(candidate) - DETECTOR_WEIGHT * Math.sqrt(sample.length) * (scores.get(candidate.detectorName) ?? 0);
  const ranked = candidates.toSorted((a, b) => costOf(a) - costOf(b));
  const lowest = Math.min(...ranked.map(({ penalty }) => penalty));
  const limit = lowest + MARGIN + MARGIN_SHARE * Math.max(0, lowest);
  const plausible = ranked.filter((each, index) => index === 0 || doubtOf(each) < limit);
  const choices = plausible.length > 1 ? plausible : [];
  const others = ranked.filter(
    (each, index) =>
      !choices.includes(each) && (index === 0 || !each.words.some((word) => /[\uFFFD\p{Cc}]/u.test(word))),
  );
  return { encoding: ranked[0].encoding, readings: describe(choices), otherReadings: describe(others) };
}

/** UTF-8 with a stray byte is still UTF-8. Reading it in a code page would spoil every name for the sake of one. */
function isDamagedUtf8(sample: readonly Buffer[]): boolean {
  const whole = sample.filter((word) => isUtf8(word)).map(String);
  return whole.length > sample.length / 2 && penaltyOf(whole, "utf-8") < (IMPOSSIBLE / 4) * whole.length;
}

/** A few Chinese or Korean characters can be valid UTF-8 by chance: "谢伟" in GBK is "лΰ". */
function isUtf8ByChance(sample: readonly Buffer[]): boolean {
  // A sign such as "×" is no name either, but is likelier than the character that its bytes also spell.
  const isGibberish = (word: string): boolean =>
    /^\P{ASCII}{2,}$/u.test(word) && /\p{L}/u.test(word) && spellingPenalty(word, "utf-8") === IMPOSSIBLE;
  return (
    sample.length > 0 &&
    sample.map(String).every(isGibberish) &&
    candidatesFor(sample).some(({ penalty }) => penalty <= 0)
  );
}

/** `chosen` applies only to a file that is not Unicode. */
export function decodeRoster(bytes: Uint8Array, chosen?: string): Decoding & { text: string } {
  const named = chosen ? encodingNamed(chosen) : undefined;
  const unicode = { readings: [], otherReadings: [] };
  if (unicodeEncoding(bytes) || bytes.includes(0)) return { text: decodeText(bytes), ...unicode };
  const sample = sampleOf(bytes);
  if (isUtf8(bytes) ? !isUtf8ByChance(sample) : !named && isDamagedUtf8(sample)) {
    return { text: new TextDecoder().decode(bytes), ...unicode };
  }
  const detected = detect(sample);
  const encoding = named ?? detected.encoding;
  return { ...detected, encoding, text: decodeAs(bytes, encoding) };
}
