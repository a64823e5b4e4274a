import { type Request, type Response, Router } from "express";
import { canReadSubmission, taughtPlaces } from "../../../classroom/access.ts";
import {
  applyRejudge,
  cancelRejudge,
  gradeShifts,
  requestRejudge,
  type Subject,
} from "../../../classroom/rejudging.ts";
import { pageOf } from "../../../store/page.ts";
import type { Rejudge } from "../../../store/rejudges.ts";
import type { Context } from "../../context.ts";
import { HttpError } from "../../errors.ts";
import { openAssignment, requireRole } from "../../guards.ts";
import { pagerOf } from "../../models/pager.ts";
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

  async function begin(response: Response, subject: Subject): Promise<void> {
    const id = requestRejudge(store, userOf(response), subject);
    await dispatcher.advance(id);
    response.redirect(303, `/rejudges/${id}`);
  }

  router.post("/submissions/:id/rejudge", staff, async (request, response) => {
    const { submission } = await readSubmission(context, userOf(response), param(request, "id"));
    const { id } = submission;
    await begin(response, { key: `submission ${id}`, title: `Submission ${id}`, submissions: () => [submission] });
  });

  router.post("/problems/:id/rejudge", staff, (request, response) => {
    const user = userOf(response);
    const { id, spec } = visibleProblems.find(param(request, "id"), user);
    return begin(response, {
      key: `problem ${id}`,
      title: spec.title,
      submissions: () => store.submissions.judgedOn(id).filter((each) => canReadSubmission(store, user, each)),
    });
  });

  router.post("/assignments/:assignment/rejudge", (request, response) => {
    const { course, assignment } = openAssignment(store, request, response, "staff");
    return begin(response, {
      key: `assignment ${assignment.id}`,
      title: `${assignment.title}, in ${course.title}`,
      submissions: () => store.assignments.attempts({ courseId: course.id, assignmentId: assignment.id }),
    });
  });

  router.get("/rejudges", staff, (request, response) => {
    const { id, role } = userOf(response);
    const page = store.rejudges.list(role === "admin" ? null : id, pageRequest(request));
    response.render("classroom/rejudges", { title: "Rejudges", ...page, pager: pagerOf(request, page) });
  });

  /** A rejudge is for whoever asked for it, and for admins. */
  function rejudgeIn(request: Request, response: Response): Rejudge {
    const [user, rejudge] = [userOf(response), store.rejudges.get(idParam(request, "rejudge"))];
    if (rejudge && (rejudge.requestedBy === user.id || user.role === "admin")) return rejudge;
    throw new HttpError(404, "You have no rejudge with this number.");
  }

  function previewOf(request: Request, response: Response): LiveParts {
    const [user, rejudge] = [userOf(response), rejudgeIn(request, response)];
    const [tally, open] = [store.rejudges.tally(rejudge.id), rejudge.state === "open"];
    const working = open && tally.waiting > 0;
    const changed = working || rejudge.state === "cancelled" ? [] : store.rejudges.proposals(rejudge.id, "changed");
    const byId = new Map(changed.map((proposal) => [proposal.id, proposal]));
    const page = pageOf(
      changed.filter((each) => canReadSubmission(store, user, each)),
      pageRequest(request),
    );
    const rows = page.rows.map((proposal) => ({
      ...proposal,
      name: taughtPlaces(store, user, proposal)[0]?.name ?? store.users.get(proposal.userId)?.name,
      problemTitle: visibleProblems.titleOf(proposal.problem),
      shifts: open ? gradeShifts(store, user, proposal, byId) : [],
    }));
    const model = { ...tally, done: tally.total - tally.waiting, rejudge, open, working, rows };
    const pager = pagerOf(request, page, `/rejudges/${rejudge.id}`);
    const preview = renderFragment("rejudge-preview", { ...response.locals, ...model, pager });
    return { parts: { preview }, againMs: working ? REFRESH_MS : undefined };
  }

  router.get("/rejudges/:rejudge", staff, (request, response) => {
    const rejudge = rejudgeIn(request, response);
    response.render("classroom/rejudge", { title: "Rejudge", rejudge, ...previewOf(request, response) });
  });

  router.get("/rejudges/:rejudge/live", staff, (request, response) => {
    response.json(previewOf(request, response));
  });

  router.post("/rejudges/:rejudge/apply", staff, async (request, response) => {
    const rejudge = rejudgeIn(request, response);
    applyRejudge(store, userOf(response), rejudge);
    await dispatcher.advance(rejudge.id);
    response.redirect(303, `/rejudges/${rejudge.id}`);
  });

  router.post("/rejudges/:rejudge/cancel", staff, (request, response) => {
    const rejudge = rejudgeIn(request, response);
    cancelRejudge(store, rejudge);
    response.redirect(303, `/rejudges/${rejudge.id}`);
  });
  return router;
}
