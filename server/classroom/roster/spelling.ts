// Scores how unlike a name a word is. Text that is read in the wrong code page has symbols inside words, capitals in the
// middle, and letters that no one language has together. Detectors are trained on prose and need a lot of it, so on a
// few names these rules tell more.
import iconv from "iconv-lite";

/** The penalty for what a real name almost never has. The others are fractions of it. */
export const IMPOSSIBLE = 10;
const VERY_UNUSUAL = 7;
const UNUSUAL = 3;
const SLIGHT = 1;

/** The letters that each language adds to a-z. */
const LATIN_ALPHABETS = Object.values({
  French: "àâæçéèêëîïôœùûüÿ",
  German: "äöüßé",
  Spanish: "áéíñóúü",
  Catalan: "àèéíïòóúüç",
  Portuguese: "áâãàçéêíóôõú",
  Nordic: "æøåäöéü",
  Icelandic: "áðéíóúýþæö",
  Italian: "àèéìòù",
  Estonian: "äöõüšž",
  Czech: "áčďéěíňóřšťúůýžüöä",
  Slovak: "áäčďéíĺľňóôŕšťúýž",
  Polish: "ąćęłńóśźż",
  Hungarian: "áéíóöőúüű",
  Croatian: "čćđšž",
  Romanian: "ăâîşţșț",
  Turkish: "çğıİöşüâîû",
  Lithuanian: "ąčęėįšųūž",
  Latvian: "āčēģīķļņšūž",
  Vietnamese: "àáâãèéêìíòóôõùúýăđĩũơư\u1ea0-\u1ef9",
}).map((letters) => new RegExp(`^[a-z${letters}]+$`, "iu"));

const CYRILLIC_ALPHABETS = ["а-яё", "а-щьюяіїєґ", "а-ик-шђјљњћџѓѕќ", "а-зй-шы-яёіў"].map(
  (letters) => new RegExp(`^[${letters}]+$`, "iu"),
);

const scripts = (...names: string[]): RegExp => new RegExp(`[${names.map((name) => `\\p{sc=${name}}`).join("")}]`, "u");

const LATIN = scripts("Latin");
const CYRILLIC = scripts("Cyrillic");
const HAN = scripts("Han");
const HANGUL = scripts("Hangul");
/** A word is written in only one of these. */
const SCRIPTS = [
  LATIN,
  CYRILLIC,
  HANGUL,
  scripts("Han", "Hiragana", "Katakana"),
  ...["Greek", "Hebrew", "Arabic", "Thai"].map((name) => scripts(name)),
];

/** Patterns in a run of letters, each with its penalty. */
const LETTER_RULES: readonly (readonly [RegExp, number])[] = [
  // Case: a capital in the middle, as in "RenÈe" and "VÚlez", or a small letter among capitals. "JoséLuis" is less strange.
  [/\p{Ll}(?![A-Z])\p{Lu}/u, IMPOSSIBLE],
  [/\p{Lu}(?![A-Z])\p{Lu}\p{Ll}|\p{Lu}(?![a-zß])\p{Ll}\p{Lu}{2}|\p{Lu}{2}(?![a-zß])\p{Ll}/u, VERY_UNUSUAL],
  [/(?![a-zß])\p{Ll}[A-Z]|(?![A-Z])\p{Lu}\p{Lu}\p{Ll}/u, UNUSUAL],
  [/^(?![a-z])\p{Ll}/u, SLIGHT],
  // Accents that have no letter or fit none, and signs that Unicode counts as letters.
  [/(?:^|\p{sc=Latin})\p{M}|[µƒˆˇ]/u, IMPOSSIBLE],
  [/[ªº\uff61-\uff9f]/u, UNUSUAL],
  // Latin: mostly accented letters, an accented consonant in place of a vowel, or a letter where its languages don't put it.
  [/^(?:(?![a-z])\p{sc=Latin}){3,}$|(?:(?![a-z])\p{sc=Latin}){5}/iu, UNUSUAL],
  [/(?:^[lr]|[b-df-hjkmnpqstvwxz])[ćčçďðğģķļľłńňņñřśšşţťþźžż][b-df-hk-np-txz]/iu, UNUSUAL],
  [
    /^[ßðńňąęůěğãõ]|[ńśź][aeiouáéíóú]|[ďťň][ei]|[ao]è|ñ(?![aeiouáéíóúy])|þ(?![aeiouyáéíóúýæörjv])|[ļķģņ][bdfghmprz]/iu,
    UNUSUAL,
  ],
  [/[aeiou][øæ]|[øè][aeiouáíé]|ì.|[^aeiouyáéíóúöærg]ð|[įųÿ]/iu, SLIGHT],
  // Cyrillic: a soft sign in the wrong place, or too many consonants.
  [/(?:^|[аеиоуыэюяьъ])[ьъы]|[бвгджзклмнпрстфхцчшщ](?:й(?!о)|[бвгджзйклмнпрстфхцчшщ]{4})/iu, UNUSUAL],
  // Greek: a final sigma that isn't last or the reverse, and other than one accent in a word of several syllables.
  [/ς.|σ$|[άέήίόύώΐΰ].*[άέήίόύώΐΰ]|ΰ/u, IMPOSSIBLE],
  [/^[Α-Ω]?[α-ωϊϋ]{5,}$|(?<![αεουάέόύ])[ϊϋΐ]/u, UNUSUAL],
  // Hebrew: a final letter that isn't last, and vowel points, which rosters don't have.
  [/[ךםןףץ]./u, IMPOSSIBLE],
  [/[\u0591-\u05c7\u05f0-\u05f2]|[כמנצ]$/u, UNUSUAL],
  // Arabic: the same two.
  [/ة.|^[ةؤئء]|[\u064b-\u0652ـ]/u, UNUSUAL],
  // Thai: digits, obsolete letters, and vowels or tone marks without their consonant.
  [/[ฃฅฦๅๆฯฺํ๎]|[เ-ไ](?![ก-ฮ])|(?<![ก-ฮ])[ัิ-ู็]|(?<![ก-ฮัิ-ู])[่-์]|(?<![ก-ฮ่-๋า])[ะาำ]/u, UNUSUAL],
];

/** The first bytes of each code page's commonly used characters. The trailing byte of those is at least `trail`. */
const COMMON_CHARACTERS: Readonly<Record<string, { first: number; last: number; trail: number }>> = {
  gbk: { first: 0xb0, last: 0xd7, trail: 0xa1 },
  big5: { first: 0xa4, last: 0xc6, trail: 0x40 },
  shift_jis: { first: 0x88, last: 0x98, trail: 0x40 },
  "euc-jp": { first: 0xb0, last: 0xcf, trail: 0xa1 },
  "euc-kr": { first: 0xb0, last: 0xc8, trail: 0xa1 },
};

function rareCharacters(letters: string, encoding: string): number {
  const common = COMMON_CHARACTERS[encoding];
  if (!common) return 0;
  const isRare = (character: string): boolean => {
    const [lead, trail] = iconv.encode(character, encoding);
    return lead < common.first || lead > common.last || trail < common.trail;
  };
  return [...letters].filter((each) => (HAN.test(each) || HANGUL.test(each)) && isRare(each)).length;
}

function lettersPenalty(letters: string, encoding: string): number {
  if (/^[a-z]+$/i.test(letters)) return 0;
  if (SCRIPTS.filter((script) => script.test(letters)).length > 1) return IMPOSSIBLE;
  const alphabets = LATIN.test(letters) ? LATIN_ALPHABETS : CYRILLIC.test(letters) ? CYRILLIC_ALPHABETS : undefined;
  const isInNoLanguage = alphabets?.every((alphabet) => !alphabet.test(letters)) ?? false;
  const broken = LETTER_RULES.reduce((sum, [pattern, penalty]) => sum + (pattern.test(letters) ? penalty : 0), 0);
  return broken + (isInNoLanguage ? UNUSUAL : 0) + SLIGHT * rareCharacters(letters, encoding);
}

/** Punctuation where people put it: around a word, between two names, and as the apostrophe of "O’Neill" or "Мар’яна". */
const USUAL_PUNCTUATION =
  /^[“„«‘‚–—€£§№•]+|[”“»’‘…–—€°®™]+$|[\u00a0\u3000\u200c\u200e\u200f，、（）：]|[’‘´–—·](?=\p{Lu}|\p{sc=Han})|・|(?<=^\p{L}|\p{sc=Cyrillic})[’´]|(?<=l)·(?=l)/gu;

/** 0 for a word that could well be part of a name, and up to `IMPOSSIBLE` for one that couldn't. */
export function spellingPenalty(word: string, encoding: string): number {
  const composed = word.normalize("NFC");
  const bare = composed.replace(USUAL_PUNCTUATION, " ");
  // A curly apostrophe may also stand inside a name such as "Ja’nae". Other signs can't.
  if (/[^\0-\x7f\p{L}\p{M}’]/u.test(bare)) return IMPOSSIBLE;
  const punctuation = (bare === composed ? 0 : SLIGHT) + (/’|\p{L}[@[-_{-~]\P{ASCII}/u.test(bare) ? UNUSUAL : 0);
  const runs = bare.match(/[\p{L}\p{M}]+/gu) ?? [];
  return Math.min(
    IMPOSSIBLE,
    runs.reduce((sum, letters) => sum + lettersPenalty(letters, encoding), punctuation),
  );
}
