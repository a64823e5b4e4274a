import Sqlite from "better-sqlite3";
import { MIGRATIONS } from "./migrations.ts";

/** The database can't be opened. The message is for whoever runs the server. */
export class DatabaseError extends Error {}

export type Bindings = Record<string, string | number | null>;

/** Every connection that writes needs this pragma. On macOS, a plain fsync leaves the data in the drive's cache. */
export const FLUSH_DRIVE_CACHE = "fullfsync = ON";

/** Whether a write failed for want of space. A quota or a size limit reaches SQLite as a failed write. */
export const isDiskFull = (error: unknown): boolean =>
  ["SQLITE_FULL", "SQLITE_IOERR_WRITE", "SQLITE_IOERR_SHMSIZE", "ENOSPC", "EDQUOT"].includes(Object(error).code);

/** One SQLite connection, with each statement prepared once. Parameters are named, as `:name`. */
export class Database {
  readonly #connection: Sqlite.Database;
  readonly #statements = new Map<string, Sqlite.Statement>();

  constructor(file: string, migrations: readonly string[] = MIGRATIONS) {
    let connection: Sqlite.Database | undefined;
    try {
      connection = new Sqlite(file, { timeout: 10_000 });
      this.#connection = connection;
      this.#prepareFile(migrations);
    } catch (error) {
      connection?.close();
      throw new DatabaseError(`The database ${file} can't be used: ${(error as Error).message}`, { cause: error });
    }
  }

  get isOpen(): boolean {
    return this.#connection.open;
  }

  all<Row>(sql: string, bindings: Bindings = {}): Row[] {
    return this.#prepared(sql).all(bindings) as Row[];
  }

  get<Row>(sql: string, bindings: Bindings = {}): Row | undefined {
    return this.#prepared(sql).get(bindings) as Row | undefined;
  }

  /** The first column of a query that always gives one row. */
  number(sql: string, bindings: Bindings = {}): number {
    return this.#prepared(sql).pluck().get(bindings) as number;
  }

  /** Returns how many rows changed. */
  run(sql: string, bindings: Bindings = {}): number {
    return this.#prepared(sql).run(bindings).changes;
  }

  /** Returns the new row's id. */
  insert(sql: string, bindings: Bindings): number {
    return Number(this.#prepared(sql).run(bindings).lastInsertRowid);
  }

  /** Takes the write lock at the start, so that a second process waits for it instead of failing halfway. */
  transaction<T>(work: () => T): T {
    return this.#connection.transaction(work).immediate();
  }

  /** A transaction that doesn't wait for the disk. It survives a crash, but a power cut may undo it. */
  unsyncedTransaction<T>(work: () => T): T {
    if (this.#connection.inTransaction) return this.transaction(work);
    this.#connection.exec("PRAGMA synchronous = NORMAL");
    try {
      return this.transaction(work);
    } finally {
      this.#connection.exec("PRAGMA synchronous = FULL");
    }
  }

  close(): void {
    this.#connection.close();
  }

  #prepared(sql: string): Sqlite.Statement {
    const statement = this.#statements.get(sql) ?? this.#connection.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  #prepareFile(migrations: readonly string[]): void {
    const connection = this.#connection;
    const version = (): number => connection.pragma("user_version", { simple: true }) as number;
    if (version() > migrations.length) throw new Error("it was written by a newer release. Upgrade geojudge.");
    connection.pragma("journal_mode = WAL");
    // An acknowledged submission must survive a power cut, not just a crash.
    connection.pragma("synchronous = FULL");
    connection.pragma(FLUSH_DRIVE_CACHE);
    connection.pragma("foreign_keys = ON");
    if (version() === migrations.length) return;
    this.transaction(() => {
      for (const migration of migrations.slice(version())) connection.exec(migration);
      connection.pragma(`user_version = ${migrations.length}`);
    });
  }
}
