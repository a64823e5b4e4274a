import type { Standing } from "../store/rankings.ts";
import type { Store } from "../store/store.ts";
import type { User } from "../store/users.ts";

export const isSolved = (standing: Standing | undefined): boolean => typeof standing?.solvedAt === "number";

/** The editorial and the reference open to a student who has solved the problem, and to staff always. */
export const canReadEditorial = (user: User | undefined, standing: Standing | undefined): boolean =>
  user !== undefined && (user.role !== "student" || isSolved(standing));

/** A reset link opens the whole account, so an instructor may make one only for a student who uses no other courses. */
export function canResetPassword({ members }: Store, issuer: User, user: User): boolean {
  if (issuer.disabled || user.disabled) return false;
  if (issuer.role === "admin") return true;
  return issuer.role === "instructor" && user.role === "student" && members.isWhollyTaughtBy(user.id, issuer.id);
}
