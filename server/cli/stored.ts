import { AccountError } from "../accounts/rules.ts";
import { openDataFolder } from "../data/folder.ts";
import { DatabaseError } from "../store/database.ts";
import { openStore, type Store } from "../store/store.ts";
import { type CommonOptions, UsageError } from "./common.ts";

/** Opens the database for one command's work. The server may be running meanwhile. */
export async function withStore<T>({ data }: CommonOptions, work: (store: Store) => T | Promise<T>): Promise<T> {
  let store: Store | undefined;
  try {
    store = openStore(openDataFolder(data).path);
    return await work(store);
  } catch (error) {
    throw error instanceof AccountError || error instanceof DatabaseError ? new UsageError(error.message) : error;
  } finally {
    store?.db.close();
  }
}
