// Changes to an account's role, access and public name.
import type { Store } from "../store/store.ts";
import type { User } from "../store/users.ts";
import { AccountError, checkName } from "./rules.ts";

function save(store: Store, user: User): void {
  store.users.update(user);
  store.derive({ userId: user.id });
}

/** Null takes the user off the boards. Nobody may go by another's user name or nickname. */
export function setPublicName(store: Store, user: User, given: string | null): void {
  const publicName = given === null ? null : checkName(given, "nickname");
  store.db.transaction(() => {
    const holders = publicName === null ? [] : [store.users.named(publicName), store.users.knownAs(publicName)];
    if (holders.some((holder) => holder && holder.id !== user.id)) throw new AccountError(`${publicName} is taken.`);
    save(store, { ...(store.users.get(user.id) ?? user), publicName });
  });
}

/** An admin changes only other people's accounts, so the site always keeps one. */
export function administer(
  store: Store,
  admin: User,
  user: User,
  change: Partial<Pick<User, "role" | "disabled">>,
): void {
  if (user.id === admin.id)
    throw new AccountError("You can't change your own role, or disable yourself. Ask another admin.");
  store.db.transaction(() => {
    save(store, { ...user, ...change });
    // An instructor's reset link for a student must not open the account once it can do more.
    store.credentials.revokeAll("reset", user.id);
    if (change.disabled) store.credentials.revokeAll("session", user.id);
  });
}
