import type { Request } from "express";
import type { Page } from "../../store/page.ts";
import { addressOfPage } from "../request.ts";

export interface Pager {
  page: number;
  pages: number;
  previous?: string;
  next?: string;
}

/** The links to a list's other pages, or undefined if it has none. */
export function pagerOf(request: Request, { page, perPage, total }: Page<unknown>, path?: string): Pager | undefined {
  const pages = Math.max(1, Math.ceil(total / perPage));
  if (page === 1 && pages === 1) return undefined;
  return {
    page,
    pages,
    previous: page > 1 ? addressOfPage(request, Math.min(page - 1, pages), path) : undefined,
    next: page < pages ? addressOfPage(request, page + 1, path) : undefined,
  };
}
