// Asks before a change to a course reveals a secret problem or a frozen result, which can't be taken back.
import type { Request, Response } from "express";
import { ClassroomError } from "../classroom/errors.ts";
import { isFrozen } from "../model/assignment.ts";
import type { Context } from "./context.ts";
import { field } from "./request.ts";

/** For each thing that is hidden now, by a key of its own, the sentence that says what revealing it would mean. */
function secretsOf({ store, visibleProblems }: Context, courseId: number): Map<string, string> {
  const now = Date.now();
  const assignments = store.assignments.ofCourse(courseId);
  const opened = new Set(assignments.flatMap((each) => (each.opensAt <= now ? each.problems.map(({ id }) => id) : [])));
  const secrets = new Map<string, string>();
  for (const id of visibleProblems.secretIds()) {
    const name = `${visibleProblems.titleOf(id)} (${id})`;
    secrets.set(`public ${id}`, `Everyone could open ${name} at once.`);
    if (!opened.has(id)) secrets.set(`class ${id}`, `The course's students could open ${name} at once.`);
  }
  for (const contest of assignments.filter((each) => isFrozen(each, now))) {
    if (store.freezes.hiddenBy(contest).length === 0) continue;
    secrets.set(`freeze ${contest.id}`, `The results that the freeze of ${contest.title} hides would be public.`);
  }
  return secrets;
}

/**
 * Makes the change, unless it reveals something that the user hasn't agreed to. Then nothing changes, and `handleForm`
 * shows the form again, where the partial `confirm-reveal` lists what would be revealed beside a box to tick.
 * A post from a script lacks that partial's fields, and is never asked.
 */
export function confirmReveal<T>(
  context: Context,
  request: Request,
  response: Response,
  courseId: number,
  change: () => T,
): T {
  const form = field(request, "askBeforeRevealing");
  if (form === "") return change();
  return context.store.db.transaction(() => {
    const before = secretsOf(context, courseId);
    const result = change();
    const after = secretsOf(context, courseId);
    const lost = [...before.keys()].filter((key) => !after.has(key));
    // What everyone can open, the class can too.
    const keys = lost.filter((key) => !(key.startsWith("class ") && lost.includes(key.replace("class", "public"))));
    if (keys.length === 0 || field(request, "reveal") === keys.join()) return result;
    response.locals.revealing = { form, answer: keys.join(), sentences: keys.map((key) => before.get(key)) };
    throw new ClassroomError(
      "Nothing has changed yet, because that would reveal something hidden. The form below says what.",
    );
  });
}
