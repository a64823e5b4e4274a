import { foldedWords, tidy } from "./text/words.ts";

/** Who a student really is. Only the course's instructors see it. What isn't known is "". */
export interface Person {
  name: string;
  email: string;
  studentId: string;
  /** Their user name at the school, which is not their account here. */
  login: string;
}

/** The fields that tell two people with the same name apart, with what messages call each. */
export const IDENTIFIERS = { studentId: "student ID", email: "email", login: "login" } as const;

export type Identifier = keyof typeof IDENTIFIERS;

export const identifiers = Object.keys(IDENTIFIERS) as Identifier[];

const MAX_CHARACTERS = 200;

/** What people and spreadsheets write where there is no value. */
const PLACEHOLDER = /^(?:[-–—_?.]*|#?n[/.] ?a\.?)$/i;
/** The same in words. These could be somebody's login, but not an ID or an email. */
const PLACEHOLDER_WORD = /^\(?(?:na|none|null|nil|tb[ad]|unknown|pending|missing|no (?:id|e-?mail)|not \w+)\)?$/i;

/** An identifier, or "" if the text only says that there is none. */
function withoutPlaceholder(key: Identifier, text: string): string {
  return PLACEHOLDER.test(text) || (key !== "login" && PLACEHOLDER_WORD.test(text)) ? "" : text;
}

export const tidyPerson = ({ name, email, studentId, login }: Person): Person => ({
  name: tidy(name),
  email: withoutPlaceholder("email", tidy(email).toLowerCase()),
  studentId: withoutPlaceholder("studentId", tidy(studentId)),
  login: withoutPlaceholder("login", tidy(login)),
});

/**
 * An identifier in the form in which it is compared, or "" if the person has none. Case never matters. In a student ID,
 * neither do spaces, hyphens and leading zeros: "0048" is "48".
 */
export function identifierKeyOf(person: Person, key: Identifier): string {
  const text = withoutPlaceholder(key, person[key]).toLowerCase();
  return key === "studentId" ? text.replace(/[ -]/g, "").replace(/^0+(?=.)/, "") : text;
}

export function validationErrorOf(person: Person): string | undefined {
  const { name, email, studentId } = person;
  if (Object.values(person).some((value) => value.length > MAX_CHARACTERS)) {
    return `A value has more than ${MAX_CHARACTERS} characters.`;
  }
  if (/\uFFFD|\p{L}\?|\?[?\p{L}]/u.test(name)) {
    return `The name "${name}" lost letters when it was saved. Save the file as "CSV UTF-8".`;
  }
  if (foldedWords(name).length === 0) return "The name is missing.";
  if (email !== "" && !/^[^\s@,;<>]+@[^\s@,;<>]+$/.test(email)) return `"${email}" is not an email address.`;
  if (/^\d([.,]\d+)?E\+\d+$/i.test(studentId)) {
    return `The student ID ${studentId} was rounded by a spreadsheet. Format its column as text.`;
  }
  return undefined;
}

/** The same for "Žofie Dvořáková" and "Dvorakova, Zofie". */
export const nameKeyOf = ({ name }: Person): string => foldedWords(name).sort().join(" ");

/** Words without case or accents. "Müller" is also typed as "Mueller". */
const spellingOf = ({ name }: Person): string[] =>
  foldedWords(name).map((word) => word.replaceAll("ß", "ss").replace(/(?<=[aou])e/g, ""));

/** Whether two names can be one person's. The order of words and the spaces may differ, and one may have more names. */
export function namesAgree(a: Person, b: Person): boolean {
  const [shorter, longer] = [a, b].map(spellingOf).sort((x, y) => x.length - y.length);
  if ([shorter, shorter.toReversed()].some((words) => words.join("") === longer.join(""))) return true;
  return shorter.length >= 2 && shorter.every((word) => longer.includes(word));
}

/** The family name first, as far as it can be told. */
export function sortKeyOf({ name }: Person): string {
  const words = foldedWords(name);
  return (name.includes(",") ? words : [...words.slice(-1), ...words.slice(0, -1)]).join(" ");
}
