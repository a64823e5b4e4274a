// Finds the rows of a course's roster that may belong to a person.
import { type Identifier, identifierKeyOf, identifiers, nameKeyOf, type Person } from "../../model/person.ts";
import type { Member } from "../../store/members.ts";

/** The identifiers that both have, and that are the same. */
export const sharedIdentifiers = (a: Person, b: Person): Identifier[] =>
  identifiers.filter((key) => identifierKeyOf(a, key) !== "" && identifierKeyOf(a, key) === identifierKeyOf(b, key));

/** Whether both have some identifier, and it differs. */
export const contradicts = (a: Person, b: Person): boolean =>
  identifiers.some((key) => {
    const [left, right] = [identifierKeyOf(a, key), identifierKeyOf(b, key)];
    return left !== "" && right !== "" && left !== right;
  });

/** Returns a function that finds the members who share a student ID, an email or a login with a person. */
export function identifierSearch<Known extends Person>(members: readonly Known[]): (person: Person) => Known[] {
  const indices = identifiers.map((key) => {
    const index = Map.groupBy(members, (member) => identifierKeyOf(member, key));
    index.delete("");
    return { key, index };
  });
  return (person) => [...new Set(indices.flatMap(({ key, index }) => index.get(identifierKeyOf(person, key)) ?? []))];
}

/** Returns a function that finds the members who have a person's name. */
export function nameSearch<Known extends Person>(members: readonly Known[]): (person: Person) => Known[] {
  const index = Map.groupBy(members, nameKeyOf);
  return (person) => index.get(nameKeyOf(person)) ?? [];
}

/**
 * Pairs of rows that may be one student, at most `limit` of them. They share an identifier. Or they share a name, and
 * only the first has an account, as when a student has joined beside their row of the roster.
 */
export function possibleDuplicates(members: readonly Member[], limit: number): [Member, Member][] {
  const byIdentifier = identifierSearch(members);
  const absentByName = nameSearch(members.filter(({ userId }) => userId === null));
  const pairs = new Map<string, [Member, Member]>();
  for (const member of members) {
    for (const other of [...byIdentifier(member), ...(member.userId === null ? [] : absentByName(member))]) {
      if (pairs.size === limit) return [...pairs.values()];
      if (other !== member) pairs.set([member.id, other.id].sort().join(), [member, other]);
    }
  }
  return [...pairs.values()];
}
