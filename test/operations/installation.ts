import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Accounts } from "../../server/accounts/accounts.ts";
import { openStore } from "../../server/store/store.ts";
import { PACKAGE } from "../icpc/support.ts";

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

/** Writes an ICPC package named "sum" into the folder, and returns a solution to it. */
export function writePackage(folder) {
  for (const [path, text] of Object.entries(PACKAGE)) {
    mkdirSync(join(folder, "sum", path, ".."), { recursive: true });
    writeFileSync(join(folder, "sum", path), text);
  }
  return 'const [a, b] = readline().split(" ").map(Number); print(a + b);';
}
