import { type Request, type Response, Router } from "express";
import { DAY_MS } from "../../../accounts/accounts.ts";
import { deleteAssignment, newlySecret, saveAssignment } from "../../../classroom/assignments.ts";
import { ClassroomError } from "../../../classroom/errors.ts";
import {
  type Fields,
  fieldLabels,
  fieldsFrom,
  TERMS_LIMITS,
  termsFrom,
  withoutUnusedPoints,
} from "../../../classroom/terms-form.ts";
import { localTime } from "../../../classroom/times.ts";
import { type Assignment, freezeHasBegun, HOUR_MS, isFrozen, type Terms } from "../../../model/assignment.ts";
import type { Course } from "../../../store/courses.ts";
import type { User } from "../../../store/users.ts";
import { confirmReveal } from "../../confirm-reveal.ts";
import type { Context } from "../../context.ts";
import { handleForm, saved } from "../../forms.ts";
import { openAssignment, openCourse } from "../../guards.ts";
import { courseworkOf } from "../../models/coursework.ts";
import { summaryOf } from "../../models/problem.ts";
import { fields, query } from "../../request.ts";
import { userOf } from "../../session.ts";
import { refuseStaleForm } from "../../stale-form.ts";

interface Choice {
  id: string;
  title: string;
  chapter: string;
  points: number;
}

/** The form for a new assignment or contest, or for an old one. */
interface TermsForm {
  course: Course;
  kind: Terms["kind"];
  old?: Assignment;
  choices: Choice[];
}

function blankFields({ kind, course: { timeZone } }: TermsForm): Fields {
  const now = Date.now();
  const at = (milliseconds: number): string => localTime(milliseconds, timeZone);
  if (kind === "contest") {
    const start = Math.ceil(now / HOUR_MS + 1) * HOUR_MS;
    return { opensAt: at(start), dueAt: at(start + 3 * HOUR_MS), frozenMinutes: "60" };
  }
  const dueAt = at(now + 7 * DAY_MS).replace(/T.*/, "T23:59");
  return { opensAt: at(now), dueAt, slowCredit: "0", counterexamples: "on", editorials: "on" };
}

/** The values that a colleague may change while the form is open. For a new assignment that is only the time zone. */
const storedFields = ({ old, course: { timeZone } }: TermsForm): Fields =>
  old ? fieldsFrom(old, timeZone) : { timeZone };

/** The late steps that are filled in, and three empty rows. */
function lateRows(values: Fields): object[] {
  const rows = Array.from({ length: TERMS_LIMITS.lateSteps }, (_, index) => {
    const row = index + 1;
    return { row, hours: values[`hours:${row}`], percent: values[`percent:${row}`] };
  });
  return rows.slice(0, rows.findLastIndex(({ hours, percent }) => hours || percent) + 4);
}

export function assignmentRoutes(context: Context): Router {
  const { store, visibleProblems, authoring } = context;
  const router = Router();

  function openForm(request: Request, response: Response): TermsForm {
    const visit = request.params.assignment
      ? openAssignment(store, request, response, "staff")
      : { ...openCourse(store, request, response, "staff"), assignment: undefined };
    const { course, assignment: old } = visit;
    const offered = visibleProblems.listToSet(userOf(response)).map(summaryOf);
    const withdrawn = (old?.problems ?? [])
      .filter(({ id }) => !offered.some((each) => each.id === id))
      .map((problem) => ({ ...problem, title: problem.id, chapter: "No longer on offer" }));
    const kind = old?.kind ?? (query(request, "kind") === "contest" ? "contest" : "assignment");
    return { course, kind, old, choices: [...offered, ...withdrawn] };
  }

  function showForm(request: Request, response: Response): void {
    const form = openForm(request, response);
    const { course, kind, old } = form;
    const deleting = request.path.endsWith("/delete");
    const typed: Fields | undefined = deleting ? undefined : response.locals.typed;
    const values = typed ?? (old ? storedFields(form) : blankFields(form));
    const secrets = visibleProblems.secretIds();
    const choices = form.choices.map((each) => ({
      ...each,
      hidden: secrets.has(each.id),
      used: Boolean(values[`use:${each.id}`]),
      points: values[`points:${each.id}`] ?? each.points,
    }));
    response.render("classroom/terms", {
      title: old?.title ?? `New ${kind}`,
      kind,
      contest: kind === "contest",
      action: old ? `/assignments/${old.id}/edit` : `/courses/${course.id}/assignments?kind=${kind}`,
      values,
      stored: storedFields(form),
      deleting,
      offersHidden: choices.some(({ hidden }) => hidden),
      frozen: old && isFrozen(old, Date.now()),
      freezeHasBegun: old && freezeHasBegun(old, Date.now()),
      lateRows: lateRows(values),
      limits: TERMS_LIMITS,
      chapters: Array.from(
        Map.groupBy(choices, ({ chapter }) => chapter),
        ([name, problems]) => ({ name, problems }),
      ),
    });
  }

  /** A secret problem disappears for the whole site, so only its author or an admin may make a public problem secret. */
  const mayMakeSecret = (user: User, id: string): boolean =>
    user.role === "admin" || authoring.visibility.ownerOf(id) === user.id || authoring.visibility.isHidden(id);

  const save = handleForm(showForm, (request, response) => {
    const form = openForm(request, response);
    const { course, kind, old, choices } = form;
    const typed = withoutUnusedPoints(fields(request));
    const stored = storedFields(form);
    refuseStaleForm(request, response, stored, fieldLabels(kind, choices, stored), typed);
    const terms = termsFrom(
      kind,
      typed,
      course.timeZone,
      choices.map(({ id }) => id),
      old,
    );
    const foreign = newlySecret(terms, old).find((id) => !mayMakeSecret(userOf(response), id));
    if (foreign) {
      throw new ClassroomError(
        `${foreign} can't be kept secret: it is on show, and only its author or an admin can take it off the site. Fork it, and publish the fork hidden.`,
      );
    }
    const id = confirmReveal(context, request, response, course.id, () => saveAssignment(store, course.id, terms, old));
    saved(response, `/assignments/${id}`);
  });

  router.get("/courses/:course/assignments/new", showForm);
  router.post("/courses/:course/assignments", save);
  router.route("/assignments/:assignment/edit").get(showForm).post(save);

  router.get("/assignments/:assignment", (request, response) => {
    const { assignment, teaching, own } = openAssignment(store, request, response, "class");
    response.render("classroom/assignment", {
      own,
      work: courseworkOf(context, own)(assignment),
      extensions: teaching ? store.assignments.extensions({ assignmentId: assignment.id }) : [],
    });
  });

  const remove = handleForm(showForm, (request, response) => {
    const { course, assignment } = openAssignment(store, request, response, "staff");
    confirmReveal(context, request, response, course.id, () => deleteAssignment(store, assignment));
    saved(response, `/courses/${course.id}`);
  });

  router.post("/assignments/:assignment/delete", remove);
  return router;
}
