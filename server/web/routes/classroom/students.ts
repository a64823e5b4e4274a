import { type Request, type Response, Router } from "express";
import { RESET_LINK_DAYS } from "../../../accounts/accounts.ts";
import { canResetPassword } from "../../../accounts/permissions.ts";
import { correctMember, invite, removeMember } from "../../../classroom/enrolment.ts";
import { extend } from "../../../classroom/setting.ts";
import { localTime } from "../../../classroom/times.ts";
import type { Person } from "../../../model/person.ts";
import type { Context } from "../../context.ts";
import { HttpError } from "../../errors.ts";
import { handleForm, saved } from "../../forms.ts";
import { openCourse, openMember } from "../../guards.ts";
import { courseworkOf } from "../../models/coursework.ts";
import { pagerOf } from "../../models/pager.ts";
import { boardRequest, field, originOf, parseCount } from "../../request.ts";
import { userOf } from "../../session.ts";
import { refuseStaleForm } from "../../stale-form.ts";
import { showInvitations } from "./roster.ts";

const NO_RESET =
  "Only an admin can reset this password: the account is disabled, is more than a student's, or has a course or submissions beyond the courses that you teach.";

const LABELS = { name: "The name", email: "The email", studentId: "The student ID", login: "The school login" };

export const personIn = (request: Request): Person => ({
  name: field(request, "name"),
  email: field(request, "email"),
  studentId: field(request, "studentId"),
  login: field(request, "login"),
});

export function studentRoutes(context: Context): Router {
  const { store, accounts } = context;
  const router = Router();
  const STUDENT = "/courses/:course/students/:member";

  router.get("/courses/:course/students", (request, response) => {
    const { course } = openCourse(store, request, response, "staff");
    const wanted = boardRequest(request);
    const page = store.members.page(course.id, wanted);
    const model = { ...wanted, ...page, counts: store.members.counts(course.id), pager: pagerOf(request, page) };
    response.render("classroom/students", { title: course.title, ...model });
  });

  function show(request: Request, response: Response): void {
    const { course, member } = openMember(store, request, response);
    const coursework = store.assignments.ofCourse(course.id).map(courseworkOf(context, member));
    const user = store.users.get(member.userId ?? 0);
    const noReset = user && !canResetPassword(store, userOf(response), user) && NO_RESET;
    response.render("classroom/student", { title: member.name, member, coursework, noReset });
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

  router.post(`${STUDENT}/link`, (request, response) => {
    const { course, member } = openMember(store, request, response);
    const user = store.users.get(member.userId ?? 0);
    if (!user) return showInvitations(response, [invite(store, member.id, member, originOf(request))]);
    const issuer = userOf(response);
    if (!canResetPassword(store, issuer, user)) throw new HttpError(403, NO_RESET);
    const link = `${originOf(request)}/reset/${accounts.issueResetSecret(user.id, issuer.id)}`;
    const back = `/courses/${course.id}/students/${member.id}`;
    response.render("reset-link", { title: "Reset link", name: user.name, link, days: RESET_LINK_DAYS, back });
  });

  router.post(`${STUDENT}/remove`, (request, response) => {
    const { course, member } = openMember(store, request, response);
    removeMember(store, member);
    saved(response, `/courses/${course.id}/students`);
  });
  return router;
}
