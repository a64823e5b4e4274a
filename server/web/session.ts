import type { Request, RequestHandler, Response } from "express";
import { type Accounts, SESSION_LIFETIME_MS } from "../accounts/accounts.ts";
import { newSecret } from "../store/credentials.ts";
import type { User } from "../store/users.ts";
import { HttpError, wantsJson } from "./errors.ts";

const COOKIE = "geojudge";

function readCookie(request: Request, name: string): string | undefined {
  const cookies = request.headers.cookie?.split(";").map((cookie) => cookie.trim());
  return cookies?.find((cookie) => cookie.startsWith(`${name}=`))?.slice(name.length + 1);
}

function issueCookie(response: Response, secret: string): void {
  response.cookie(COOKIE, secret, {
    httpOnly: true,
    sameSite: "lax",
    secure: response.req.secure,
    maxAge: SESSION_LIFETIME_MS,
  });
  response.locals.visitor = secret;
}

/** Finds out who is visiting a page, and which theme they chose. */
export function identifyVisitor(accounts: Accounts): RequestHandler {
  return (request, response, next) => {
    const secret = readCookie(request, COOKIE);
    if (secret && /^[\w-]{43}$/.test(secret)) {
      response.locals.visitor = secret;
      response.locals.user = accounts.identify("session", secret);
    } else {
      issueCookie(response, newSecret());
    }
    response.locals.registrationOpen = !response.locals.user && accounts.isRegistrationOpen();
    response.locals.theme = ["light", "dark"].find((theme) => theme === readCookie(request, "theme"));
    next();
  };
}

/** Logs the visitor in, or out if there is no user. Either way they get a new cookie, and the old session ends. */
export function switchUser(accounts: Accounts, response: Response, user?: User): void {
  accounts.endSession(response.locals.visitor);
  issueCookie(response, user ? accounts.startSession(user) : newSecret());
  response.locals.user = user;
}

export const requireLogin: RequestHandler = (request, response, next) => {
  if (response.locals.user) return next();
  if (wantsJson(request)) throw new HttpError(401, "You are logged out. Log in in another tab, then carry on here.");
  const back = request.method === "GET" ? `?next=${encodeURIComponent(request.originalUrl)}` : "";
  response.redirect(303, `/login${back}`);
};

/** The API knows only tokens, never cookies, so it needs no CSRF check. A token that isn't `needed` may be missing. */
export function requireToken(accounts: Accounts, needed = true): RequestHandler {
  return (request, response, next) => {
    const token = /^Bearer +(\S+)$/i.exec(request.get("Authorization") ?? "")?.[1];
    response.locals.user = token ? accounts.identify("token", token) : undefined;
    if (response.locals.user || !needed) return next();
    response.set("WWW-Authenticate", "Bearer");
    const fault = token ? "This token is unknown or revoked." : 'Send a token as "Authorization: Bearer <token>".';
    throw new HttpError(401, `${fault} You can make one on your account page.`);
  };
}

/** The user, in a route behind `requireLogin` or `requireToken`. */
export function userOf(response: Response): User {
  if (!response.locals.user) throw new HttpError(401, "Log in first.");
  return response.locals.user;
}
