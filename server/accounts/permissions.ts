import type { Standing } from "../store/rankings.ts";
import type { Submission } from "../store/submissions.ts";
import type { User } from "../store/users.ts";

/** A submission's source and report are for its author, and for admins. */
export const canReadSubmission = (user: User, submission: Submission): boolean =>
  submission.userId === user.id || user.role === "admin";

export const isSolved = (standing: Standing | undefined): boolean => typeof standing?.solvedAt === "number";

/** The editorial and the reference open to a student who has solved the problem, and to staff always. */
export const canReadEditorial = (user: User | undefined, standing: Standing | undefined): boolean =>
  user !== undefined && (user.role !== "student" || isSolved(standing));
