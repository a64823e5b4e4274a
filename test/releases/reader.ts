// How a site is read, both when a release's answers are recorded and when today's are compared with them.
import { parse } from "csv-parse/sync";
import { textOf, Visitor } from "../support/site.ts";

/** The API heeds only the token, and the pages only the session. */
export const fetchAs = (url, { session, token }, path) =>
  new Visitor(url, session).send(path, { headers: { Authorization: `Bearer ${token}` } });

/** The API's JSON, a spreadsheet's rows or a page's text. */
export async function read(url, person, path) {
  const { status, text } = await fetchAs(url, person, path);
  if (path.startsWith("/api/")) return { status, body: JSON.parse(text) };
  return { status, body: path.endsWith(".csv") ? parse(text, { bom: true, columns: true }) : textOf(text) };
}
