import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Logger } from "pino";
import { Accounts } from "../accounts/accounts.ts";
import type { Judge } from "../judge/judge.ts";
import { Authoring } from "../problems/authoring/authoring.ts";
import { ProblemVisibility } from "../problems/authoring/visibility.ts";
import type { Catalogue } from "../problems/catalogue/catalogue.ts";
import { InstalledProblems } from "../problems/catalogue/installed.ts";
import { Dispatcher } from "../queue/dispatcher.ts";
import type { Queue, Worker } from "../queue/queue.ts";
import { refillBoards } from "../queue/refill-boards.ts";
import { SqliteQueue } from "../queue/sqlite-queue.ts";
import { createWorker } from "../queue/worker.ts";
import type { Database } from "../store/database.ts";
import { openStore } from "../store/store.ts";
import { createApp } from "./app.ts";
import { loadAssets } from "./assets.ts";
import type { Context } from "./context.ts";
import { Importer } from "./importer.ts";
import { createLimiters, RATE_LIMITS, type RateLimits } from "./rate-limits.ts";
import { Runner } from "./runner.ts";
import { VisibleProblems } from "./visible-problems.ts";

export interface SiteOptions {
  /** The data folder. */
  folder: string;
  catalogue: Catalogue;
  /** Whoever made it closes it, after the site. */
  judge: Judge;
  logger: Logger;
  host: string;
  /** 0 picks a free one. */
  port: number;
  /** How many submissions are judged at once. */
  workers: number;
  /** How long verdicts under way may take to end when the site closes. */
  drainMs?: number;
  /** What runs the built-in queue's jobs. By default, `judge` runs all of them in this process. */
  worker?: Worker;
  /** Makes a queue in place of the built-in one, whose workers are then the caller's business. */
  createQueue?(db: Database): Queue;
  /** A folder of problems to keep installed. */
  problemsFolder?: string;
  /** The limit of the judge's cache, for the processes that verify drafts. */
  cacheMb?: number;
  proxies?: number;
  rateLimits?: Partial<RateLimits>;
}

export interface Site {
  url: string;
  /** The one-time link that makes the admin, while there is none. */
  setupUrl?: string;
  context: Context;
  close(): Promise<void>;
}

/** How long requests under way may take to end when the site closes. */
const CLOSING_MS = 3000;

function urlOf({ address, family, port }: AddressInfo): string {
  if (address === "0.0.0.0" || address === "::") return `http://localhost:${port}`;
  return `http://${family === "IPv6" ? `[${address}]` : address}:${port}`;
}

/** Puts the store, the queue and the pages together, and listens. */
export async function startSite(options: SiteOptions): Promise<Site> {
  const { catalogue, judge, logger } = options;
  const store = openStore(options.folder);
  const { workers: concurrency, drainMs = 0, worker = createWorker(judge, catalogue) } = options;
  const queue =
    options.createQueue?.(store.db) ?? new SqliteQueue({ db: store.db, worker, concurrency, drainMs, logger });
  const installed = catalogue.installed ?? new InstalledProblems(options.folder);
  const visibility = new ProblemVisibility(store, installed);
  const importer = new Importer(judge, installed, visibility, options.folder);
  const context: Context = {
    store,
    logger,
    accounts: new Accounts(store),
    dispatcher: new Dispatcher(store, queue, logger),
    visibleProblems: new VisibleProblems(catalogue, judge, store.assignments, visibility),
    runner: new Runner(judge),
    importer,
    authoring: new Authoring({ ...options, db: store.db, installed, visibility, limit: importer.limit }),
    limiters: createLimiters({ ...RATE_LIMITS, ...options.rateLimits }),
  };
  const server = createServer(createApp(context, options.proxies ?? 0));
  const closing = new AbortController();

  async function close(): Promise<void> {
    closing.abort();
    context.authoring.close();
    const deadline = setTimeout(() => server.closeAllConnections(), CLOSING_MS);
    await Promise.all([new Promise((resolve) => server.close(resolve)), context.dispatcher.close()]);
    clearTimeout(deadline);
    store.db.close();
  }

  try {
    // Listening comes first: a second server started by mistake stops here, before it touches the first one's jobs.
    await once(server.listen(options.port, options.host), "listening");
    await context.dispatcher.start();
    store.backlog.settle().catch((err) => logger.error({ err }, "Grades and boards could not be brought up to date"));
    void context.authoring.folder?.watch();
    refillBoards({ store, dispatcher: context.dispatcher, judge, problems: catalogue, signal: closing.signal }).catch(
      (err) => closing.signal.aborted || logger.error({ err }, "The boards of fewest steps could not be refilled"),
    );
    loadAssets().catch((err) => logger.error({ err }, "The browser's files could not be bundled"));
    const url = urlOf(server.address() as AddressInfo);
    const secret = context.accounts.issueSetupSecret();
    return { url, setupUrl: secret && `${url}/setup/${secret}`, context, close };
  } catch (error) {
    await close();
    throw error;
  }
}
