import type { Bindings } from "./database.ts";

/** Which derived rows to work out again: those of one user or of several, on some problems. Absent means all. */
export interface Scope {
  userId?: number;
  userIds?: readonly number[];
  problems?: readonly string[];
}

/** Conditions on `user_id` alone, and on `problem` too. */
export function conditionsOf({ userId, userIds, problems }: Scope): {
  users: string;
  both: string;
  bindings: Bindings;
} {
  let users = "TRUE";
  if (userIds) users = "user_id IN (SELECT value FROM json_each(:userIds))";
  if (userId !== undefined) users = "user_id = :userId";
  const bindings = {
    userId: userId ?? null,
    userIds: JSON.stringify(userIds ?? []),
    problems: JSON.stringify(problems ?? []),
  };
  return {
    users,
    both: problems ? `${users} AND problem IN (SELECT value FROM json_each(:problems))` : users,
    bindings,
  };
}
