import { type Request, type RequestHandler, type Response, Router } from "express";
import { setPublicName } from "../../accounts/changes.ts";
import { ACCOUNT_LIMITS } from "../../accounts/rules.ts";
import type { User } from "../../store/users.ts";
import type { Context } from "../context.ts";
import { isUserError } from "../errors.ts";
import { field, fields, idParam } from "../request.ts";
import { requireLogin, switchUser, userOf } from "../session.ts";
import { refuseStaleForm } from "../stale-form.ts";

const NAME_LABELS = { appear: "Show me", nickname: "Nickname" };

/** The stored values of the form that chooses a name on the boards. */
function nameFieldsOf({ name, publicName }: User): Record<keyof typeof NAME_LABELS, string> {
  if (publicName === null) return { appear: "never", nickname: "" };
  return publicName === name ? { appear: "name", nickname: "" } : { appear: "nickname", nickname: publicName };
}

export function accountRoutes({ store, accounts, limiters }: Context): Router {
  const router = Router();

  function show(response: Response, news: object = {}, typed: Record<string, string> = {}): void {
    const user = userOf(response);
    const tokens = store.credentials.list("token", user.id);
    const storedName = nameFieldsOf(user);
    const forms = { storedName, shownName: "appear" in typed ? typed : storedName, typed };
    response.render("account", { title: "Account", tokens, limits: ACCOUNT_LIMITS, ...forms, ...news });
  }

  /** Shows the page again with what the action reports, or with what was typed and the refusal as `errorName`. */
  const act =
    (errorName: string, action: (request: Request, response: Response) => Promise<object>): RequestHandler =>
    async (request, response) => {
      try {
        show(response, await action(request, response));
      } catch (error) {
        if (!isUserError(error)) throw error;
        show(response.status(400), { [errorName]: error.message }, fields(request));
      }
    };

  const changePassword = act("passwordError", async (request, response) => {
    const user = userOf(response);
    await accounts.changePassword(user, field(request, "current"), field(request, "password"));
    switchUser(accounts, response, user);
    return { passwordChanged: true };
  });

  const createToken = act("tokenError", async (request, response) => ({
    newToken: accounts.createToken(userOf(response), field(request, "label")),
  }));

  const chooseName = act("nameError", async (request, response) => {
    const [user, choice] = [userOf(response), field(request, "appear")];
    refuseStaleForm(request, response, nameFieldsOf(user), NAME_LABELS);
    const name = choice === "nickname" ? field(request, "nickname") : user.name;
    setPublicName(store, user, choice === "nickname" || choice === "name" ? name : null);
    response.locals.user = store.users.get(user.id);
    return { nameChanged: true };
  });

  router.post("/account/name", requireLogin, chooseName);
  router.get("/account", requireLogin, (_request, response) => show(response));
  router.post("/account/password", requireLogin, limiters.password, changePassword);
  router.post("/account/tokens", requireLogin, createToken);
  router.post("/account/tokens/:id/revoke", requireLogin, (request, response) => {
    store.credentials.revoke("token", userOf(response).id, idParam(request, "id"));
    response.redirect(303, "/account#tokens");
  });
  return router;
}
