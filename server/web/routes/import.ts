import { Router } from "express";
import { ARCHIVE_LIMITS, showBytes } from "../../problems/archive/tree.ts";
import type { Context } from "../context.ts";
import { requireRole } from "../guards.ts";
import { importChoicesIn } from "../importer.ts";
import { userOf } from "../session.ts";
import { renderFragment } from "../templates.ts";

export function importRoutes({ importer, authoring }: Context): Router {
  const router = Router();
  const staff = requireRole("instructor");

  router.get("/import", staff, (request, response) => {
    const limit = { bytes: ARCHIVE_LIMITS.zipBytes, text: showBytes(ARCHIVE_LIMITS.zipBytes) };
    response.render("import", {
      title: "Import a problem",
      section: "problems",
      limit,
      choices: importChoicesIn(request),
      installed: importer.listFor(userOf(response)),
    });
  });

  router.post("/import", staff, async (request, response) => {
    const user = userOf(response);
    const report = await importer.import(user, request);
    const model = {
      report,
      visibility: authoring.visibility.of(report.id),
      installed: importer.listFor(user),
    };
    response.json({ report, html: renderFragment("import-outcome", model) });
  });
  return router;
}
