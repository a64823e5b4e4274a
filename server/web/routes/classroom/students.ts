import { type Request, type Response, Router } from "express";
import { canResetPassword } from "../../../accounts/permissions.ts";
import { extend } from "../../../classroom/assignments.ts";
import { correctMember, removeMember, unlinkAccount } from "../../../classroom/members.ts";
import { possibleDuplicates } from "../../../classroom/roster/search.ts";
import { localTime } from "../../../classroom/times.ts";
import type { Person } from "../../../model/person.ts";
import type { Context } from "../../context.ts";
import { HttpError } from "../../errors.ts";
import { handleForm, saved } from "../../forms.ts";
import { openCourse, openMember } from "../../guards.ts";
import { courseworkOf } from "../../models/coursework.ts";
import { pagerOf } from "../../models/pager.ts";
import { boardRequest, field, parseCount } from "../../request.ts";
import { userOf } from "../../session.ts";
import { refuseStaleForm } from "../../stale-form.ts";
import { NO_RESET } from "./invitations.ts";

/** How many pairs of possible duplicates the list of students points out at a time. */
const DUPLICATES_SHOWN = 10;

const LABELS = { name: "The name", email: "The email", studentId: "The student ID", login: "The school login" };

export const personIn = (request: Request): Person => ({
  name: field(request, "name"),
  email: field(request, "email"),
  studentId: field(request, "studentId"),
  login: field(request, "login"),
});

export function studentRoutes(context: Context): Router {
  const { store } = context;
  const router = Router();
  const STUDENT = "/courses/:course/students/:member";

  router.get("/courses/:course/students", (request, response) => {
    const { course } = openCourse(store, request, response, "staff");
    const wanted = boardRequest(request);
    const page = store.members.page(course.id, wanted);
    const model = { ...wanted, ...page, counts: store.members.counts(course.id), pager: pagerOf(request, page) };
    const duplicates = possibleDuplicates(store.members.all(course.id), DUPLICATES_SHOWN);
    response.render("classroom/students", { title: course.title, ...model, duplicates });
  });

  function show(request: Request, response: Response): void {
    const { course, member } = openMember(store, request, response);
    const coursework = store.assignments.ofCourse(course.id).map(courseworkOf(context, member));
    const user = store.users.get(member.userId ?? 0);
    const noReset = user && !canResetPassword(store, userOf(response), user) && NO_RESET;
    const linkExpiry = store.members.linkExpiries(course.id).get(member.id);
    response.render("classroom/student", { title: member.name, member, coursework, noReset, linkExpiry });
  }

  function correct(request: Request, response: Response): void {
    const { course, member } = openMember(store, request, response);
    const { name, email, studentId, login } = member;
    refuseStaleForm(request, response, { name, email, studentId, login }, LABELS);
    correctMember(store, member, personIn(request));
    saved(response, `/courses/${course.id}/students/${member.id}`);
  }

  function grantExtension(request: Request, response: Response): void {
    const { course, member } = openMember(store, request, response);
    const assignment = store.assignments.get(parseCount(field(request, "assignment")) ?? 0);
    if (assignment?.courseId !== course.id) throw new HttpError(400, "The course has no such assignment.");
    const stored = store.assignments.extensionOf(assignment, member.id);
    const until = stored === undefined ? "" : localTime(stored, course.timeZone);
    refuseStaleForm(request, response, { until }, { until: `The extension for ${assignment.title}` });
    extend(store, course, assignment, member, field(request, "until"));
    saved(response, `/courses/${course.id}/students/${member.id}`);
  }

  router.route(STUDENT).get(show).post(handleForm(show, correct));
  router.post(`${STUDENT}/extension`, handleForm(show, grantExtension));

  function unlink(request: Request, response: Response): void {
    const { course, member } = openMember(store, request, response);
    refuseStaleForm(request, response, { account: member.account ?? "" }, { account: "The account" });
    unlinkAccount(store, member);
    saved(response, `/courses/${course.id}/students/${member.id}`);
  }

  router.post(`${STUDENT}/unlink`, handleForm(show, unlink));

  router.post(`${STUDENT}/remove`, (request, response) => {
    const { course, member } = openMember(store, request, response);
    removeMember(store, member);
    saved(response, `/courses/${course.id}/students`);
  });
  return router;
}
