import { type Request, type RequestHandler, type Response, Router } from "express";
import { ACCOUNT_LIMITS } from "../../accounts/rules.ts";
import { startOf } from "../../model/text/clip.ts";
import type { User } from "../../store/users.ts";
import type { Context } from "../context.ts";
import { HttpError } from "../errors.ts";
import { handleForm } from "../forms.ts";
import { field, param, query } from "../request.ts";
import { switchUser } from "../session.ts";

const FORMS = {
  login: { title: "Log in", button: "Log in", isNew: false },
  register: { title: "Create your account", button: "Register", isNew: true },
  setup: { title: "Create the admin account", button: "Create the admin", isNew: true },
};

type FormName = keyof typeof FORMS;

/** Where to go after logging in: only ever a page of this site. */
function destination(request: Request): string {
  const next = field(request, "next") || query(request, "next");
  const local = /^\/(?![/\\])[!-~]+$/.test(next) && !/^\/(login|register|setup)\b/.test(next);
  return local ? next : "/problems";
}

function showForm(form: FormName, request: Request, response: Response): void {
  const [name, next] = [startOf(field(request, "name"), 200), destination(request)];
  response.render("login", { ...FORMS[form], form, name, next, limits: ACCOUNT_LIMITS });
}

export function loginRoutes({ accounts, limiters }: Context): Router {
  const router = Router();

  const show =
    (form: FormName): RequestHandler =>
    (request, response) => {
      if (response.locals.user && form !== "setup") response.redirect(303, destination(request));
      else showForm(form, request, response);
    };

  const enter = (
    form: FormName,
    admit: (name: string, password: string, request: Request) => Promise<User>,
  ): RequestHandler =>
    handleForm(
      (request, response) => showForm(form, request, response),
      async (request, response) => {
        switchUser(accounts, response, await admit(field(request, "name"), field(request, "password"), request));
        response.redirect(303, destination(request));
      },
    );

  const requireOpenRegistration: RequestHandler = (_request, _response, next) => {
    if (accounts.isRegistrationOpen()) return next();
    throw new HttpError(403, "Registration is closed. If you are in a course here, ask your instructor for a link.");
  };

  const requireOpenSetup: RequestHandler = (request, _response, next) => {
    if (accounts.isSetupOpen(param(request, "secret"))) return next();
    throw new HttpError(
      404,
      "This link has been used, or replaced by the one that the server printed at its last start.",
    );
  };

  const logIn = enter("login", (name, password) => accounts.logIn(name, password));
  const register = enter("register", (name, password) => accounts.register(name, password));
  const setUp = enter("setup", (name, password, request) =>
    accounts.setUpAdmin(param(request, "secret"), name, password),
  );

  router.route("/login").get(show("login")).post(limiters.login, logIn);
  router
    .route("/register")
    .get(requireOpenRegistration, show("register"))
    .post(requireOpenRegistration, limiters.registration, register);
  router.route("/setup/:secret").get(requireOpenSetup, show("setup")).post(requireOpenSetup, setUp);
  router.post("/logout", (_request, response) => {
    switchUser(accounts, response);
    response.redirect(303, "/");
  });
  return router;
}
