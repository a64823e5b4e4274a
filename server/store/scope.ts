import type { Bindings } from "./database.ts";

/** Whose grades and rankings to recompute, and on which problems. A field that is absent means all. */
export interface Scope {
  userId?: number;
  userIds?: readonly number[];
  problems?: readonly string[];
}

/** The scope as SQL conditions: `users` tests only `user_id`, and `both` tests `problem` too. */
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
