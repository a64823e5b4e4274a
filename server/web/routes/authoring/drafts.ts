// The list of an author's work, and what starts and ends a draft.
import { type Request, type Response, Router } from "express";
import type { Problem } from "../../../model/problem.ts";
import { isTemplate, TEMPLATES, templateOf } from "../../../problems/scaffold/templates.ts";
import type { User } from "../../../store/users.ts";
import type { Context } from "../../context.ts";
import { HttpError } from "../../errors.ts";
import { requireRole } from "../../guards.ts";
import { statusLabelOf } from "../../models/draft.ts";
import { mayFork } from "../../models/forking.ts";
import { field, fields, query } from "../../request.ts";
import { userOf } from "../../session.ts";
import { openDraft, refusalOf, sendZip } from "./shared.ts";

export function draftRoutes(context: Context): Router {
  const { authoring, visibleProblems, logger } = context;
  const router = Router();
  const staff = requireRole("instructor");

  function showList(request: Request, response: Response): void {
    const user = userOf(response);
    const isAdmin = user.role === "admin";
    const { folder } = authoring;
    const forkable = visibleProblems.list(user).filter(({ id }) => mayFork(context, user, id));
    const chapters = Map.groupBy(forkable, ({ spec }) => spec.chapter);
    response.render("authoring/drafts", {
      title: "Authoring",
      drafts: authoring.drafts.list(isAdmin ? null : user.id).map((draft) => ({
        ...draft,
        standing: statusLabelOf(draft, authoring.verifications.statusOf(draft.id)),
      })),
      problems: authoring.problemsFor(user).map((id) => ({
        id,
        published: visibleProblems.get(id)?.spec.title,
        hidden: authoring.visibility.isHidden(id),
        withdrawn: authoring.visibility.isWithdrawn(id),
      })),
      templates: Object.entries(TEMPLATES).map(([kind, label]) => ({ value: `template:${kind}`, label })),
      chapters: Array.from(chapters, ([name, problems]) => ({
        name,
        choices: problems.map(({ id, spec }) => ({ value: `problem:${id}`, label: spec.title })),
      })),
      from: field(request, "from") || `problem:${query(request, "fork")}`,
      folder: isAdmin && folder && { path: folder.path, fault: folder.fault, entries: folder.entries() },
    });
  }

  /** Only a published problem that this user may know of can be forked. */
  function sourceOf(from: string, user: User): Problem {
    const [kind, name = ""] = from.split(":");
    if (kind === "problem") {
      const problem = visibleProblems.find(name, user);
      if (mayFork(context, user, name)) return problem;
      if (authoring.visibility.isWithdrawn(name)) throw new HttpError(403, "A withdrawn problem can't be forked.");
      throw new HttpError(403, "You are a student in a course that keeps this problem's solution from you for now.");
    }
    if (kind === "template" && isTemplate(name)) return templateOf(name);
    throw new HttpError(400, "Choose a template or a problem to start from.");
  }

  router.get("/drafts", staff, showList);

  router.post("/drafts", staff, (request, response) => {
    const user = userOf(response);
    try {
      const draft = authoring.start(user, field(request, "id").trim(), sourceOf(field(request, "from"), user));
      response.redirect(303, `/drafts/${draft}`);
    } catch (error) {
      const refusal = refusalOf(error);
      if (!refusal) throw error;
      Object.assign(response.locals, { error: refusal.message, typed: fields(request) });
      showList(request, response.status(refusal.status));
    }
  });

  router.post("/drafts/folder/retry", requireRole("admin"), (_request, response) => {
    void authoring.folder?.retry();
    response.redirect(303, "/drafts");
  });

  router.get("/drafts/:draft/zip", staff, (request, response) => {
    const draft = openDraft(authoring, request, response);
    const hidden = authoring.isConfidential(draft) || Boolean(authoring.pendingFindings(draft)?.holds.length);
    return sendZip(response, draft.problem, authoring.drafts.contents(draft.id), hidden);
  });

  router.post("/drafts/:draft/delete", staff, (request, response) => {
    const draft = openDraft(authoring, request, response);
    authoring.discard(draft);
    logger.info({ draft: draft.id, problem: draft.problem, by: userOf(response).id }, "Deleted a draft");
    response.redirect(303, "/drafts");
  });
  return router;
}
