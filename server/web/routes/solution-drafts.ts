import { type Request, type Response, Router } from "express";
import { z } from "zod";
import { languageById } from "../../languages/languages.ts";
import type { DraftSave } from "../../model/solution-draft.ts";
import { checkSourceSize } from "../../model/text/source.ts";
import type { DraftReply } from "../browser/workbench-data.ts";
import type { Context } from "../context.ts";
import { HttpError } from "../errors.ts";
import { param, readJson } from "../request.ts";
import { requireLogin, userOf } from "../session.ts";

const textSchema = z.string().transform((text) => text.toWellFormed());

const saveSchema = z.object({
  text: textSchema,
  language: z.string().optional(),
  tab: z.string().min(1).max(64),
  sequence: z.int().nonnegative(),
  base: textSchema.optional(),
  replaces: z.boolean().default(false),
});

/** Unlike a submission, a draft may be empty. */
function saveIn(request: Request): DraftSave {
  const { data, error } = saveSchema.safeParse(request.body);
  if (error) throw new HttpError(400, `The draft can't be read: ${z.prettifyError(error)}`);
  checkSourceSize(data.text);
  return { ...data, language: languageById(data.language).id };
}

/** What a problem's editor calls to keep its text. A draft is for its owner alone: not even an admin has a way to it. */
export function solutionDraftRoutes({ store, visibleProblems, limiters }: Context): Router {
  const { solutionDrafts } = store;
  const router = Router();

  const problemIn = (request: Request, response: Response): string =>
    visibleProblems.find(param(request, "id"), userOf(response)).id;

  function read(request: Request, response: Response): void {
    const [{ id, name }, problem] = [userOf(response), problemIn(request, response)];
    const versions = "history" in request.query ? solutionDrafts.history(id, problem) : undefined;
    response.json({ user: name, current: solutionDrafts.current(id, problem), versions } satisfies DraftReply);
  }

  function save(request: Request, response: Response): void {
    const [{ id }, problem] = [userOf(response), problemIn(request, response)];
    solutionDrafts.save(id, problem, saveIn(request));
    response.json(solutionDrafts.current(id, problem));
  }

  router.route("/problems/:id/draft").get(requireLogin, read).post(requireLogin, limiters.draft, readJson, save);
  return router;
}
