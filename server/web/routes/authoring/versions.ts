import { type Request, type Response, Router } from "express";
import { contentsOf } from "../../../problems/authoring/zip.ts";
import type { InstalledVersion } from "../../../problems/catalogue/installed.ts";
import type { Context } from "../../context.ts";
import { HttpError } from "../../errors.ts";
import { requireRole } from "../../guards.ts";
import { changesBetween } from "../../models/draft.ts";
import { field, idParam, param, parseCount } from "../../request.ts";
import { userOf } from "../../session.ts";
import { sendZip } from "./shared.ts";

export function versionRoutes({ authoring }: Context): Router {
  const router = Router();
  const staff = requireRole("instructor");

  function versionsIn(request: Request, response: Response): InstalledVersion[] {
    const versions = authoring.versionsFor(userOf(response), param(request, "problem"));
    if (versions.length === 0) throw new HttpError(404, "You have no problem with this id.");
    return versions;
  }

  function versionIn(request: Request, response: Response): InstalledVersion {
    const found = versionsIn(request, response).find(({ version }) => version === idParam(request, "version"));
    if (!found) throw new HttpError(404, "The problem has no such version.");
    return found;
  }

  router.get("/versions/:problem", staff, (request, response) => {
    const versions = versionsIn(request, response);
    const { id } = versions[0].problem;
    const live = versions.find(({ state }) => state === "published");
    response.render("authoring/versions", {
      title: `Versions of ${id}`,
      section: "drafts",
      id,
      newest: versions[0].version,
      live: live !== undefined,
      hidden: authoring.visibility.isHidden(id),
      withdrawn: authoring.visibility.isWithdrawn(id),
      draft: authoring.drafts.list(userOf(response).id).find(({ problem }) => problem === id),
      versions: versions.map((each, index) => ({
        ...each,
        isLive: each === live,
        hasFindings: Object.values(each.findings ?? {}).flat().length > 0,
        isWaiting: index === 0 && each.state === "draft",
        changes: changesBetween(versions[index + 1]?.problem, each.problem),
      })),
    });
  });

  router.post("/versions/:problem/reveal", staff, (request, response) => {
    const { id } = versionsIn(request, response)[0].problem;
    authoring.visibility.reveal(id);
    response.redirect(303, `/versions/${id}`);
  });

  for (const action of ["withdraw", "offer"]) {
    router.post(`/versions/:problem/${action}`, staff, (request, response) => {
      const { id } = versionsIn(request, response)[0].problem;
      authoring.visibility.setWithdrawn(id, action === "withdraw");
      response.redirect(303, `/versions/${id}`);
    });
  }

  router.get("/versions/:problem/:version/zip", staff, (request, response) => {
    const { problem, findings } = versionIn(request, response);
    // The zip doesn't say why an import was held back, so elsewhere it would be published in spite of an embargo.
    const hidden = authoring.visibility.isConfidential(problem.id) || Boolean(findings?.holds.length);
    return sendZip(response, problem.id, contentsOf(problem), hidden);
  });

  router.post("/versions/:problem/:version/edit", staff, (request, response) => {
    const seen = parseCount(field(request, "newest"));
    response.redirect(303, `/drafts/${authoring.resume(userOf(response), versionIn(request, response), seen)}`);
  });
  return router;
}
