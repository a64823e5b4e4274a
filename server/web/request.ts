import express, { type Request, type RequestHandler, type Response } from "express";
import type { BoardRequest } from "../store/board.ts";
import type { PageRequest } from "../store/page.ts";
import { HttpError } from "./errors.ts";

export const PER_PAGE = 50;

/** Large enough for the largest source with every character escaped. */
export const MAX_BODY = "2mb";

/** Well under the minute after which proxies give up on a reply. */
export const MAX_WAIT_SECONDS = 30;

export const readJson: RequestHandler = express.json({ limit: MAX_BODY });

/** Makes a form with files look like any other, with a Buffer for each file. */
const parseMultipart: RequestHandler = async (request, _response, next) => {
  if (!Buffer.isBuffer(request.body)) return next();
  const headers = { "Content-Type": request.get("Content-Type") ?? "" };
  const form = await new Response(new Uint8Array(request.body), { headers }).formData().catch(() => {
    throw new HttpError(400, "The upload is damaged. Choose the file again.");
  });
  request.body = Object.create(null);
  for (const [name, value] of form) {
    request.body[name] = typeof value === "string" ? value : Buffer.from(await value.arrayBuffer());
  }
  next();
};

export const readForm: RequestHandler[] = [
  // An assignment's form has two fields for each problem on offer.
  express.urlencoded({ extended: false, limit: MAX_BODY, parameterLimit: 5000 }),
  express.raw({ type: "multipart/form-data", limit: MAX_BODY }),
  parseMultipart,
];

const asText = (value: unknown): string => (typeof value === "string" ? value : "");

/** A field of the body, or "" if it is missing or not text. */
export const field = (request: Request, name: string): string => asText(request.body?.[name]);

export const fields = (request: Request): Record<string, string> =>
  Object.fromEntries(Object.keys(request.body ?? {}).map((name) => [name, field(request, name)]));

/** An uploaded file's bytes, or an empty buffer if none was sent. */
export const uploaded = (request: Request, name: string): Buffer =>
  Buffer.isBuffer(request.body?.[name]) ? request.body[name] : Buffer.alloc(0);

/** The site's address as this visitor reaches it. */
export const originOf = (request: Request): string => `${request.protocol}://${request.host}`;

export const query = (request: Request, name: string): string => asText(request.query[name]);

export const param = (request: Request, name: string): string => asText(request.params[name]);

/** A whole number from 1 up, as ids and page numbers are. */
export const parseCount = (text: string): number | undefined =>
  /^[1-9]\d{0,11}$/.test(text) ? Number(text) : undefined;

/** The id in a route parameter. If it isn't a number, returns 0, which matches no row. */
export const idParam = (request: Request, name: string): number => parseCount(param(request, name)) ?? 0;

export function countQuery(request: Request, name: string, fallback: number, most = 1_000_000): number {
  const text = query(request, name);
  const count = text === "" ? fallback : parseCount(text);
  if (count === undefined || count > most)
    throw new HttpError(400, `${name} must be a whole number from 1 to ${most}.`);
  return count;
}

/** A signal that aborts after this many seconds, or when the client disconnects. */
export function timeoutSignal(response: Response, seconds: number): AbortSignal {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), 1000 * seconds);
  response.once("close", () => {
    clearTimeout(timer);
    controller.abort();
  });
  return controller.signal;
}

export const pageRequest = (request: Request): PageRequest => ({
  page: countQuery(request, "page", 1),
  perPage: PER_PAGE,
});

export const boardRequest = (request: Request): BoardRequest => ({
  ...pageRequest(request),
  search: query(request, "q").trim(),
});

/** This request's address, for another page of the same list. */
export function addressOfPage(request: Request, page: number, path = request.baseUrl + request.path): string {
  const parameters = new URLSearchParams(request.originalUrl.replace(/^[^?]*/, ""));
  parameters.delete("saved");
  parameters.set("page", String(page));
  return `${path}?${parameters}`;
}
