// CSRF tokens. Each starts with a hash of the secret in the visitor's cookie. A user's goes on with a signature for
// their account, so that a page which is still open works again once they have logged in anew in another tab.
import { createHmac, hash, timingSafeEqual } from "node:crypto";
import type { Request, RequestHandler } from "express";
import { DAY_MS, SESSION_LIFETIME_MS } from "../accounts/accounts.ts";
import { HttpError, wantsJson } from "./errors.ts";
import { field } from "./request.ts";

/** The length of a SHA-256 hash in base64url. */
const COOKIE_PART_LENGTH = 43;

/** The forms that need no login. Each posts to its own page. */
const GUEST_FORMS = /^\/(login|register|setup|welcome|reset)\b/;

const today = (): number => Math.floor(Date.now() / DAY_MS);

const cookiePart = (secret: string): string => hash("sha256", `csrf ${secret}`, "base64url");

function accountPart(key: string, userId: number, day: number): string {
  const claim = `${userId}-${day}`;
  return `${claim}-${createHmac("sha256", key).update(claim).digest("base64url")}`;
}

const isSame = (a: string, b: string): boolean =>
  timingSafeEqual(hash("sha256", a, "buffer"), hash("sha256", b, "buffer"));

/** The id of the user whom a token was signed for. A token lasts as long as a login does. */
function ownerOf(key: string, part: string): number | undefined {
  const [userId, day] = part.split("-", 2).map(Number);
  const isRecent = (today() - day) * DAY_MS <= SESSION_LIFETIME_MS;
  return isRecent && isSame(part, accountPart(key, userId, day)) ? userId : undefined;
}

function wrongLogin(request: Request, name: string | undefined): HttpError {
  const cause = name
    ? `You are now logged in as ${name}, but this page was opened by another account. Log in as that account`
    : "You are logged out. Log in";
  const then = wantsJson(request)
    ? "then carry on here."
    : "then reload this page to send the form again, with all that you typed. Nothing was saved yet.";
  return new HttpError(401, `${cause} in another tab, ${then}`);
}

/** Gives a page its token. `key` signs users' tokens. */
export function issueCsrfToken(key: string): RequestHandler {
  return (_request, response, next) => {
    const { user, visitor } = response.locals;
    response.locals.csrf = cookiePart(visitor) + (user ? accountPart(key, user.id, today()) : "");
    next();
  };
}

/** Refuses a request that may change something, unless it has a token of this visitor's. */
export function checkCsrf(key: string): RequestHandler {
  return (request, response, next) => {
    const { user, visitor } = response.locals;
    if (request.method === "GET" || request.method === "HEAD") return next();

    const given = request.get("X-CSRF-Token") ?? field(request, "csrf");
    const isGuestForm = GUEST_FORMS.test(request.path);
    if (!["cross-site", "same-site"].includes(request.get("Sec-Fetch-Site") ?? "")) {
      const owner = ownerOf(key, given.slice(COOKIE_PART_LENGTH));
      // On a shared computer, Log out must work whoever opened the page.
      if (owner !== undefined && (owner === user?.id || request.path === "/logout")) return next();
      if (owner !== undefined && !isGuestForm) throw wrongLogin(request, user?.name);
      if (isSame(given.slice(0, COOKIE_PART_LENGTH), cookiePart(visitor))) return next();
    }
    if (isGuestForm) response.locals.formPage = request.originalUrl;
    throw new HttpError(
      403,
      "This form has expired, as happens when you log in or out in another tab, or it came from another site. Reload the page that it is on, and try again.",
    );
  };
}
