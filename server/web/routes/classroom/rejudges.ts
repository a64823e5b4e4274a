import { type Request, type RequestHandler, type Response, Router } from "express";
import {
  applyRejudge,
  cancelRejudge,
  canDecideRejudge,
  canSeeRejudge,
  requestRejudge,
  type Subject,
} from "../../../classroom/rejudging.ts";
import type { Rejudge } from "../../../store/rejudges.ts";
import type { Context } from "../../context.ts";
import { HttpError } from "../../errors.ts";
import { handleForm } from "../../forms.ts";
import { openAssignment, requireRole } from "../../guards.ts";
import { pagerOf } from "../../models/pager.ts";
import { currentVersions, currentVersionsFor, previewOf } from "../../models/rejudge.ts";
import { readSubmission } from "../../models/submission.ts";
import type { LiveParts } from "../../models/verdict.ts";
import { idParam, pageRequest, param } from "../../request.ts";
import { userOf } from "../../session.ts";
import { renderFragment } from "../../templates.ts";

const REFRESH_MS = 1500;

export function rejudgeRoutes(context: Context): Router {
  const { store, visibleProblems, dispatcher } = context;
  const router = Router();
  const staff = requireRole("instructor");

  async function begin(response: Response, problemIds: string[], subject: Subject): Promise<void> {
    const id = requestRejudge(store, userOf(response), subject, await currentVersions(context, problemIds));
    await dispatcher.advance(id);
    response.redirect(303, `/rejudges/${id}`);
  }

  router.post("/submissions/:id/rejudge", staff, async (request, response) => {
    const { submission } = await readSubmission(context, userOf(response), param(request, "id"));
    const { id, problem } = submission;
    await begin(response, [problem], {
      key: `submission ${id}`,
      title: `Submission ${id}`,
      submissions: () => [submission],
    });
  });

  router.post("/problems/:id/rejudge", staff, (request, response) => {
    const { id, spec } = visibleProblems.find(param(request, "id"), userOf(response));
    return begin(response, [id], {
      key: `problem ${id}`,
      title: spec.title,
      submissions: () => store.submissions.judgedOn(id),
    });
  });

  router.post("/assignments/:assignment/rejudge", (request, response) => {
    const { course, assignment } = openAssignment(store, request, response, "staff");
    return begin(
      response,
      assignment.problems.map(({ id }) => id),
      {
        key: `assignment ${assignment.id}`,
        title: `${assignment.title}, in ${course.title}`,
        courseId: course.id,
        submissions: () => store.assignments.attempts({ courseId: course.id, assignmentId: assignment.id }),
      },
    );
  });

  router.get("/rejudges", staff, (request, response) => {
    const { id, role } = userOf(response);
    const page = store.rejudges.list(role === "admin" ? null : id, pageRequest(request));
    response.render("classroom/rejudges", { title: "Rejudges", ...page, pager: pagerOf(request, page) });
  });

  function rejudgeIn(request: Request, response: Response): Rejudge {
    const rejudge = store.rejudges.get(idParam(request, "rejudge"));
    if (rejudge && canSeeRejudge(store, userOf(response), rejudge)) return rejudge;
    throw new HttpError(404, "You have no rejudge with this number.");
  }

  async function livePreview(request: Request, response: Response): Promise<LiveParts> {
    const current = await currentVersionsFor(context, rejudgeIn(request, response));
    // It may have been applied or cancelled during the wait.
    const rejudge = rejudgeIn(request, response);
    const model = previewOf(context, userOf(response), rejudge, current, pageRequest(request));
    const pager = model.page && pagerOf(request, model.page, `/rejudges/${rejudge.id}`);
    const preview = renderFragment("rejudge-preview", { ...response.locals, ...model, pager });
    return { parts: { preview }, againMs: model.working ? REFRESH_MS : undefined };
  }

  async function show(request: Request, response: Response): Promise<void> {
    const live = await livePreview(request, response);
    response.render("classroom/rejudge", { title: "Rejudge", rejudge: rejudgeIn(request, response), ...live });
  }

  router.get("/rejudges/:rejudge", staff, show);

  router.get("/rejudges/:rejudge/live", staff, async (request, response) => {
    response.json(await livePreview(request, response));
  });

  const mayDecide: RequestHandler = (request, response, next) => {
    if (canDecideRejudge(store, userOf(response), rejudgeIn(request, response))) return next();
    throw new HttpError(
      403,
      "This rejudge also has submissions from outside your courses, so it is for whoever asked for it to apply or cancel.",
    );
  };

  async function apply(request: Request, response: Response): Promise<void> {
    const current = await currentVersionsFor(context, rejudgeIn(request, response));
    const rejudge = rejudgeIn(request, response);
    applyRejudge(store, userOf(response), rejudge, current);
    await dispatcher.advance(rejudge.id);
    response.redirect(303, `/rejudges/${rejudge.id}`);
  }

  router.post("/rejudges/:rejudge/apply", staff, mayDecide, handleForm(show, apply));

  router.post("/rejudges/:rejudge/cancel", staff, mayDecide, (request, response) => {
    const rejudge = rejudgeIn(request, response);
    cancelRejudge(store, rejudge);
    response.redirect(303, `/rejudges/${rejudge.id}`);
  });
  return router;
}
