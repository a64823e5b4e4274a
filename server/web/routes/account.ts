import { type Request, type RequestHandler, type Response, Router } from "express";
import { setPublicName } from "../../accounts/changes.ts";
import { ACCOUNT_LIMITS, AccountError } from "../../accounts/rules.ts";
import type { Context } from "../context.ts";
import { field, idParam } from "../request.ts";
import { requireLogin, switchUser, userOf } from "../session.ts";

export function accountRoutes({ store, accounts, limiters }: Context): Router {
  const router = Router();

  function show(response: Response, news: object = {}): void {
    const { id, name, publicName } = userOf(response);
    const tokens = store.credentials.list("token", id);
    const nickname = publicName === name ? null : publicName;
    response.render("account", { title: "Account", tokens, nickname, limits: ACCOUNT_LIMITS, ...news });
  }

  /** Shows the page again with what the action reports, or with its refusal under the name `errorName`. */
  const act =
    (errorName: string, action: (request: Request, response: Response) => Promise<object>): RequestHandler =>
    async (request, response) => {
      try {
        show(response, await action(request, response));
      } catch (error) {
        if (!(error instanceof AccountError)) throw error;
        show(response.status(400), { [errorName]: error.message });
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
