import { type Request, type Response, Router } from "express";
import {
  addInstructor,
  createCourse,
  deleteCourse,
  detailsOf,
  newJoinCode,
  removeInstructor,
} from "../../../classroom/courses.ts";
import { joinByCode, NamesakeError } from "../../../classroom/enrolment.ts";
import type { Course } from "../../../store/courses.ts";
import { confirmReveal } from "../../confirm-reveal.ts";
import type { Context } from "../../context.ts";
import { handleForm, saved } from "../../forms.ts";
import { openCourse, requireRole } from "../../guards.ts";
import { courseworkOf } from "../../models/coursework.ts";
import { field, idParam, originOf, query } from "../../request.ts";
import { userOf } from "../../session.ts";
import { refuseStaleForm } from "../../stale-form.ts";
import { personIn } from "./students.ts";

const ZONES = ["UTC", ...Intl.supportedValuesOf("timeZone")];

export function courseRoutes(context: Context): Router {
  const { store, limiters } = context;
  const { courses } = store;
  const router = Router();

  function showList(_request: Request, response: Response): void {
    const { id, role } = userOf(response);
    const taught = { student: () => [], instructor: () => courses.taughtBy(id), admin: () => courses.all() }[role]();
    const staff = role !== "student";
    response.render("classroom/courses", { title: "Courses", taught, taken: courses.takenBy(id), staff, zones: ZONES });
  }

  function create(request: Request, response: Response): void {
    const { id } = createCourse(store, userOf(response), field(request, "title"), field(request, "timeZone"));
    response.redirect(303, `/courses/${id}`);
  }

  router.route("/courses").get(showList).post(requireRole("instructor"), handleForm(showList, create));

  function showJoin(request: Request, response: Response): void {
    response.render("classroom/join", {
      title: "Join a course",
      code: field(request, "code") || query(request, "code"),
    });
  }

  function join(request: Request, response: Response): void {
    const asNew = field(request, "asNew") === "on";
    try {
      const { id } = joinByCode(store, userOf(response), field(request, "code"), personIn(request), asNew);
      response.redirect(303, `/courses/${id}`);
    } catch (error) {
      response.locals.mayBeNamesake = error instanceof NamesakeError;
      throw error;
    }
  }

  router.route("/join").get(showJoin).post(limiters.join, handleForm(showJoin, join));

  router.get("/courses/:course", (request, response) => {
    const { course, teaching, own } = openCourse(store, request, response, "class");
    response.render("classroom/course", {
      title: course.title,
      own,
      coursework: store.assignments.ofCourse(course.id).map(courseworkOf(context, own)),
      ...(teaching && { counts: store.members.counts(course.id), origin: originOf(request) }),
    });
  });

  function showSettings(request: Request, response: Response): void {
    const { course } = openCourse(store, request, response, "staff");
    response.render("classroom/course-settings", {
      title: course.title,
      staff: courses.staff(course.id),
      zones: ZONES,
    });
  }

  /** Adds the route of one form of the settings page. */
  function setting(
    path: string,
    change: (course: Course, request: Request, response: Response) => void,
    next?: string,
  ): void {
    const act = (request: Request, response: Response): void => {
      const { course } = openCourse(store, request, response, "staff");
      change(course, request, response);
      const left = idParam(request, "user") === userOf(response).id;
      saved(response, next ?? (left ? "/courses" : `/courses/${course.id}/settings`));
    };
    router.post(`/courses/:course/${path}`, handleForm(showSettings, act));
  }

  router.get("/courses/:course/settings", showSettings);
  setting("settings", (course, request, response) => {
    const { title, timeZone } = course;
    refuseStaleForm(request, response, { title, timeZone }, { title: "The title", timeZone: "The time zone" });
    courses.update({ ...course, ...detailsOf(field(request, "title"), field(request, "timeZone")) });
  });
  setting("code", (course, request, response) => {
    refuseStaleForm(request, response, { joinCode: course.joinCode ?? "off" }, { joinCode: "The join code" });
    courses.update({ ...course, joinCode: field(request, "code") === "new" ? newJoinCode() : null });
  });
  setting("staff", (course, request) => addInstructor(store, course, field(request, "instructor")));
  setting("staff/:user/remove", (course, request) => removeInstructor(store, course, idParam(request, "user")));
  setting(
    "delete",
    (course, request, response) =>
      confirmReveal(context, request, response, course.id, () =>
        deleteCourse(store, course, field(request, "confirm")),
      ),
    "/courses",
  );
  return router;
}
