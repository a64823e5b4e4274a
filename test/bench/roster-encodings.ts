// `npx node test/bench/roster-encodings.ts [--tuning]`: how often a roster in a code page is read right. The names are
// Faker's, split in two by a hash. The rules were tuned on one half in some languages, and are measured on the other half.
import { hash } from "node:crypto";
import { parseArgs } from "node:util";
import { allLocales } from "@faker-js/faker";
import iconv from "iconv-lite";
import seedrandom from "seedrandom";
import { decodeAs } from "../../server/classroom/roster/code-pages.ts";
import { decodeRoster } from "../../server/classroom/roster/encoding.ts";
import { table } from "../../server/cli/terminal.ts";

const WESTERN = ["windows-1252", "macintosh", "cp850"];
const CENTRAL = ["windows-1250", "cp852", "iso-8859-2", "maccenteuro"];
const CYRILLIC = ["windows-1251", "ibm866", "macukraine", "koi8-u"];

const TUNED = {
  de: WESTERN,
  fr: WESTERN,
  es: WESTERN,
  cs_CZ: CENTRAL,
  pl: CENTRAL,
  ru: CYRILLIC,
  el: ["windows-1253"],
  tr: ["windows-1254", "cp857"],
  he: ["windows-1255"],
  zh_CN: ["gbk"],
  ja: ["shift_jis", "euc-jp"],
};
const UNSEEN = {
  ...Object.fromEntries(["pt_BR", "pt_PT", "it", "sv", "da", "nb_NO", "fi", "nl"].map((name) => [name, WESTERN])),
  ...Object.fromEntries(["sk", "hu", "hr", "ro", "sr_RS_latin"].map((name) => [name, CENTRAL])),
  uk: CYRILLIC,
  mk: ["windows-1251"],
  ar: ["windows-1256"],
  fa: ["windows-1256"],
  lv: ["windows-1257"],
  vi: ["windows-1258"],
  th: ["windows-874"],
  zh_TW: ["big5", "gbk"],
  ko: ["euc-kr"],
};
const SIZES = [1, 3, 10, 30, 200];
/** In the last two, nine names in ten are English, or are from any language as far as the code page can hold them. */
const STYLES = ["plain", "plain", "capitals", "mostly English", "international"];
const ROSTERS = 10;

const { tuning } = parseArgs({ options: { tuning: { type: "boolean" } } }).values;
const random = seedrandom(tuning ? "tuning" : "measuring");
const pick = (list) => list[Math.floor(random() * list.length)];

/** Windows writes most Vietnamese tone marks as separate characters. */
const storable = (text, encoding) =>
  encoding === "windows-1258"
    ? [...text].map((letter) => (fits(letter, encoding) ? letter : withSeparateTone(letter))).join("")
    : text;
const TONE = /[\u0300\u0301\u0303\u0309\u0323]/;
const withSeparateTone = (letter) =>
  letter.normalize("NFD").replace(TONE, "").normalize("NFC") + (TONE.exec(letter.normalize("NFD")) ?? "");
const fits = (text, encoding) => iconv.decode(iconv.encode(text, encoding), encoding) === text;

function namesOf(locale, part) {
  const all = Object.values(allLocales[locale].person[part]).flat();
  const half = all.filter((name) => hash("sha1", name, "buffer")[0] % 2 === (tuning ? 0 : 1));
  return half.map((name) => name.normalize("NFC"));
}

const listsOf = (locale) => ({ locale, first: namesOf(locale, "first_name"), last: namesOf(locale, "last_name") });
const ENGLISH = listsOf("en");
const LANGUAGES = tuning ? TUNED : { ...TUNED, ...UNSEEN };
const EVERY_LANGUAGE = Object.keys(LANGUAGES).map(listsOf);

/** Undefined if a few tries give no roster that has a letter beyond ASCII. */
function rosterOf(lists, encoding, size, style) {
  function nameAt(index) {
    const abroad = { "mostly English": ENGLISH, international: pick(EVERY_LANGUAGE) }[style];
    const { locale, first, last } = (index % 10 > 0 && abroad) || lists;
    const name = /^(zh|ko)/.test(locale) ? pick(last) + pick(first) : `${pick(first)} ${pick(last)}`;
    const written = storable(style === "capitals" ? name.toUpperCase() : name, encoding);
    return fits(written, encoding) ? written : nameAt(index);
  }
  for (let tries = 0; tries < 200; tries++) {
    const rows = Array.from({ length: size }, (_, index) => `${nameAt(index)},s${index}@example.edu,${1000 + index}`);
    if (/\P{ASCII}/u.test(rows.join())) return ["Name,Email,Student ID", ...rows].join("\r\n");
  }
}

function outcomeOf(text, encoding) {
  const bytes = iconv.encode(text, encoding);
  const isRight = (read) => read.normalize("NFC") === text.normalize("NFC");
  const { text: read, readings } = decodeRoster(bytes);
  const choices = readings.length;
  if (choices === 0) return { choices, outcome: isRight(read) ? "right" : "garbled", read };
  if (isRight(read)) return { choices, outcome: "first choice" };
  const isOffered = readings.some((each) => isRight(decodeAs(bytes, each.encoding)));
  return { choices, outcome: isOffered ? "later choice" : "not a choice", read };
}

const results = [];
for (const [locale, encodings] of Object.entries(LANGUAGES)) {
  const lists = listsOf(locale);
  for (const encoding of encodings) {
    for (const size of SIZES) {
      for (let count = 0; count < ROSTERS; count++) {
        const text = rosterOf(lists, encoding, size, STYLES[count % STYLES.length]);
        if (!text) continue;
        const utf8 = decodeRoster(Buffer.from(text));
        const isUtf8Right = utf8.text === text && utf8.readings.length === 0;
        results.push({ locale, encoding, size, text, isUtf8Right, ...outcomeOf(text, encoding) });
      }
    }
  }
}

const OUTCOMES = ["right", "first choice", "later choice", "not a choice", "garbled"];

function lineOf([label, own]) {
  const share = (outcome) =>
    `${((100 * own.filter((each) => each.outcome === outcome).length) / own.length).toFixed(1)}%`;
  const choices = own
    .map((each) => each.choices)
    .filter(Boolean)
    .sort((a, b) => a - b);
  return [`${label}`, `${own.length}`, ...OUTCOMES.map(share), `${choices[choices.length >> 1] ?? ""}`];
}

for (const groupOf of [
  () => "all",
  ({ size }) => `${size} students`,
  ({ locale }) => (locale in TUNED ? "tuned languages" : "other languages"),
  ({ encoding }) => encoding,
]) {
  const lines = Array.from(Map.groupBy(results, groupOf), lineOf);
  console.log(`${table([["", "rosters", ...OUTCOMES, "median choices"], ...lines], [1, 2, 3, 4, 5, 6, 7])}\n`);
}
console.log(
  `Saved as UTF-8, ${results.filter((each) => each.isUtf8Right).length} of ${results.length} are read right.`,
);
const accented = (text) =>
  text
    .match(/[^ ,\n]*\P{ASCII}[^ ,\n]*/gu)
    ?.slice(0, 4)
    .join(" ");
for (const { outcome, locale, encoding, size, text, read } of results) {
  if (OUTCOMES.indexOf(outcome) < 3) continue;
  console.log(`${outcome}: ${size} in ${locale}, ${encoding}: ${accented(text)} read as ${accented(read)}`);
}
