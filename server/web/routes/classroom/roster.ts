import { type Request, type Response, Router } from "express";
import { importRoster } from "../../../classroom/enrolment.ts";
import { ClassroomError } from "../../../classroom/errors.ts";
import { readRoster } from "../../../classroom/roster/file.ts";
import { countChanges, planImport } from "../../../classroom/roster/match.ts";
import type { Context } from "../../context.ts";
import { handleForm } from "../../forms.ts";
import { openCourse } from "../../guards.ts";
import { field, originOf, uploaded } from "../../request.ts";
import { showInvitations } from "./invitations.ts";

/** The uploaded file, the pasted text, or the copy that the preview's form holds. The server stores none of them. */
function rosterIn(request: Request): Buffer {
  const choices = [
    uploaded(request, "file"),
    Buffer.from(field(request, "text")),
    Buffer.from(field(request, "held"), "base64url"),
  ];
  const bytes = choices.find((each) => each.length > 0);
  if (!bytes) throw new ClassroomError("The roster is empty. Choose a file, or paste the rows.");
  return bytes;
}

export function rosterRoutes({ store }: Context): Router {
  const router = Router();

  function showUpload(request: Request, response: Response): void {
    openCourse(store, request, response, "staff");
    response.render("classroom/roster", { title: "Import a roster" });
  }

  function preview(request: Request, response: Response): void {
    const { course } = openCourse(store, request, response, "staff");
    const bytes = rosterIn(request);
    const { rows, readings, otherReadings, encoding } = readRoster(bytes, field(request, "encoding"));
    const changes = planImport(rows, store.members.all(course.id));
    response.render("classroom/roster-preview", {
      title: "Check the roster",
      held: bytes.toString("base64url"),
      readings,
      otherReadings,
      isOtherChosen: field(request, "encoding") !== "" && !readings.some((each) => each.encoding === encoding),
      encoding,
      counts: countChanges(changes),
      errors: changes.filter(({ action }) => action === "skip"),
      changes: changes.filter(({ action }) => action !== "skip"),
    });
  }

  function confirm(request: Request, response: Response): void {
    const { course } = openCourse(store, request, response, "staff");
    const { rows } = readRoster(rosterIn(request), field(request, "encoding"));
    const { changes, invitations } = importRoster(store, course, rows, originOf(request));
    showInvitations(response, invitations, countChanges(changes));
  }

  router.route("/courses/:course/roster").get(showUpload).post(handleForm(showUpload, confirm));
  router.post("/courses/:course/roster/preview", handleForm(showUpload, preview));
  return router;
}
