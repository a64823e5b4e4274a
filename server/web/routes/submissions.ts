import { type Request, type Response, Router } from "express";
import { taughtPlaces } from "../../classroom/access.ts";
import { sourceIn } from "../../languages/languages.ts";
import { VERDICTS } from "../../model/report.ts";
import type { Context } from "../context.ts";
import { wantsJson } from "../errors.ts";
import { listingOf } from "../models/listing.ts";
import { pagerOf } from "../models/pager.ts";
import { summaryOf } from "../models/problem.ts";
import { submitSolution } from "../models/solving.ts";
import { readSubmission } from "../models/submission.ts";
import { liveParts } from "../models/verdict.ts";
import { field, pageRequest, param, query, readJson } from "../request.ts";
import { requireLogin, userOf } from "../session.ts";

export function submissionRoutes(context: Context): Router {
  const { store, visibleProblems, limiters } = context;
  const router = Router();

  /** The editor posts JSON. Without scripts, the form posts itself. */
  async function submit(request: Request, response: Response): Promise<void> {
    const problem = visibleProblems.find(param(request, "id"), userOf(response));
    const id = await submitSolution(context, userOf(response), problem, sourceIn(field(request, "source")));
    if (wantsJson(request)) response.status(202).json({ id });
    else response.redirect(303, `/submissions/${id}`);
  }

  router.post("/problems/:id/submissions", requireLogin, limiters.submission, readJson, submit);

  router.get("/submissions", requireLogin, (request, response) => {
    const problem = query(request, "problem");
    const verdict = VERDICTS.find((name) => name === query(request, "verdict"));
    const page = store.submissions.list({ userId: userOf(response).id, problem, verdict }, pageRequest(request));
    response.render("submissions", {
      title: "My submissions",
      rows: page.rows.map((row) => ({ ...row, problemTitle: visibleProblems.titleOf(row.problem) })),
      filtered: problem !== "" || verdict !== undefined,
      problems: visibleProblems
        .list(userOf(response))
        .map((each) => ({ ...summaryOf(each), selected: each.id === problem })),
      verdicts: VERDICTS.map((name) => ({ name, selected: name === verdict })),
      pager: pagerOf(request, page),
    });
  });

  router.get("/submissions/:id", requireLogin, async (request, response) => {
    const snapshot = await readSubmission(context, userOf(response), param(request, "id"));
    const { submission } = snapshot;
    const live = await liveParts(context, snapshot);
    response.render("submission", {
      ...live,
      title: `Submission ${submission.id}`,
      submission,
      problemTitle: visibleProblems.titleOf(submission.problem),
      author: store.users.get(submission.userId),
      place: taughtPlaces(store, userOf(response), submission)[0],
      earlier: store.judgings.before(snapshot.judging),
      lines: live.parts.source ? undefined : listingOf(store.submissions.source(submission.id)),
    });
  });

  router.get("/submissions/:id/live", requireLogin, async (request, response) => {
    response.json(await liveParts(context, await readSubmission(context, userOf(response), param(request, "id"))));
  });
  return router;
}
