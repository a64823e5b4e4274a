/** Which slice of a list to fetch. Pages count from 1. */
export interface PageRequest {
  page: number;
  perPage: number;
}

export interface Page<Row> extends PageRequest {
  rows: Row[];
  /** The length of the whole list. */
  total: number;
}

export const sliceOf = ({ page, perPage }: PageRequest): { limit: number; offset: number } => ({
  limit: perPage,
  offset: (page - 1) * perPage,
});

/** A page of a list that is already in memory. */
export function pageOf<Row>(all: readonly Row[], request: PageRequest): Page<Row> {
  const { limit, offset } = sliceOf(request);
  return { ...request, rows: all.slice(offset, offset + limit), total: all.length };
}
