import type { Standing } from "../store/rankings.ts";
import type { User } from "../store/users.ts";

export const isSolved = (standing: Standing | undefined): boolean => typeof standing?.solvedAt === "number";

/** The editorial and the reference open to a student who has solved the problem, and to staff always. */
export const canReadEditorial = (user: User | undefined, standing: Standing | undefined): boolean =>
  user !== undefined && (user.role !== "student" || isSolved(standing));
