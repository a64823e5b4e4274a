import { existsSync } from "node:fs";
import { lstat, readdir } from "node:fs/promises";
import { join } from "node:path";
import type { Logger } from "pino";
import { hashOf } from "../../model/hash.ts";
import { FILES } from "../../model/problem.ts";
import type { Database } from "../../store/database.ts";
import { ARCHIVE_LIMITS, isClutter } from "../archive/tree.ts";
import type { TaskProcess } from "./task-process.ts";

const POLL_MS = 10_000;

/** The status of one problem in the folder. */
export interface FolderEntry {
  id: string;
  /** Whether its present files are still to be verified. */
  waiting: boolean;
  /** The version that its files became, which is published unless there are faults. */
  version: number | null;
  faults: string[];
}

interface Loaded {
  /** Null if the files couldn't be imported. */
  digest: string | null;
  /** The last version that came from the folder. */
  version: number | null;
  faults: string[];
}

const holdsProblem = (folder: string): boolean =>
  [FILES.spec, "problem.yaml"].some((file) => existsSync(join(folder, file)));

/** A hash of the files' names, sizes and times. It detects a change without reading the files. */
async function fingerprintOf(folder: string, depth = 0): Promise<string> {
  const fingerprints: unknown[] = [];
  for (const name of (await readdir(folder)).filter((each) => !isClutter(each)).sort()) {
    const stats = await lstat(join(folder, name));
    const isEntered = stats.isDirectory() && depth < ARCHIVE_LIMITS.depth;
    fingerprints.push(
      name,
      isEntered ? await fingerprintOf(join(folder, name), depth + 1) : [stats.size, stats.ctimeMs],
    );
  }
  return hashOf(fingerprints);
}

/** Keeps the problems in an operator's folder installed. Each change is verified, and becomes the next version. */
export class ProblemFolder {
  readonly path: string;
  /** Why the folder itself can't be read. */
  fault?: string;
  readonly #db: Database;
  readonly #verifier: TaskProcess;
  readonly #logger: Logger;
  /** By id: the fingerprint at the last scan, and the one at the last import. */
  readonly #fingerprints = new Map<string, { seen: string; loaded?: string }>();
  #scanning: Promise<void> = Promise.resolve();
  #timer?: NodeJS.Timeout;
  #closed = false;

  constructor(path: string, db: Database, verifier: TaskProcess, logger: Logger) {
    this.path = path;
    this.#db = db;
    this.#verifier = verifier;
    this.#logger = logger;
  }

  /** Scans now, and every few seconds until it is closed. */
  async watch(settled = true): Promise<void> {
    await this.scan(settled);
    if (!this.#closed) this.#timer = setTimeout(() => this.watch(false), POLL_MS).unref();
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#timer);
  }

  entries(): FolderEntry[] {
    return Array.from(this.#fingerprints, ([id, { seen, loaded }]) => {
      const { digest, version = null, faults = [] } = this.#loaded(id) ?? {};
      return { id, waiting: seen !== loaded, version: digest ? version : null, faults };
    });
  }

  /** Verifies the failed problems again, even if their files haven't changed. */
  retry(): Promise<void> {
    for (const { id, faults } of this.entries()) {
      if (faults.length === 0) continue;
      this.#db.run("UPDATE folder_problems SET digest = NULL WHERE id = :id", { id });
      this.#fingerprints.set(id, { seen: "" });
    }
    return this.scan(true);
  }

  /**
   * Imports changed problems. Unless `settled`, a change waits for a second scan, in case files are still being
   * written.
   */
  scan(settled: boolean): Promise<void> {
    this.#scanning = this.#scanning
      .then(() => this.#scan(settled))
      .catch((err: Error) => {
        if (this.fault !== err.message) this.#logger.error({ err }, "The folder of problems could not be read");
        this.fault = err.message;
      });
    return this.#scanning;
  }

  async #scan(settled: boolean): Promise<void> {
    const names = await readdir(this.path);
    const ids = names.filter((name) => !name.startsWith(".") && holdsProblem(join(this.path, name))).sort();
    const due: string[] = [];
    for (const id of this.#fingerprints.keys()) if (!ids.includes(id)) this.#fingerprints.delete(id);
    for (const id of ids) {
      // If the folder can't be read, the error serves as its fingerprint, and the import reports the cause.
      const [before, seen] = [this.#fingerprints.get(id), await fingerprintOf(join(this.path, id)).catch(String)];
      this.#fingerprints.set(id, { ...before, seen });
      if (seen !== before?.loaded && (settled || seen === before?.seen)) due.push(id);
    }
    for (const id of due) {
      const fingerprints = this.#fingerprints.get(id);
      if (!this.#closed) await this.#load(id);
      if (fingerprints) fingerprints.loaded = fingerprints.seen;
    }
    this.fault = undefined;
  }

  async #load(id: string): Promise<void> {
    const known = this.#loaded(id);
    let loaded: Loaded;
    try {
      // A problem that came from this folder may change in any way. One that was imported otherwise isn't replaced.
      const previous = { digest: known?.digest ?? undefined, replace: Boolean(known?.version) };
      const { digest, report } = await this.#verifier.run("load", [join(this.path, id), previous]);
      const failures = report?.failures.map(({ name, message }) => `${name}: ${message}`) ?? [];
      loaded = report ? { digest, version: report.version, faults: [...report.holds, ...failures] } : (known as Loaded);
    } catch (error) {
      loaded = { digest: null, version: known?.version ?? null, faults: [(error as Error).message] };
    }
    if (this.#closed) return;
    const { digest, version, faults } = loaded;
    if (faults.length > 0) this.#logger.error({ problem: id, faults }, "A problem of the folder is not published");
    else if (loaded !== known) this.#logger.info({ problem: id, version }, "Published a problem of the folder");
    const row = { id, digest, version, faults: JSON.stringify(faults) };
    this.#db.run("REPLACE INTO folder_problems VALUES (:id, :digest, :version, :faults)", row);
  }

  #loaded(id: string): Loaded | undefined {
    const sql = "SELECT digest, version, faults FROM folder_problems WHERE id = :id";
    const row = this.#db.get<Omit<Loaded, "faults"> & { faults: string }>(sql, { id });
    return row && { ...row, faults: JSON.parse(row.faults) };
  }
}
