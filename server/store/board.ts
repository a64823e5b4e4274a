import type { Bindings, Database } from "./database.ts";
import { type Page, type PageRequest, sliceOf } from "./page.ts";
import { nameKey } from "./users.ts";

/** A search keeps the names that contain it, with the ranks that they have on the whole board. */
export type BoardRequest = PageRequest & { search?: string };

/** A ranking of the rows of a table that has a `user_id`, and an index in the order of `score` and `ties`. */
export interface Board {
  table: string;
  where?: string;
  score: string;
  best: "highest" | "lowest";
  ties: string;
  /** Of the table, and of `users`. */
  columns: string;
  /** A condition for the rows that a search finds besides those with a matching public name. */
  alsoFound?: string;
}

const PUBLIC_NAME_MATCHES = "user_id IN (SELECT id FROM users WHERE instr(public_key, :search) AND NOT disabled)";

const BEYOND_ANY_SCORE = 2 ** 62;

/** How many rows are better than `score`, but no better than `known`. It reads only those. */
export function countBetter(db: Database, board: Board, bindings: Bindings, score: number, known?: number): number {
  const high = board.best === "highest";
  const between = `${board.score} ${high ? ">" : "<"} :score AND ${board.score} ${high ? "<=" : ">="} :known`;
  return db.number(`SELECT count(*) FROM ${board.table} WHERE ${board.where ?? "TRUE"} AND ${between}`, {
    ...bindings,
    score,
    known: known ?? (high ? BEYOND_ANY_SCORE : -BEYOND_ANY_SCORE),
  });
}

/** Equal scores share a rank. Without a search, no row below the page is ranked, sorted or joined. */
export function boardPage<Row extends { rank: number }>(
  db: Database,
  board: Board,
  given: Bindings,
  request: BoardRequest,
): Page<Row> {
  const { page, perPage } = request;
  const search = nameKey(request.search ?? "");
  const bindings = { ...given, search, ...sliceOf(request) };
  const conditions = [
    board.where,
    search && `(${[PUBLIC_NAME_MATCHES, board.alsoFound].filter(Boolean).join(" OR ")})`,
  ].filter(Boolean);
  const where = conditions.length > 0 ? `WHERE ${conditions.join(" AND ")}` : "";
  const found = db.all<{ score: number }>(
    `SELECT ${board.score} AS score, ${board.columns} FROM ${board.table} CROSS JOIN users ON users.id = user_id ${where}
     ORDER BY ${board.score} ${board.best === "highest" ? "DESC" : ""}, ${board.ties} LIMIT :limit OFFSET :offset`,
    bindings,
  );
  let rank = 1;
  const rows = found.map(({ score, ...row }, index) => {
    const above = found[index - 1]?.score;
    if (score !== above) rank += countBetter(db, board, given, score, above);
    return { rank, ...row } as Row;
  });
  const total = db.number(`SELECT count(*) FROM ${board.table} ${where}`, bindings);
  return { page, perPage, total, rows };
}
