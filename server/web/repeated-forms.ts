// Makes every form safe to send twice. Each page's forms carry a random key, in the field `once`. A request with the
// same key, address and fields as an earlier one is not run again, and gets the earlier reply.
import { createHmac } from "node:crypto";
import type { OutgoingHttpHeaders } from "node:http";
import type { Request, RequestHandler, Response } from "express";
import { LRUCache } from "lru-cache";
import type { Accounts } from "../accounts/accounts.ts";
import { newSecret } from "../store/credentials.ts";
import { beforeReply } from "./before-reply.ts";
import { HttpError, wantsJson } from "./errors.ts";
import { field, query } from "./request.ts";

const KEEP_MS = 12 * 60 * 60 * 1000;
const KEEP_BYTES = 64 * 1024 * 1024;
const HEADER_BYTES = 2048;

/** How long a browser that missed a reply's new cookie can get it by sending the form again. */
export const MISSED_COOKIE_MS = 2 * 60 * 1000;

/** The statuses of a page that shows a form's result, or shows the form again with what is wrong. */
const PAGE_STATUSES = [200, 400, 409, 422];

/** The query parameters that name a kept page. Once a refusal is forgotten, its address gives the empty form. */
const RESULT = "form-result";
const REFUSAL = "form-refusal";

const NOT_KEPT =
  "This page was the answer to a form, and it is no longer kept. What the form did still holds, and nothing was done twice.";

interface Reply {
  status: number;
  headers: OutgoingHttpHeaders;
  body: Buffer;
  /** The sender's cookie before and after the request. They differ if it changed the session. */
  cookies: [before: string, after: string];
  /** Who was logged in afterwards. */
  userId?: number;
  sentAt: number;
}

const isRefusal = ({ status }: Reply): boolean => status >= 400;

function idOf(request: Request): string {
  const digest = createHmac("sha256", field(request, "once")).update(request.path);
  digest.update(JSON.stringify({ ...request.query, [RESULT]: undefined, [REFUSAL]: undefined }));
  for (const [name, value] of Object.entries(request.body)) {
    if (name !== "csrf") digest.update(JSON.stringify([name, Buffer.isBuffer(value) ? value.toString("hex") : value]));
  }
  return digest.digest("base64url");
}

/**
 * Where a browser fetches a page that answers its form. Its history then holds a GET, which Reload and Back repeat
 * without asking. Other clients, and replies that are not such pages, need no address.
 */
function addressOf(id: string, reply: Reply, request: Request): string | undefined {
  const isPage = PAGE_STATUSES.includes(reply.status) && String(reply.headers["content-type"]).startsWith("text/html");
  if (!isPage || !request.get("Accept")?.includes("text/html")) return undefined;
  const parameters = new URLSearchParams(request.originalUrl.replace(/^[^?]*/, ""));
  for (const name of [RESULT, REFUSAL]) parameters.delete(name);
  parameters.set(isRefusal(reply) ? REFUSAL : RESULT, id);
  return `${request.path}?${parameters}`;
}

/** Comes after the form is read, and before the CSRF check, since the first request may have changed the session. */
export function runFormsOnce(accounts: Accounts): RequestHandler {
  const running = new Map<string, Promise<void>>();
  // Replies hold tokens, links and sessions, so they are kept in memory and never on disk.
  const replies = new LRUCache<string, Reply>({
    ttl: KEEP_MS,
    maxSize: KEEP_BYTES,
    sizeCalculation: ({ body }) => body.length + HEADER_BYTES,
  });

  /**
   * A reply is only for the browser that sent the form, and only until that session ends. It may hold a new cookie, which
   * a copy of the old one must not fetch: so the old one counts only briefly, and only with the whole form.
   */
  function replyFor(id: string, request: Request, response: Response): Reply | undefined {
    const reply = replies.get(id);
    if (!reply) return undefined;
    const [before, after] = reply.cookies;
    const { visitor } = response.locals;
    const isPromptRepeat = request.method === "POST" && Date.now() - reply.sentAt < MISSED_COOKIE_MS;
    if (visitor !== after && !(visitor === before && isPromptRepeat)) return undefined;
    return accounts.identify("session", after)?.id === reply.userId ? reply : undefined;
  }

  /** Sets the response's status and headers, and returns the body to send. */
  function prepare(id: string, reply: Reply, request: Request, response: Response): Buffer | string {
    response.status(reply.status).set(reply.headers);
    const address = request.method === "POST" && addressOf(id, reply, request);
    if (!address) return reply.body;
    response.status(303).location(address).set("Content-Length", "0");
    return "";
  }

  function record(id: string, request: Request, response: Response): void {
    const before = response.locals.visitor;
    const { promise, resolve } = Promise.withResolvers<void>();
    running.set(id, promise);
    beforeReply(response, (body) => {
      running.delete(id);
      resolve();
      if (response.headersSent) return undefined;
      const reply: Reply = {
        status: response.statusCode,
        headers: response.getHeaders(),
        body: Buffer.from(body),
        cookies: [before, response.locals.visitor],
        userId: response.locals.user?.id,
        sentAt: Date.now(),
      };
      // A refusal is kept only to be fetched as a page. Others, such as those of a rate limit, would crowd out results.
      if (isRefusal(reply) && !addressOf(id, reply, request)) return undefined;
      // A refusal for a stale session must not displace what the form did in the session that sent it first.
      const earlier = replies.get(id);
      if (earlier && !isRefusal(earlier) && isRefusal(reply)) return undefined;
      replies.set(id, reply);
      return replies.has(id) && prepare(id, reply, request, response) === "" ? "" : undefined;
    });
  }

  return async (request, response, next) => {
    // Parts of a page that are polled get no key, or they would differ each time. The page's script fills it in.
    if (!wantsJson(request)) response.locals.once = newSecret();

    if (request.method === "POST" && field(request, "once")) {
      const id = idOf(request);
      while (running.has(id)) await running.get(id);
      const reply = replyFor(id, request, response);
      // A refused form changed nothing, and its cause may have passed, so it runs again.
      if (reply && !isRefusal(reply)) return void response.end(prepare(id, reply, request, response));
      record(id, request, response);
    } else if (request.method === "GET") {
      const id = query(request, RESULT) || query(request, REFUSAL);
      const reply = replyFor(id, request, response);
      if (reply) return void response.end(prepare(id, reply, request, response));
      if (query(request, RESULT)) throw new HttpError(410, NOT_KEPT);
    }
    next();
  };
}
