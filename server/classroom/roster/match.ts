import { type Identifier, identifiers, nameKeyOf, type Person } from "../../model/person.ts";
import type { RosterRow } from "./file.ts";

/** What importing a row would do. `person` is what would be stored. */
export type Change<Known> = { row: RosterRow } & (
  | { action: "add"; person: Person }
  | { action: "update" | "keep"; person: Person; member: Known }
  | { action: "skip"; error: string }
);

const keyOf = (person: Person, key: Identifier): string => person[key].toLowerCase();

const contradicts = (a: Person, b: Person): boolean =>
  identifiers.some((key) => a[key] && b[key] && keyOf(a, key) !== keyOf(b, key));

/** The members who share a student ID, an email or a login with the person. */
export function identifierSearch<Known extends Person>(members: readonly Known[]): (person: Person) => Known[] {
  const indices = identifiers.map((key) => [key, Map.groupBy(members, (member) => keyOf(member, key))] as const);
  return (person) => [
    ...new Set(indices.flatMap(([key, index]) => (person[key] && index.get(keyOf(person, key))) || [])),
  ];
}

/** The members who have the person's name, and nothing that tells them apart. */
export function namesakeSearch<Known extends Person>(members: readonly Known[]): (person: Person) => Known[] {
  const index = Map.groupBy(members, nameKeyOf);
  return (person) => (index.get(nameKeyOf(person)) ?? []).filter((member) => !contradicts(person, member));
}

/** Matches rows to members, by identifier or else by name, so that importing again adds nobody twice. */
export function planImport<Known extends Person>(
  rows: readonly RosterRow[],
  members: readonly Known[],
): Change<Known>[] {
  const identify = identifierSearch(members);
  const identified = rows.map((row) => (row.error ? [] : identify(row)));
  const spokenFor = new Set(identified.flat());
  const namesakesOf = namesakeSearch(members.filter((member) => !spokenFor.has(member)));
  const matchedBy = new Map<Known, number>();

  return rows.map((row, index): Change<Known> => {
    const skip = (error: string): Change<Known> => ({ row, action: "skip", error });
    if (row.error) return skip(row.error);
    const matches =
      identified[index].length > 0 ? identified[index] : namesakesOf(row).filter((each) => !matchedBy.has(each));
    if (matches.length > 1) {
      return skip(
        `It could be ${matches[0].name} or ${matches[1].name}, who are both in the course. Correct one of them.`,
      );
    }
    const [member] = matches;
    // An empty cell erases nothing.
    const merged = (key: Identifier): string => row[key] || (member?.[key] ?? "");
    const person = { name: row.name, email: merged("email"), studentId: merged("studentId"), login: merged("login") };
    if (!member) return { row, action: "add", person };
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
