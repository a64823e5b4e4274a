// `geojudge submit`: a student's terminal as a client of the JSON API.

import { setTimeout as sleep } from "node:timers/promises";
import { languageOfFile } from "../../languages/languages.ts";
import type { Explanation, Report } from "../../model/report.ts";
import type { Status } from "../../queue/dispatcher.ts";
import { type CommonOptions, print, printable, showStatus, UsageError } from "../common.ts";
import { readSourceFile } from "../local-judge.ts";
import { showExplanation, showReport } from "../terminal.ts";

export interface SubmitOptions extends CommonOptions {
  server: string;
  token?: string;
  language?: string;
  wait: boolean;
  explain: boolean;
}

type Done = { status: "done"; explaining: boolean } & Report & Explanation;
type Submission = Exclude<Status, { status: "done" }> | Done;

const POLL_MS = 400;
/** How long to keep asking a server that is unreachable, as during a restart, once it has the submission. */
const MAX_OUTAGE_MS = 120_000;
/** How long to wait for the explanation. Explanations are queued behind all verdicts, so on a busy server they are slow. */
const EXPLANATION_MS = 30_000;

class UnreachableError extends UsageError {}

function siteOf(server: string): string {
  const url = URL.parse(server);
  if (url && /^https?:$/.test(url.protocol)) return url.origin + url.pathname.replace(/\/$/, "");
  throw new UsageError("--server must be the site's address, such as https://judge.example.edu.");
}

async function call<T>(site: string, token: string, path: string, body?: object): Promise<T> {
  const response = await fetch(`${site}/api/v1${path}`, {
    headers: { Authorization: `Bearer ${token}`, "Content-Type": "application/json" },
    ...(body && { method: "POST", body: JSON.stringify(body) }),
    redirect: "manual",
    signal: AbortSignal.timeout(60_000),
  }).catch((error: Error) => {
    const cause = error.cause as NodeJS.ErrnoException | undefined;
    throw new UnreachableError(`${site} can't be reached: ${cause?.message || cause?.code || error.message}.`);
  });
  const reply: (T & { error?: string }) | undefined = await response.json().catch(() => undefined);
  if (response.ok && reply) return reply;
  if (reply?.error) throw new UsageError(reply.error);
  const moved = response.headers.get("Location");
  throw new UnreachableError(
    `${site} ${moved ? `redirects to ${moved}` : `is no geojudge site, or is down (${response.status})`}.`,
  );
}

function showProgress(submission: Submission): void {
  if (submission.status === "queued")
    showStatus(`Waiting${submission.place ? `, number ${submission.place} in the queue` : ""}`);
  else if (submission.status === "running")
    showStatus(`${submission.tests.length} of ${submission.testCount ?? "…"} tests`);
  else showStatus("Working out the explanation");
}

async function watch(read: () => Promise<Submission>, isEnough: (done: Done) => boolean): Promise<Done> {
  // The server may hold its reply until the verdict is in. That time counts towards the pause between requests.
  for (let answeredAt = Date.now(), askedAt = 0; ; await sleep(Math.max(0, askedAt + POLL_MS - Date.now()))) {
    askedAt = Date.now();
    const submission = await read().catch((error: Error) => {
      if (!(error instanceof UnreachableError) || Date.now() - answeredAt > MAX_OUTAGE_MS) throw error;
    });
    if (!submission) continue;
    answeredAt = Date.now();
    if (submission.status === "done" && isEnough(submission)) {
      showStatus("");
      return submission;
    }
    showProgress(submission);
  }
}

export async function submitFile(problem: string, file: string, options: SubmitOptions): Promise<void> {
  const site = siteOf(options.server);
  const token = options.token?.trim() ?? "";
  if (!/^[!-~]+$/.test(token)) throw new UsageError(`Make a token at ${site}/account, and put it in GEOJUDGE_TOKEN.`);
  const source = readSourceFile(file);
  // The site decides which languages there are.
  const language = options.language ?? languageOfFile(file)?.id;
  const { id } = await call<{ id: number }>(site, token, "/submissions", { problem, source, language });
  const url = `${site}/submissions/${id}`;
  if (!options.wait) return print(options, { id, url }, () => `Submitted: ${url}`);
  if (!options.json) console.log(printable(`Submitted: ${url}`));

  const read = (): Promise<Submission> => call(site, token, `/submissions/${id}?wait=1`);
  let done = await watch(read, () => true);
  process.exitCode = done.verdict === "accepted" ? 0 : 1;
  if (!options.json) console.log(printable(showReport(done, source)));
  const deadline = Date.now() + EXPLANATION_MS;
  if (options.explain) done = await watch(read, ({ explaining }) => !explaining || Date.now() > deadline);
  const text =
    options.explain && done.explaining
      ? "The explanation will be on the submission's page."
      : showExplanation(done, source);
  if (options.json || text) print(options, { url, ...done }, () => `\n${text}`);
}
