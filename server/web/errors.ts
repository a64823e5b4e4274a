import type { ErrorRequestHandler, Request } from "express";
import type { Logger } from "pino";
import { AccountError } from "../accounts/rules.ts";
import { ClassroomError } from "../classroom/errors.ts";
import { MAX_SOURCE_BYTES, SourceError } from "../model/text/source.ts";
import { isDiskFull } from "../store/database.ts";

/** A refusal with a status, and a message for the user. */
export class HttpError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

const TITLES: Record<number, string> = {
  401: "Log in to go on",
  403: "That isn't allowed",
  404: "Nothing lies here",
  410: "This page is no longer kept",
  413: "That is too large",
  429: "Too many requests",
  500: "Something went wrong",
  503: "The judge is busy",
  507: "The server is out of space",
};

export const wantsJson = (request: Request): boolean =>
  request.originalUrl.startsWith("/api/") || request.accepts(["html", "json"]) === "json";

/** Whether the user asked for something that can't be done, and the message tells them why. */
export const isUserError = (error: unknown): error is Error =>
  [SourceError, AccountError, ClassroomError].some((kind) => error instanceof kind);

function toHttpError(error: unknown): HttpError {
  if (error instanceof HttpError) return error;
  if (isUserError(error)) return new HttpError(400, error.message);
  const { type, status, message } = Object(error) as Record<string, unknown>;
  if (type === "entity.too.large") {
    return new HttpError(
      413,
      `The request is too large. A source may have ${MAX_SOURCE_BYTES / 1024} KiB, and a roster 1 MiB.`,
    );
  }
  if (type === "entity.parse.failed") return new HttpError(400, `The body is not valid JSON: ${message}`);
  if (typeof status === "number" && status >= 400 && status < 500) {
    return new HttpError(status, `The request can't be read: ${message}`);
  }
  if (isDiskFull(error)) return new HttpError(507, "The server's disk is full, so nothing was saved.");
  return new HttpError(500, "The fault is ours, and it has been logged. Please try again.");
}

export function handleErrors(logger: Logger): ErrorRequestHandler {
  return (error, request, response, next) => {
    const { status, message } = toHttpError(error);
    // The route's pattern, not the address, which may hold a one-time link's secret.
    if (status >= 500 && !(error instanceof HttpError)) {
      logger.error({ err: error, method: request.method, route: request.route?.path }, "A request failed");
    }
    if (response.headersSent) return next(error);
    response.status(status);
    if (wantsJson(request)) response.json({ error: message });
    else response.render("error", { title: TITLES[status] ?? "That didn't work", status, message });
  };
}
