import type { Bindings } from "./database.ts";

/** Which derived rows to work out again: those of one user or one course's students, on some problems. Absent means all. */
export interface Scope {
  userId?: number;
  courseId?: number;
  problems?: readonly string[];
}

/** Conditions on `user_id` alone, and on `problem` too. */
export function conditionsOf({ userId, courseId, problems }: Scope): {
  users: string;
  both: string;
  bindings: Bindings;
} {
  let users = "TRUE";
  if (courseId !== undefined) users = "user_id IN (SELECT user_id FROM members WHERE course_id = :courseId)";
  if (userId !== undefined) users = "user_id = :userId";
  const bindings = { userId: userId ?? null, courseId: courseId ?? null, problems: JSON.stringify(problems ?? []) };
  return {
    users,
    both: problems ? `${users} AND problem IN (SELECT value FROM json_each(:problems))` : users,
    bindings,
  };
}
