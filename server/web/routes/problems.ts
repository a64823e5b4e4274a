import { type Request, type Response, Router } from "express";
import { canReadEditorial } from "../../accounts/permissions.ts";
import { withheldBy } from "../../classroom/access.ts";
import { DEFAULT_LANGUAGE, languageOfFile } from "../../languages/languages.ts";
import { describeBounds } from "../../model/bounds.ts";
import type { Problem } from "../../model/problem.ts";
import type { Presentation } from "../../model/report.ts";
import { MAX_SOURCE_BYTES } from "../../model/text/source.ts";
import { escapeMarkup } from "../../problems/figures/markup.ts";
import { StatementError } from "../../problems/statement/errors.ts";
import { renderInlineMarkdown } from "../../problems/statement/markdown.ts";
import type { WorkbenchData } from "../browser/workbench-data.ts";
import type { Context } from "../context.ts";
import { exampleOf, figureOrError } from "../models/example.ts";
import { mayFork } from "../models/forking.ts";
import { listingOf } from "../models/listing.ts";
import { pagerOf } from "../models/pager.ts";
import { cardOf, chaptersOf, openedBySolving } from "../models/problem.ts";
import { readSubmission } from "../models/submission.ts";
import { boardRequest, param, query } from "../request.ts";

/** A note may use Markdown and maths. One that doesn't parse is plain text. */
function renderNote(note: string, { spec }: Problem): string {
  try {
    return renderInlineMarkdown(note, { spec, figures: {} });
  } catch (error) {
    if (!(error instanceof StatementError)) throw error;
    return escapeMarkup(note);
  }
}

export function samplesOf(problem: Problem, { signature, samples }: Presentation): object[] {
  return samples.map(({ input, answer, note, figure }, index) => ({
    number: index + 1,
    input,
    example: exampleOf(signature, input, { Answer: answer }),
    note: renderNote(note, problem),
    svg: figureOrError(figure, `Sample ${index + 1} and its answer`),
  }));
}

function laddersOf({ ladders }: Presentation): object[] {
  return ladders.map(({ description, sizes, bounds }) => ({
    description,
    from: sizes[0],
    to: sizes.at(-1),
    bounds: describeBounds({ bounds, expected: false }),
  }));
}

export function problemRoutes(context: Context): Router {
  const { store, visibleProblems, authoring } = context;
  const router = Router();

  /** The problem in the address, and what every one of its tabs shows. */
  function open(request: Request, response: Response): { problem: Problem; unlocked: boolean; head: object } {
    const { user } = response.locals;
    const problem = visibleProblems.find(param(request, "id"), user);
    const standing = user && store.rankings.standingsOf(user.id).get(problem.id);
    const setIn = user && store.assignments.runningFor(user.id, problem.id, Date.now());
    const withheld = withheldBy(store, user, problem.id, "editorials");
    const kept = {
      hidden: authoring.visibility.isHidden(problem.id),
      withdrawn: authoring.visibility.isWithdrawn(problem.id),
    };
    const forkable = user && mayFork(context, user, problem.id);
    const opens = openedBySolving(problem);
    const head = {
      title: problem.spec.title,
      problem: cardOf(problem, standing),
      opens,
      setIn,
      withheld,
      forkable,
      ...kept,
    };
    return { problem, unlocked: canReadEditorial(user, standing) && !withheld, head };
  }

  /** The submission that `?edit=7` or `?counterexample=7` names. */
  async function namedSubmission(request: Request, response: Response): Promise<WorkbenchData["submission"]> {
    const { user } = response.locals;
    const id = query(request, "edit") || query(request, "counterexample");
    if (!user || id === "") return undefined;
    const { submission, judging } = await readSubmission(context, user, id);
    if (submission.problem !== param(request, "id")) return undefined;
    const replacesDraft = query(request, "edit") !== "";
    const input = replacesDraft ? undefined : judging.explanation?.counterexample?.input;
    return { id: submission.id, source: store.submissions.source(submission.id), replacesDraft, input };
  }

  router.get("/problems", (_request, response) => {
    const { user } = response.locals;
    const standings = user && store.rankings.standingsOf(user.id);
    const solvers = store.rankings.solverCounts();
    const cards = visibleProblems
      .list(user)
      .map((problem) => ({ ...cardOf(problem, standings?.get(problem.id)), solvers: solvers.get(problem.id) ?? 0 }));
    const solved = cards.filter((card) => card.solved).length;
    response.render("problems", { title: "Problems", chapters: chaptersOf(cards), total: cards.length, solved });
  });

  router.get("/problems/:id", async (request, response) => {
    const { problem, head } = open(request, response);
    const presentation = await visibleProblems.presentation(problem);
    const { user } = response.locals;
    const submission = await namedSubmission(request, response);
    const draft = user && store.solutionDrafts.current(user.id, problem.id);
    const starter = DEFAULT_LANGUAGE.starter(problem);
    const workbench: WorkbenchData = {
      problem: problem.id,
      user: user?.name,
      signature: presentation.signature,
      starter,
      language: DEFAULT_LANGUAGE.id,
      draft,
      firstSample: presentation.samples[0]?.input,
      submission,
    };
    response.render("problem", {
      ...head,
      workbench,
      source: (submission?.source ?? draft)?.text ?? starter,
      statement: await visibleProblems.html(problem, "statement"),
      samples: samplesOf(problem, presentation),
      ladders: laddersOf(presentation),
      library: problem.spec.library,
      maxSourceKib: MAX_SOURCE_BYTES / 1024,
    });
  });

  router.get("/problems/:id/editorial", async (request, response) => {
    const { problem, unlocked, head } = open(request, response);
    if (!unlocked) return response.status(403).render("editorial", head);
    const sources = await visibleProblems.referenceSources(problem);
    response.render("editorial", {
      ...head,
      editorial: await visibleProblems.html(problem, "editorial"),
      files: sources.map(({ path, text }) => ({
        path,
        lines: listingOf({ text, language: (languageOfFile(path) ?? DEFAULT_LANGUAGE).id }),
      })),
    });
  });

  router.get("/problems/:id/leaderboard", async (request, response) => {
    const { problem, head } = open(request, response);
    const wanted = boardRequest(request);
    const board = store.rankings.bySteps(problem.id, await visibleProblems.versions(problem), wanted);
    response.render("problem-leaderboard", {
      ...head,
      ...board,
      search: wanted.search,
      pager: pagerOf(request, board),
    });
  });
  return router;
}
