import {
  IDENTIFIERS,
  type Identifier,
  identifierKeyOf,
  identifiers,
  namesAgree,
  type Person,
} from "../../model/person.ts";
import { foldedWords } from "../../model/text/words.ts";
import type { RosterRow } from "./file.ts";
import { contradicts, identifierSearch, nameSearch, sharedIdentifiers } from "./search.ts";

/** What importing a row would do. `person` is what would be stored. */
export type Change<Known> = { row: RosterRow } & (
  | { action: "add"; person: Person }
  | { action: "update" | "keep"; person: Person; member: Known }
  | { action: "skip"; error: string }
);

/** A student of the course. `account` is set once they have joined. */
type Listed = Person & { account?: string | null };

/** The row's details over the member's. An empty cell erases nothing, and an ID keeps zeros that a spreadsheet dropped. */
function updatedDetails(row: Person, member?: Person): Person {
  const updated = (key: Identifier): string => {
    if (!member || identifierKeyOf(member, key) === "") return row[key];
    const isShortened =
      identifierKeyOf(row, key) === identifierKeyOf(member, key) && row[key].length < member[key].length;
    return row[key] === "" || isShortened ? member[key] : row[key];
  };
  return { name: row.name, email: updated("email"), studentId: updated("studentId"), login: updated("login") };
}

/**
 * Whether a member who has joined may only have mistyped the one identifier that they share with this row. Updating them
 * would then give their grades to a classmate. A name that has partly changed, as by marriage, is no reason for doubt,
 * unless the file has their old name too.
 */
function mayBeMistyped(row: Person, member: Listed, rowsNamed: (person: Person) => Person[]): boolean {
  if (!member.account || sharedIdentifiers(row, member).length !== 1) return false;
  const namesakes = rowsNamed(member);
  if (namesakes.length > 0) return !namesakes.includes(row);
  const hasNoName = [row, member].some(({ name, email, login }) => name === email || name === login);
  const words = foldedWords(member.name);
  return !hasNoName && !namesAgree(row, member) && !foldedWords(row.name).some((word) => words.includes(word));
}

/** Matches rows to members, by identifier or else by name, so that importing again adds nobody twice. */
export function planImport<Known extends Listed>(
  rows: readonly RosterRow[],
  members: readonly Known[],
): Change<Known>[] {
  const identify = identifierSearch(members);
  const identified = rows.map((row) => (row.error ? [] : identify(row)));
  const alreadyIdentified = new Set(identified.flat());
  const membersNamed = nameSearch(members.filter((member) => !alreadyIdentified.has(member)));
  const rowsNamed = nameSearch(rows);
  const matchedBy = new Map<Known, number>();

  return rows.map((row, index): Change<Known> => {
    const skip = (error: string): Change<Known> => ({ row, action: "skip", error });
    if (row.error) return skip(row.error);
    const matches =
      identified[index].length > 0
        ? identified[index]
        : membersNamed(row).filter((each) => !matchedBy.has(each) && !contradicts(row, each));
    if (matches.length > 1) {
      return skip(
        `It could be ${matches[0].name} or ${matches[1].name}, who are both in the course. Merge them, or correct one.`,
      );
    }
    const [member] = matches;
    const person = updatedDetails(row, member);
    if (!member) return { row, action: "add", person };
    if (mayBeMistyped(row, member, rowsNamed)) {
      const shared = IDENTIFIERS[sharedIdentifiers(row, member)[0]];
      return skip(`${member.name} has joined with this ${shared}. Correct their name or ${shared} on their own page.`);
    }
    if (matchedBy.has(member)) return skip(`It is the same student as row ${matchedBy.get(member)}.`);
    matchedBy.set(member, row.row);
    const same = [...identifiers, "name" as const].every((key) => member[key] === person[key]);
    return { row, action: same ? "keep" : "update", person, member };
  });
}

export function countChanges(changes: readonly Change<Person>[]): Record<Change<Person>["action"], number> {
  const counts = { add: 0, update: 0, keep: 0, skip: 0 };
  for (const { action } of changes) counts[action]++;
  return counts;
}
