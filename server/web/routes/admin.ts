import { type Request, type Response, Router } from "express";
import { RESET_LINK_DAYS } from "../../accounts/accounts.ts";
import { administer } from "../../accounts/changes.ts";
import { AccountError } from "../../accounts/rules.ts";
import { ROLES } from "../../model/roles.ts";
import type { User } from "../../store/users.ts";
import type { Context } from "../context.ts";
import { HttpError } from "../errors.ts";
import { handleForm, saved } from "../forms.ts";
import { requireRole } from "../guards.ts";
import { pagerOf } from "../models/pager.ts";
import { boardRequest, field, idParam, originOf } from "../request.ts";
import { userOf } from "../session.ts";
import { refuseStaleForm } from "../stale-form.ts";

export function adminRoutes({ store, accounts }: Context): Router {
  const router = Router();
  const admin = requireRole("admin");

  function accountIn(request: Request): User {
    const user = store.users.get(idParam(request, "user"));
    if (!user) throw new HttpError(404, "There is no account with this number.");
    return user;
  }

  const rowOf = ({ name }: User): string => `/admin?saved&q=${encodeURIComponent(name)}`;

  function render(response: Response, model: object): void {
    response.render("admin", { title: "Accounts", open: accounts.isRegistrationOpen(), roles: ROLES, ...model });
  }

  /** The page for a refused change, with that account's row alone. */
  function showAccount(request: Request, response: Response): void {
    const user = accountIn(request);
    render(response, { path: "/admin", search: user.name, rows: [user] });
  }

  function setRole(request: Request, response: Response): void {
    const [user, role] = [accountIn(request), ROLES.find((each) => each === field(request, "role"))];
    if (!role) throw new HttpError(400, `The role must be one of ${ROLES.join(", ")}.`);
    refuseStaleForm(request, response, { role: user.role }, { role: `The role of ${user.name}` });
    administer(store, userOf(response), user, { role });
    response.redirect(303, rowOf(user));
  }

  function makeResetLink(request: Request, response: Response): void {
    const { id, name, disabled } = accountIn(request);
    if (disabled)
      throw new AccountError(`${name} is disabled, so a reset link wouldn't work. Enable the account first.`);
    const link = `${originOf(request)}/reset/${accounts.issueResetSecret(id)}`;
    response.render("reset-link", { title: "Reset link", name, link, days: RESET_LINK_DAYS, back: "/admin" });
  }

  router.get("/admin", admin, (request, response) => {
    const wanted = boardRequest(request);
    const page = store.users.list(wanted);
    render(response, { ...wanted, ...page, pager: pagerOf(request, page) });
  });

  router.post("/admin/registration", admin, (request, response) => {
    store.settings.setRegistrationOpen(field(request, "registration") === "open");
    saved(response, "/admin");
  });

  router.post("/admin/users/:user/access", admin, (request, response) => {
    const user = accountIn(request);
    administer(store, userOf(response), user, { disabled: field(request, "access") === "disabled" ? 1 : 0 });
    response.redirect(303, rowOf(user));
  });

  router.post("/admin/users/:user/role", admin, handleForm(showAccount, setRole));
  router.post("/admin/users/:user/link", admin, handleForm(showAccount, makeResetLink));
  return router;
}
