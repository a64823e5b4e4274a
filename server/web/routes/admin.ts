import { type Request, Router } from "express";
import { RESET_LINK_DAYS } from "../../accounts/accounts.ts";
import { administer } from "../../accounts/changes.ts";
import { ROLES } from "../../model/roles.ts";
import type { User } from "../../store/users.ts";
import type { Context } from "../context.ts";
import { HttpError } from "../errors.ts";
import { saved } from "../forms.ts";
import { requireRole } from "../guards.ts";
import { pagerOf } from "../models/pager.ts";
import { boardRequest, field, idParam, originOf } from "../request.ts";
import { userOf } from "../session.ts";

export function adminRoutes({ store, accounts }: Context): Router {
  const router = Router();
  const admin = requireRole("admin");

  function accountIn(request: Request): User {
    const user = store.users.get(idParam(request, "user"));
    if (!user) throw new HttpError(404, "There is no account with this number.");
    return user;
  }

  const rowOf = ({ name }: User): string => `/admin?saved&q=${encodeURIComponent(name)}`;

  router.get("/admin", admin, (request, response) => {
    const wanted = boardRequest(request);
    const page = store.users.list(wanted);
    const open = accounts.isRegistrationOpen();
    response.render("admin", {
      title: "Accounts",
      ...wanted,
      ...page,
      open,
      roles: ROLES,
      pager: pagerOf(request, page),
    });
  });

  router.post("/admin/registration", admin, (request, response) => {
    store.settings.setRegistrationOpen(field(request, "registration") === "open");
    saved(response, "/admin");
  });

  router.post("/admin/users/:user/role", admin, (request, response) => {
    const [user, role] = [accountIn(request), ROLES.find((each) => each === field(request, "role"))];
    if (!role) throw new HttpError(400, `The role must be one of ${ROLES.join(", ")}.`);
    administer(store, userOf(response), user, { role });
    response.redirect(303, rowOf(user));
  });

  router.post("/admin/users/:user/access", admin, (request, response) => {
    const user = accountIn(request);
    administer(store, userOf(response), user, { disabled: field(request, "access") === "disabled" ? 1 : 0 });
    response.redirect(303, rowOf(user));
  });

  router.post("/admin/users/:user/link", admin, (request, response) => {
    const { id, name } = accountIn(request);
    const link = `${originOf(request)}/reset/${accounts.issueResetSecret(id)}`;
    response.render("reset-link", { title: "Reset link", name, link, days: RESET_LINK_DAYS, back: "/admin" });
  });
  return router;
}
