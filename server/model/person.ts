import { foldedWords, tidy } from "./text/words.ts";

/** Who a student really is. Only the course's instructors see it. What isn't known is "". */
export interface Person {
  name: string;
  email: string;
  studentId: string;
  /** Their user name at the school, which is not their account here. */
  login: string;
}

/** What tells two people of one name apart, by how messages call it. */
export const IDENTIFIERS = { studentId: "student ID", email: "email", login: "login" } as const;

export type Identifier = keyof typeof IDENTIFIERS;

export const identifiers = Object.keys(IDENTIFIERS) as Identifier[];

const MAX_CHARACTERS = 200;

export const tidyPerson = ({ name, email, studentId, login }: Person): Person => ({
  name: tidy(name),
  email: tidy(email).toLowerCase(),
  studentId: tidy(studentId),
  login: tidy(login),
});

export function faultOf(person: Person): string | undefined {
  const { name, email, studentId } = person;
  if (Object.values(person).some((value) => value.length > MAX_CHARACTERS)) {
    return `A value has more than ${MAX_CHARACTERS} characters.`;
  }
  if (foldedWords(name).length === 0) return "The name is missing.";
  if (/\uFFFD|\p{L}\?|\?\p{L}/u.test(name)) {
    return `The name "${name}" lost letters when it was saved. Save the file as "CSV UTF-8".`;
  }
  if (email !== "" && !/^[^\s@,;<>]+@[^\s@,;<>]+$/.test(email)) return `"${email}" is not an email address.`;
  if (/^\d([.,]\d+)?E\+\d+$/i.test(studentId)) {
    return `The student ID ${studentId} was rounded by a spreadsheet. Format its column as text.`;
  }
  return undefined;
}

/** The same for "Žofie Dvořáková" and "Dvorakova, Zofie". */
export const nameKeyOf = ({ name }: Person): string => foldedWords(name).sort().join(" ");

/** The family name first, as far as it can be told. */
export function sortKeyOf({ name }: Person): string {
  const words = foldedWords(name);
  return (name.includes(",") ? words : [...words.slice(-1), ...words.slice(0, -1)]).join(" ");
}
