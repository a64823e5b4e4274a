// The page of a draft, and the JSON that its script works with.
import { isUtf8 } from "node:buffer";
import express, { type Request, type RequestHandler, type Response, Router } from "express";
import { textOf } from "../../../judge/fixed/files.ts";
import { imageTypeOf, isAssetPath } from "../../../model/asset.ts";
import { clip } from "../../../model/text/clip.ts";
import { showBytes } from "../../../problems/archive/tree.ts";
import { DRAFT_LIMITS, type Draft } from "../../../problems/authoring/drafts.ts";
import { mathsStyles } from "../../../problems/statement/maths.ts";
import { loadAssets } from "../../assets.ts";
import type { DraftFileView, DraftPreview, DraftState } from "../../browser/draft-editor/data.ts";
import type { Context } from "../../context.ts";
import { HttpError } from "../../errors.ts";
import { requireRole } from "../../guards.ts";
import { stateOf } from "../../models/draft.ts";
import { exampleOf } from "../../models/example.ts";
import { field, query, readJson } from "../../request.ts";
import { userOf } from "../../session.ts";
import { renderFragment } from "../../templates.ts";
import { samplesOf } from "../problems.ts";
import { openDraft, refusalOf } from "./shared.ts";

const MAX_PREVIEWS_PER_USER = 4;
/** A longer test is not opened in the editor. */
const MAX_TEST_BYTES = 256 * 1024;

const readRaw = express.raw({ type: "application/octet-stream", limit: DRAFT_LIMITS.fileBytes });

const readFile: RequestHandler = (request, response, next) =>
  readRaw(request, response, (error) => {
    const message = `A file may have ${showBytes(DRAFT_LIMITS.fileBytes)} here. Import a problem with larger ones as a zip.`;
    next(error?.type === "entity.too.large" ? new HttpError(413, message) : error);
  });

/** Parses a revision or a version from the request. Anything invalid becomes 0, which matches none. */
const numberIn = (value: unknown): number => (Number.isSafeInteger(Number(value)) ? Number(value) : 0);

export function editingRoutes({ authoring, logger }: Context): Router {
  const { drafts, verifications, previews } = authoring;
  const router = Router();
  const staff = requireRole("instructor");
  /** The user of each preview that is being made or is waiting. */
  const previewing: number[] = [];

  const stateFor = (request: Request, response: Response): DraftState =>
    stateOf(authoring, userOf(response), openDraft(authoring, request, response));

  /** Every change is answered with the draft's new state. */
  function change(
    path: string,
    read: RequestHandler,
    act: (draft: Draft, request: Request, response: Response) => unknown,
  ): void {
    router.post(`/drafts/:draft/${path}`, staff, read, async (request, response) => {
      await act(openDraft(authoring, request, response), request, response);
      response.json(stateFor(request, response));
    });
  }

  router.get("/drafts/:draft", staff, async (request, response) => {
    const draft = openDraft(authoring, request, response);
    const { urls } = await loadAssets();
    response.render("authoring/draft", { title: draft.problem, draft, urls, state: stateFor(request, response) });
  });

  router.get("/drafts/:draft/state", staff, (request, response) => {
    response.json(stateFor(request, response));
  });

  router.get("/drafts/:draft/file", staff, (request, response) => {
    const path = query(request, "path");
    const file = drafts.read(openDraft(authoring, request, response).id, path);
    if (!file) throw new HttpError(400, `The draft has no file named "${clip(path, 200)}".`);
    const { revision, asset } = file;
    const view: DraftFileView = { revision };
    const type = imageTypeOf(path);
    if (
      type &&
      asset.size <= DRAFT_LIMITS.fileBytes &&
      !(type.includes("svg") && asset.size <= MAX_TEST_BYTES && isUtf8(asset.bytes))
    ) {
      view.image = `data:${type};base64,${Buffer.from(asset.bytes).toString("base64")}`;
    } else if (!isAssetPath(path) || asset.size <= MAX_TEST_BYTES) view.text = textOf(asset);
    response.json(view);
  });

  change("file", readFile, ({ id }, request) => {
    if (!request.is("application/octet-stream")) throw new HttpError(400, "Send the file's bytes as the body.");
    drafts.write(id, query(request, "path"), numberIn(query(request, "revision")), request.body ?? Buffer.alloc(0));
  });

  change("file/rename", readJson, ({ id }, request) =>
    drafts.rename(id, field(request, "path"), numberIn(request.body?.revision), field(request, "to")),
  );

  change("file/remove", readJson, ({ id }, request) =>
    drafts.remove(id, field(request, "path"), numberIn(request.body?.revision)),
  );

  change("id", readJson, (draft, request, response) =>
    authoring.changeId(userOf(response), draft, field(request, "id").trim()),
  );

  change("hidden", readJson, ({ id }, { body }) => {
    if (typeof body?.hidden !== "boolean") throw new HttpError(400, '"hidden" must be true or false.');
    drafts.setHidden(id, body.hidden);
  });

  change("verify", readJson, (draft) => verifications.start(draft));

  change("stop", readJson, ({ id }) => verifications.stop(id));

  change("publish", readJson, async ({ id, problem }, { body }, response) => {
    const user = userOf(response);
    const version = await authoring.publish(user, id, {
      revision: numberIn(body?.revision),
      replaces: numberIn(body?.replaces),
      hidden: body?.hidden === undefined ? undefined : Boolean(body.hidden),
      despiteHolds: body?.despiteHolds === true,
    });
    logger.info({ problem, version, by: user.id }, "Published a problem");
  });

  async function previewOf(draft: Draft, request: Request, signal: AbortSignal): Promise<object> {
    const [problem, view] = [drafts.problemOf(draft), query(request, "view")];
    if (view === "inputs") {
      const { signature, inputs, omitted } = await previews.run("inputs", [problem, query(request, "seed")], {
        signal,
      });
      const shown = inputs.map(({ input, answer, ...rest }) => ({
        ...rest,
        example: input && exampleOf(signature, input, { Answer: answer }),
      }));
      return { inputs: shown, omitted, generated: problem.spec.cpuSeconds === undefined };
    }
    const page = view === "editorial" ? view : "statement";
    const { presentation, ...rest } = await previews.run("page", [problem, page], { signal });
    const samples = page === "statement" && presentation && samplesOf(problem, presentation);
    return { ...rest, samples, title: problem.spec.title };
  }

  router.get("/drafts/:draft/preview", staff, async (request, response) => {
    const [user, draft] = [userOf(response), openDraft(authoring, request, response)];
    if (previewing.filter((id) => id === user.id).length >= MAX_PREVIEWS_PER_USER) {
      throw new HttpError(429, "Your earlier previews are still being made. Try again in a moment.");
    }
    const left = new AbortController();
    response.on("close", () => left.abort(new HttpError(400, "The reader has left.")));
    previewing.push(user.id);
    const model = await previewOf(draft, request, left.signal)
      .catch((error) => {
        if (!refusalOf(error)) throw error;
        return { faults: [error.message] };
      })
      .finally(() => previewing.splice(previewing.indexOf(user.id), 1));
    const html = renderFragment("draft-preview", model);
    response.json({ html, styles: mathsStyles(html) } satisfies DraftPreview);
  });
  return router;
}
