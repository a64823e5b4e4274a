import express, { type Request, type Response, Router } from "express";
import { DEFAULT_LANGUAGE, sourceIn } from "../../languages/languages.ts";
import type { Source } from "../../model/text/source.ts";
import type { Page, PageRequest } from "../../store/page.ts";
import type { Submission } from "../../store/submissions.ts";
import type { Context } from "../context.ts";
import { HttpError } from "../errors.ts";
import { pagerOf } from "../models/pager.ts";
import { summaryOf } from "../models/problem.ts";
import { runOwnInput, submitSolution } from "../models/solving.ts";
import { readSubmission, type SubmissionState } from "../models/submission.ts";
import { describeApi } from "../openapi/description.ts";
import {
  boardRequest,
  countQuery,
  MAX_BODY,
  MAX_WAIT_SECONDS,
  PER_PAGE,
  pageRequest,
  param,
  query,
  timeoutSignal,
} from "../request.ts";
import { requireToken, userOf } from "../session.ts";

const MAX_PER_PAGE = 200;

/** `curl -d` labels JSON as a form, so the label is ignored. */
const readAnyJson = express.json({ limit: MAX_BODY, type: () => true });

function requiredText(request: Request, name: string): string {
  const value: unknown = request.body?.[name];
  if (typeof value !== "string")
    throw new HttpError(400, `The body must be a JSON object whose "${name}" is a string.`);
  return value;
}

function sourceOf(request: Request): Source {
  const language = request.body?.language === undefined ? undefined : requiredText(request, "language");
  return sourceIn(requiredText(request, "source"), language);
}

const sized = <T extends PageRequest>(request: Request, wanted: T): T => ({
  ...wanted,
  perPage: countQuery(request, "perPage", PER_PAGE, MAX_PER_PAGE),
});

/** A list is a plain array. Its length and its other pages are in the headers. */
function sendPage<Row>(request: Request, response: Response, page: Page<Row>, show: (row: Row) => object): void {
  const { previous, next } = pagerOf(request, page) ?? {};
  if (previous) response.links({ prev: previous });
  if (next) response.links({ next });
  response.set("X-Total-Count", String(page.total)).json(page.rows.map(show));
}

const isoTime = (milliseconds: number): string => new Date(milliseconds).toISOString();

const headOf = ({ id, problem, language, createdAt }: Submission): object => ({
  id,
  problem,
  language,
  submittedAt: isoTime(createdAt),
});

export function apiRoutes(context: Context): Router {
  const { store, visibleProblems, limiters } = context;
  const router = Router();
  const authorised = requireToken(context.accounts);
  const identified = requireToken(context.accounts, false);

  router.get("/openapi.json", (_request, response) => {
    response.json(describeApi());
  });

  router.get("/problems", identified, (_request, response) => {
    response.json(visibleProblems.list(response.locals.user).map(summaryOf));
  });

  router.get("/problems/:id", identified, async (request, response) => {
    const problem = visibleProblems.find(param(request, "id"), response.locals.user);
    const { signature, samples, ladders } = await visibleProblems.presentation(problem);
    response.json({
      ...summaryOf(problem),
      signature,
      ladders,
      starter: DEFAULT_LANGUAGE.starter(problem),
      samples: samples.map(({ input, answer, note }) => ({ input, answer, note })),
    });
  });

  router.get("/leaderboard", identified, async (request, response) => {
    const wanted = sized(request, boardRequest(request));
    const id = query(request, "problem");
    if (id === "")
      return sendPage(request, response, store.rankings.overall(visibleProblems.points(), wanted), (row) => row);
    const board = store.rankings.bySteps(
      id,
      await visibleProblems.versions(visibleProblems.find(id, response.locals.user)),
      wanted,
    );
    sendPage(request, response, board, (row) => ({ ...row, submittedAt: isoTime(row.submittedAt) }));
  });

  router.get("/me", authorised, (_request, response) => {
    const { id, name, publicName, role } = userOf(response);
    response.json({ name, publicName, role, ...store.rankings.scoreOf(id, visibleProblems.points()) });
  });

  async function submit(request: Request, response: Response): Promise<void> {
    const problem = visibleProblems.find(requiredText(request, "problem"), userOf(response));
    const id = await submitSolution(context, userOf(response), problem, sourceOf(request));
    response.status(202).location(`${request.baseUrl}/submissions/${id}`).json({ id });
  }

  async function run(request: Request, response: Response): Promise<void> {
    const problem = visibleProblems.find(requiredText(request, "problem"), userOf(response));
    const source = sourceOf(request);
    if (request.body.input === undefined) throw new HttpError(400, 'The body needs an "input", such as {"args": […]}.');
    response.json(await runOwnInput(context, userOf(response), problem, source, request.body.input));
  }

  router.post("/submissions", authorised, limiters.submission, readAnyJson, submit);
  router.post("/runs", authorised, limiters.run, readAnyJson, run);

  router.get("/submissions", authorised, (request, response) => {
    const filter = { userId: userOf(response).id, problem: query(request, "problem") };
    const page = store.submissions.list(filter, sized(request, pageRequest(request)));
    sendPage(request, response, page, (row) => ({ ...headOf(row), verdict: row.verdict, steps: row.steps }));
  });

  router.get("/submissions/:id", authorised, async (request, response) => {
    const seconds = countQuery(request, "wait", 0, MAX_WAIT_SECONDS);
    const read = (): Promise<SubmissionState> => readSubmission(context, userOf(response), param(request, "id"));
    let snapshot = await read();
    if (seconds > 0 && snapshot.status.status !== "done") {
      await context.dispatcher.awaitVerdict(snapshot.judging.id, timeoutSignal(response, seconds));
      if (response.closed) return;
      snapshot = await read();
    }
    const { submission, judging, status } = snapshot;
    const outcome =
      status.status === "done"
        ? { status: "done", ...status.report, explaining: judging.awaits === "explanation", ...judging.explanation }
        : { ...status, verdict: null };
    response.json({ ...headOf(submission), ...outcome, source: store.submissions.source(submission.id).text });
  });
  return router;
}
