// The links that instructors make for students. A new link cancels the student's earlier one, which may be in the mail.
// So the pages' buttons send `working=ask`, and get a confirmation if a link still works. Its buttons send `keep` or
// `replace`, which is also the default.
import { type Request, type Response, Router } from "express";
import { DAY_MS, RESET_LINK_DAYS } from "../../../accounts/accounts.ts";
import { canResetPassword } from "../../../accounts/permissions.ts";
import {
  absentMembers,
  type Invitation,
  invitationTable,
  inviteAll,
  WELCOME_LINK_DAYS,
} from "../../../classroom/invitations.ts";
import { spreadsheet } from "../../../classroom/spreadsheet.ts";
import type { Member } from "../../../store/members.ts";
import type { User } from "../../../store/users.ts";
import type { Context } from "../../context.ts";
import { HttpError } from "../../errors.ts";
import { openCourse, openMember } from "../../guards.ts";
import { field, originOf } from "../../request.ts";
import { userOf } from "../../session.ts";

export const NO_RESET =
  "Only an admin can reset this password: the account is disabled, is more than a student's, or has a course or submissions beyond the courses that you teach.";

/** Only hashes of the links are stored, so this page carries its own download. */
export function showInvitations(response: Response, invitations: Invitation[], counts?: object): void {
  const csv = Buffer.from(spreadsheet(invitationTable(invitations))).toString("base64");
  response.render("classroom/invitations", {
    title: "One-time links",
    invitations,
    csv,
    counts,
    days: WELCOME_LINK_DAYS,
  });
}

const pageOf = ({ courseId, id }: Member): string => `/courses/${courseId}/students/${id}`;

const asksFirst = (request: Request): boolean => field(request, "working") === "ask";

function showConfirmation(request: Request, response: Response, model: object): void {
  response.render("classroom/replace-links", { title: "Cancel earlier links?", action: request.path, ...model });
}

export function invitationRoutes({ store, accounts }: Context): Router {
  const router = Router();

  router.post("/courses/:course/links", (request, response) => {
    const { course } = openCourse(store, request, response, "staff");
    const { invited, uninvited } = absentMembers(store, course);
    if (asksFirst(request) && invited.length > 0) {
      const back = `/courses/${course.id}/students`;
      return showConfirmation(request, response, { working: invited.length, lacking: uninvited.length, back });
    }
    const members = field(request, "working") === "keep" ? uninvited : [...uninvited, ...invited];
    showInvitations(response, inviteAll(store, members, originOf(request)));
  });

  function makeWelcomeLink(request: Request, response: Response, member: Member): void {
    if (asksFirst(request) && store.members.linkExpiries(member.courseId).has(member.id)) {
      showConfirmation(request, response, { member, back: pageOf(member) });
    } else showInvitations(response, inviteAll(store, [member], originOf(request)));
  }

  function makeResetLink(request: Request, response: Response, member: Member, user: User): void {
    const [issuer, back] = [userOf(response), pageOf(member)];
    if (!canResetPassword(store, issuer, user)) throw new HttpError(403, NO_RESET);
    const since = Date.now() - RESET_LINK_DAYS * DAY_MS;
    if (asksFirst(request) && store.credentials.list("reset", user.id).some(({ createdAt }) => createdAt > since)) {
      showConfirmation(request, response, { member, back });
    } else {
      const link = `${originOf(request)}/reset/${accounts.issueResetSecret(user.id, issuer.id)}`;
      response.render("reset-link", { title: "Reset link", name: user.name, link, days: RESET_LINK_DAYS, back });
    }
  }

  router.post("/courses/:course/students/:member/link", (request, response) => {
    const { member } = openMember(store, request, response);
    const user = store.users.get(member.userId ?? 0);
    if (user) makeResetLink(request, response, member, user);
    else makeWelcomeLink(request, response, member);
  });
  return router;
}
