import { type Request, type Response, Router } from "express";
import { unfreeze } from "../../../classroom/assignments.ts";
import { contestBoard, entrantsOf } from "../../../classroom/contest.ts";
import { isFrozen } from "../../../model/assignment.ts";
import { pageOf } from "../../../store/page.ts";
import type { Context } from "../../context.ts";
import { HttpError } from "../../errors.ts";
import { saved } from "../../forms.ts";
import { openAssignment } from "../../guards.ts";
import { problemsOf } from "../../models/coursework.ts";
import { freezesOverContest } from "../../models/other-freezes.ts";
import { type Pager, pagerOf } from "../../models/pager.ts";
import type { LiveParts } from "../../models/verdict.ts";
import { pageRequest, query } from "../../request.ts";
import { renderFragment } from "../../templates.ts";

const REFRESH_MS = 15_000;

export function contestRoutes(context: Context): Router {
  const { store } = context;
  const router = Router();

  /** Instructors see every result and real names, unless they ask for the students' view, as for a projector. */
  function boardOf(
    request: Request,
    response: Response,
  ): { live: LiveParts; pager?: Pager; revealed: boolean; frozen: boolean; ended: boolean } {
    const { assignment, teaching, own } = openAssignment(store, request, response, "class");
    if (assignment.kind !== "contest") throw new HttpError(404, "Only a contest has a board.");
    const revealed = teaching && query(request, "view") !== "students";
    const { courseId, id: assignmentId } = assignment;
    const attempts = store.assignments.attempts({ courseId, assignmentId });
    const memberIds = entrantsOf(assignment, attempts);
    const page = pageOf(contestBoard(assignment, memberIds, attempts, revealed), pageRequest(request));
    const rows = page.rows.map((row) => {
      const member = store.members.get(row.memberId);
      return { ...row, publicName: member?.publicName, realName: member?.name };
    });
    const now = Date.now();
    const [frozen, ended] = [isFrozen(assignment, now), now >= assignment.dueAt];
    const settled = ended && rows.every(({ cells }) => cells.every(({ pending }) => pending === 0)) && !frozen;
    const model = {
      ...response.locals,
      rows,
      revealed,
      frozen,
      otherFreezes: freezesOverContest(store, assignment, attempts),
      ended,
      ownId: own?.id,
      upcoming: now < assignment.opensAt,
    };
    const board = renderFragment("contest-standings", { ...model, problems: problemsOf(context, assignment) });
    return {
      live: { parts: { board }, againMs: settled ? undefined : REFRESH_MS },
      pager: pagerOf(request, page),
      revealed,
      frozen,
      ended,
    };
  }

  router.get("/assignments/:assignment/board", (request, response) => {
    const { live, ...model } = boardOf(request, response);
    const liveUrl = request.originalUrl.replace(/\/?(\?|$)/, "/live$1");
    response.render("classroom/contest-board", { ...live, ...model, liveUrl });
  });

  router.get("/assignments/:assignment/board/live", (request, response) => {
    response.json(boardOf(request, response).live);
  });

  router.post("/assignments/:assignment/thaw", (request, response) => {
    const { assignment } = openAssignment(store, request, response, "staff");
    unfreeze(store, assignment);
    saved(response, `/assignments/${assignment.id}/board`);
  });
  return router;
}
