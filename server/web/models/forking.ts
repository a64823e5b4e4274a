import { withheldBy } from "../../classroom/access.ts";
import type { User } from "../../store/users.ts";
import type { Context } from "../context.ts";

/** A fork holds the reference, the editorial and the tests, and an instructor may be a student in another's course. */
export const mayFork = (
  { store, visibleProblems }: Pick<Context, "store" | "visibleProblems">,
  user: User,
  id: string,
): boolean => user.role !== "student" && visibleProblems.maySet(user, id) && !withheldBy(store, user, id, "editorials");
