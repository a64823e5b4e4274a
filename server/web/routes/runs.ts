import { type Request, type Response, Router } from "express";
import { normalizeText } from "../../text/decode.ts";
import { readSource } from "../../text/source.ts";
import type { Context } from "../context.ts";
import { HttpError } from "../errors.ts";
import { runModel } from "../models/example.ts";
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

export function runRoutes({ shelf, runner, limiters }: Context): Router {
  /** Runs the source on the text in `input`, or on every sample if there is none. */
  async function run(request: Request, response: Response): Promise<void> {
    const problem = shelf.find(param(request, "id"));
    const source = readSource(field(request, "source"));
    const { signature, samples } = await shelf.presentation(problem);
    const own = request.body.input !== undefined;
    const inputs = own ? [parseInput(field(request, "input"))] : samples.map(({ input }) => input);
    const runs = await runner.run(userOf(response), problem, source, inputs);
    const firstFailure = runs.findIndex(({ verdict }) => verdict !== "accepted");
    const html = renderFragment("runs", {
      runs: runs.map((each, index) => ({
        ...runModel(signature, each),
        name: own ? "Your input" : `Sample ${index + 1}`,
        open: index === Math.max(0, firstFailure),
      })),
    });
    const passed = runs.filter(({ verdict }) => verdict === "accepted").length;
    const summary = own ? "Ran your input." : `${passed} of ${showCount(inputs.length, "sample")} passed.`;
    response.json({ html, summary });
  }

  return Router().post("/problems/:id/runs", requireLogin, limiters.run, readJson, run);
}
