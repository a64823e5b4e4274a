import { type Request, type Response, Router } from "express";
import { ACCOUNT_LIMITS } from "../../accounts/rules.ts";
import { acceptInvitation, memberForLink } from "../../classroom/enrolment.ts";
import type { Member } from "../../store/members.ts";
import type { User } from "../../store/users.ts";
import type { Context } from "../context.ts";
import { HttpError } from "../errors.ts";
import { handleForm } from "../forms.ts";
import { field, param } from "../request.ts";
import { switchUser } from "../session.ts";

/** One-time links. Opening one changes nothing, since mail programs open links by themselves. */
export function linkRoutes({ store, accounts }: Context): Router {
  const router = Router();

  function live<T>(found: T | undefined): T {
    if (found) return found;
    throw new HttpError(
      404,
      "This link has been used, replaced or has expired. Log in, or ask your instructor for a new one.",
    );
  }

  const placeIn = (request: Request): Member => live(memberForLink(store, param(request, "secret")));
  const accountIn = (request: Request): User => live(accounts.identify("reset", param(request, "secret")));

  function showWelcome(request: Request, response: Response): void {
    const { name, courseId } = placeIn(request);
    const course = store.courses.get(courseId);
    response.render("welcome", { title: "Welcome", name, course, here: request.path, limits: ACCOUNT_LIMITS });
  }

  async function accept(request: Request, response: Response): Promise<void> {
    const { courseId } = placeIn(request);
    const { user } = response.locals;
    const userOf = user
      ? () => user
      : await accounts.prepareUser(field(request, "name"), field(request, "password"), "student");
    const student = acceptInvitation(store, param(request, "secret"), userOf);
    if (!user) switchUser(accounts, response, student);
    response.redirect(303, `/courses/${courseId}`);
  }

  function showReset(request: Request, response: Response): void {
    response.render("reset", { title: "Choose a new password", name: accountIn(request).name, limits: ACCOUNT_LIMITS });
  }

  async function reset(request: Request, response: Response): Promise<void> {
    accountIn(request);
    switchUser(accounts, response, await accounts.resetPassword(param(request, "secret"), field(request, "password")));
    response.redirect(303, "/courses");
  }

  router.route("/welcome/:secret").get(showWelcome).post(handleForm(showWelcome, accept));
  router.route("/reset/:secret").get(showReset).post(handleForm(showReset, reset));
  return router;
}
