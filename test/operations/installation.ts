import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { Accounts } from "../../server/accounts/accounts.ts";
import { openStore } from "../../server/store/store.ts";

/** Returns their API tokens. */
export function addUsers(data, count, role = "student") {
  const store = openStore(data);
  const accounts = new Accounts(store);
  const tokens = Array.from({ length: count }, (_, index) =>
    accounts.createToken(store.users.add(`${role}${index}`, role, "none"), "test"),
  );
  store.db.close();
  return tokens;
}

/** A data folder with nothing of the server's but a cache, which only spares making the same tests again. */
export function workerFolder(folder, cache) {
  mkdirSync(folder);
  symlinkSync(cache, join(folder, "cache"));
  return folder;
}
