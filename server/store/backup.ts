// A backup is one SQLite file: a snapshot of the database, with a table added for the data folder's other files.
import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import Sqlite from "better-sqlite3";
import { DataFolderError, dataPath } from "./data-folder.ts";
import { FLUSH_DRIVE_CACHE } from "./database.ts";
import { MIGRATIONS } from "./migrations.ts";
import { DATABASE_FILE } from "./store.ts";

export interface BackupSummary {
  folder: string;
  file: string;
  users: number;
  submissions: number;
  /** The salt and the installed problems' files. */
  files: number;
}

/** What the folder holds besides the database and the cache. */
const BACKED_UP = ["salt", "problems"];

function withDatabase<T>(file: string, readonly: boolean, work: (db: Sqlite.Database) => T): T {
  const db = new Sqlite(file, { readonly, fileMustExist: true, timeout: 10_000 });
  try {
    db.pragma(FLUSH_DRIVE_CACHE);
    return work(db);
  } finally {
    db.close();
  }
}

function countsOf(db: Sqlite.Database): Omit<BackupSummary, "folder" | "file"> {
  const count = (table: string): number => db.prepare(`SELECT count(*) FROM ${table}`).pluck().get() as number;
  return { users: count("users"), submissions: count("submissions"), files: count("backup_files") };
}

/** The files under `path`, relative to `folder`. Names that begin with a dot are unfinished writes, and are left out. */
function filesUnder(folder: string, path: string): string[] {
  const stats = fs.statSync(join(folder, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  const names = fs.readdirSync(join(folder, path)).filter((name) => !name.startsWith("."));
  return names.flatMap((name) => filesUnder(folder, `${path}/${name}`));
}

function snapshot(database: string, target: string): void {
  const copy = (db: Sqlite.Database): unknown => db.prepare("VACUUM INTO ?").run(target);
  try {
    withDatabase(database, true, copy);
  } catch (error) {
    if ((error as { code?: string }).code !== "SQLITE_IOERR_SHMSIZE") throw error;
    // The disk has no room for SQLite's shared-memory file. A connection with an exclusive lock doesn't need that file.
    withDatabase(database, false, (db) => copy(db.exec("PRAGMA locking_mode = EXCLUSIVE")));
  }
}

export function backUp(data: string | undefined, target: string): BackupSummary {
  const [folder, file] = [dataPath(data), resolve(target)];
  if (!fs.existsSync(join(folder, DATABASE_FILE))) {
    throw new DataFolderError(`${folder} holds no database. Name the server's data folder with --data.`);
  }
  if (fs.existsSync(file)) throw new DataFolderError(`${file} exists already, and a backup replaces nothing.`);
  const draft = `${file}.${randomUUID()}.partial`;
  try {
    fs.writeFileSync(draft, "", { mode: 0o600 });
    // The database comes first. Installed versions never change, so the files then include all that it refers to.
    snapshot(join(folder, DATABASE_FILE), draft);
    const counts = withDatabase(draft, false, (db) => {
      db.exec("BEGIN; CREATE TABLE backup_files (path TEXT PRIMARY KEY, bytes BLOB NOT NULL) STRICT");
      const insert = db.prepare("INSERT INTO backup_files VALUES (?, ?)");
      for (const path of BACKED_UP.flatMap((name) => filesUnder(folder, name))) {
        insert.run(path, fs.readFileSync(join(folder, path)));
      }
      return countsOf(db.exec("COMMIT"));
    });
    fs.renameSync(draft, file);
    return { folder, file, ...counts };
  } catch (error) {
    throw new DataFolderError(`The backup ${file} can't be written: ${(error as Error).message}`);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function checkBackup(db: Sqlite.Database): void {
  if ((db.pragma("user_version", { simple: true }) as number) > MIGRATIONS.length) {
    throw new Error("it was written by a newer release. Upgrade geojudge.");
  }
  if (!db.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'backup_files'").get()) {
    throw new Error("it was not written by geojudge backup.");
  }
  if (db.pragma("integrity_check(1)", { simple: true }) !== "ok") throw new Error("it is damaged.");
}

/** Moves the backup's files out of its copy of the database, into `staging`. */
function unpack(db: Sqlite.Database, staging: string): void {
  for (const { path, bytes } of db
    .prepare<[], { path: string; bytes: Buffer }>("SELECT * FROM backup_files")
    .iterate()) {
    const destination = resolve(staging, path);
    if (!BACKED_UP.some((name) => (destination + sep).startsWith(join(staging, name) + sep))) {
      throw new Error(`it holds a file that doesn't belong in a data folder: ${JSON.stringify(path)}.`);
    }
    fs.mkdirSync(dirname(destination), { recursive: true });
    fs.writeFileSync(destination, bytes, { mode: 0o600, flush: true });
  }
  db.exec("DROP TABLE backup_files; VACUUM");
}

/** The database is moved into place last, so a data folder that has a database is completely restored. */
export function restore(data: string | undefined, source: string): BackupSummary {
  const [folder, file] = [dataPath(data), resolve(source)];
  const inTheWay = [DATABASE_FILE, `${DATABASE_FILE}-wal`, "problems"].find(
    (name) => filesUnder(folder, name).length > 0,
  );
  if (inTheWay) {
    throw new DataFolderError(
      `${folder} already holds ${inTheWay}. Move the folder aside, or name another with --data.`,
    );
  }
  const staging = join(folder, `.restoring-${randomUUID()}`);
  try {
    if (!fs.existsSync(file)) throw new Error("there is no such file.");
    withDatabase(file, true, checkBackup);
    fs.mkdirSync(staging, { recursive: true, mode: 0o700 });
    fs.copyFileSync(file, join(staging, DATABASE_FILE));
    fs.chmodSync(join(staging, DATABASE_FILE), 0o600);
    const counts = withDatabase(file, true, countsOf);
    withDatabase(join(staging, DATABASE_FILE), false, (db) => unpack(db, staging));
    for (const name of [...BACKED_UP, DATABASE_FILE].filter((each) => fs.existsSync(join(staging, each)))) {
      fs.rmSync(join(folder, name), { recursive: true, force: true });
      fs.renameSync(join(staging, name), join(folder, name));
    }
    return { folder, file, ...counts };
  } catch (error) {
    throw new DataFolderError(`${file} can't be restored: ${(error as Error).message}`);
  } finally {
    if (fs.existsSync(staging)) fs.rmSync(staging, { recursive: true });
  }
}
