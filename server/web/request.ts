import express, { type Request, type RequestHandler } from "express";
import type { BoardRequest } from "../store/board.ts";
import type { PageRequest } from "../store/page.ts";
import { HttpError } from "./errors.ts";

export const PER_PAGE = 50;

/** Room for the largest source with every character escaped. */
export const MAX_BODY = "2mb";

export const readJson: RequestHandler = express.json({ limit: MAX_BODY });
export const readForm: RequestHandler = express.urlencoded({ extended: false, limit: MAX_BODY, parameterLimit: 100 });

const asText = (value: unknown): string => (typeof value === "string" ? value : "");

/** A field of the body, or "" if it is missing or not text. */
export const field = (request: Request, name: string): string => asText(request.body?.[name]);

export const query = (request: Request, name: string): string => asText(request.query[name]);

export const param = (request: Request, name: string): string => asText(request.params[name]);

/** A whole number from 1 up, as ids and page numbers are. */
export const parseCount = (text: string): number | undefined =>
  /^[1-9]\d{0,11}$/.test(text) ? Number(text) : undefined;

export function countQuery(request: Request, name: string, fallback: number, most = 1_000_000): number {
  const text = query(request, name);
  const count = text === "" ? fallback : parseCount(text);
  if (count === undefined || count > most)
    throw new HttpError(400, `${name} must be a whole number from 1 to ${most}.`);
  return count;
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
export function addressOfPage(request: Request, page: number): string {
  const parameters = new URLSearchParams(request.originalUrl.replace(/^[^?]*/, ""));
  parameters.set("page", String(page));
  return `${request.baseUrl}${request.path}?${parameters}`;
}
