import { canReadSubmission, withheldBy } from "../../classroom/access.ts";
import type { Status } from "../../queue/dispatcher.ts";
import type { Judging } from "../../store/judgings.ts";
import type { Submission } from "../../store/submissions.ts";
import type { User } from "../../store/users.ts";
import type { Context } from "../context.ts";
import { HttpError } from "../errors.ts";
import { parseCount } from "../request.ts";

/** A submission as it stands at this moment. */
export interface SubmissionState {
  submission: Submission;
  judging: Judging;
  status: Status;
  /** The assignment that turns counterexamples off. The judging then holds none. */
  withheld?: string;
}

/** Someone else's submission is answered like one that doesn't exist. */
export async function readSubmission({ store, dispatcher }: Context, user: User, id: string): Promise<SubmissionState> {
  const submission = store.submissions.get(parseCount(id) ?? 0);
  const judging = submission && canReadSubmission(store, user, submission) && store.judgings.get(submission.judgingId);
  if (!submission || !judging) throw new HttpError(404, "You have no submission with this number.");
  const withheld = withheldBy(store, user, submission.problem, "counterexamples");
  if (withheld) delete judging.explanation?.counterexample;
  return { submission, judging, withheld, status: await dispatcher.statusOf(judging) };
}
