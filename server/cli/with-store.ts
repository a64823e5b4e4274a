import { AccountError } from "../accounts/rules.ts";
import { openDataFolder } from "../store/data-folder.ts";
import { DatabaseError, isDiskFull } from "../store/database.ts";
import { openStore, type Store } from "../store/store.ts";
import { type CommonOptions, DISK_FULL, UsageError } from "./common.ts";

/** SQLite calls a full disk an I/O error when it meets one while opening. */
export const databaseUsageError = ({ message, cause }: DatabaseError): UsageError =>
  new UsageError(isDiskFull(cause) ? `${message}. ${DISK_FULL}` : message);

/** Opens the database for one command's work. The server may be running meanwhile. */
export async function withStore<T>({ data }: CommonOptions, work: (store: Store) => T | Promise<T>): Promise<T> {
  let store: Store | undefined;
  try {
    store = openStore(openDataFolder(data).path);
    return await work(store);
  } catch (error) {
    if (error instanceof DatabaseError) throw databaseUsageError(error);
    throw error instanceof AccountError ? new UsageError(error.message) : error;
  } finally {
    store?.db.close();
  }
}
