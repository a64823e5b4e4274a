import { type Request, type Response, Router } from "express";
import { sourceIn } from "../../languages/languages.ts";
import { normalizeText } from "../../model/text/decode.ts";
import type { Context } from "../context.ts";
import { HttpError } from "../errors.ts";
import { runModel } from "../models/example.ts";
import { runOwnInput } from "../models/solving.ts";
import { field, param, readJson } from "../request.ts";
import { requireLogin, userOf } from "../session.ts";
import { renderFragment } from "../templates.ts";
import { showCount } from "../wording.ts";

function parseInput(text: string): unknown {
  if (text.trim() === "") throw new HttpError(400, "The input is empty. Type one, or click on the canvas.");
  try {
    return JSON.parse(normalizeText(text));
  } catch (error) {
    throw new HttpError(400, `The input is not valid JSON: ${(error as Error).message}`);
  }
}

export function runRoutes(context: Context): Router {
  const { visibleProblems, runner, limiters } = context;

  /** Runs the source on the text in `input`, or on every sample if there is none. */
  async function run(request: Request, response: Response): Promise<void> {
    const user = userOf(response);
    const problem = visibleProblems.find(param(request, "id"), user);
    const source = sourceIn(field(request, "source"));
    const { signature, samples } = await visibleProblems.presentation(problem);
    const own = request.body.input !== undefined;
    const read = signature.kind === "stdio" ? String : parseInput;
    const runs = own
      ? [await runOwnInput(context, user, problem, source, read(field(request, "input")))]
      : await runner.run(
          user,
          problem,
          source,
          samples.map(({ input }) => input),
        );
    const firstFailure = runs.findIndex(({ verdict }) => verdict !== "accepted");
    const html = renderFragment("runs", {
      runs: runs.map((each, index) => ({
        ...runModel(signature, each),
        unchecked: each.verdict === null || (each.verdict === "accepted" && each.expected === undefined),
        name: own ? "Your input" : `Sample ${index + 1}`,
        open: index === Math.max(0, firstFailure),
      })),
    });
    const passed = runs.filter(({ verdict }) => verdict === "accepted").length;
    const summary = own ? "Ran your input." : `${passed} of ${showCount(samples.length, "sample")} passed.`;
    response.json({ html, summary });
  }

  return Router().post("/problems/:id/runs", requireLogin, limiters.run, readJson, run);
}
