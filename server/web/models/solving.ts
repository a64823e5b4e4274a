// Submitting and running, as the pages and the API both do it.

import { isCompeting, withheldBy } from "../../classroom/access.ts";
import type { Problem } from "../../model/problem.ts";
import type { Run, Verdict } from "../../model/report.ts";
import type { Source } from "../../model/text/source.ts";
import type { User } from "../../store/users.ts";
import type { Context } from "../context.ts";

/** A run whose verdict is null gave an answer that was not checked. */
export type ShownRun = Omit<Run, "verdict"> & { verdict: Verdict | null };

/** Returns the submission's id. */
export function submitSolution(
  { store, dispatcher }: Context,
  user: User,
  { id }: Problem,
  source: Source,
): Promise<number> {
  return dispatcher.submit(user.id, id, source, isCompeting(store, user, id) ? "contest" : "normal");
}

/** While counterexamples are off, a run says nothing of the right answer, or it would be a way to search for them. */
export async function runOwnInput(
  { store, runner }: Context,
  user: User,
  problem: Problem,
  source: Source,
  input: unknown,
): Promise<ShownRun> {
  const [run] = await runner.run(user, problem, source, [input]);
  const title = withheldBy(store, user, problem.id, "counterexamples");
  if (title === undefined) return run;
  const bare = { ...run, expected: undefined, figures: { answer: [], expected: [] } };
  if (run.verdict !== "accepted" && run.verdict !== "wrong-answer") return bare;
  return { ...bare, verdict: null, message: `Answers to your own input are not checked during ${title}.` };
}
