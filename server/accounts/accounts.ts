import type { Role } from "../model/roles.ts";
import type { Store } from "../store/store.ts";
import type { User } from "../store/users.ts";
import { hashPassword, verifyPassword } from "./passwords.ts";
import { canResetPassword } from "./permissions.ts";
import { ACCOUNT_LIMITS, AccountError, checkName, checkPassword } from "./rules.ts";

export const DAY_MS = 24 * 60 * 60 * 1000;
export const SESSION_LIFETIME_MS = 30 * DAY_MS;
export const RESET_LINK_DAYS = 3;

/** Accounts, passwords, sessions, tokens and reset links. A request that can't be met throws an `AccountError`. */
export class Accounts {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  async register(name: string, password: string, role: Role = "student"): Promise<User> {
    const add = await this.prepareUser(name, password, role);
    return add();
  }

  async logIn(name: string, password: string): Promise<User> {
    const user = this.#store.users.named(name);
    const matches = await verifyPassword(password, user && this.#store.users.passwordHash(user.id));
    if (!user || !matches) throw new AccountError("The user name or the password is wrong.");
    if (user.disabled) throw new AccountError("This account is disabled. Ask an admin of this site.");
    return user;
  }

  /** Ends all the user's sessions. API tokens keep working. */
  async changePassword(user: User, current: string, password: string): Promise<void> {
    const { db, users, credentials } = this.#store;
    checkPassword(password);
    if (!(await verifyPassword(current, users.passwordHash(user.id)))) {
      throw new AccountError("The current password is wrong.");
    }
    const hash = await hashPassword(password);
    db.transaction(() => {
      users.setPasswordHash(user.id, hash);
      credentials.revokeAll("session", user.id);
      credentials.revokeAll("reset", user.id);
    });
  }

  /**
   * The secret of a link that lets whoever has it choose the user's password. It replaces any earlier link. If it has
   * an issuer, it works only while they are still allowed to reset this password.
   */
  issueResetSecret(userId: number, issuedBy?: number): string {
    this.#store.credentials.revokeAll("reset", userId);
    return this.#store.credentials.issue("reset", userId, { lifetimeMs: RESET_LINK_DAYS * DAY_MS, issuedBy });
  }

  /** Someone else may have had the account, so its sessions and its tokens all end. */
  async resetPassword(secret: string, password: string): Promise<User> {
    const { db, users, credentials } = this.#store;
    checkPassword(password);
    const hash = await hashPassword(password);
    return db.transaction(() => {
      const user = this.identify("reset", secret);
      if (!user) throw new AccountError("This link has already been used.");
      users.setPasswordHash(user.id, hash);
      for (const kind of ["reset", "session", "token"] as const) credentials.revokeAll(kind, user.id);
      return user;
    });
  }

  isRegistrationOpen(): boolean {
    return this.#store.settings.isRegistrationOpen();
  }

  startSession(user: User): string {
    return this.#store.credentials.issue("session", user.id, { lifetimeMs: SESSION_LIFETIME_MS });
  }

  endSession(secret: string): void {
    const session = this.#store.credentials.find("session", secret);
    if (session) this.#store.credentials.revoke("session", session.userId, session.id);
  }

  createToken(user: User, givenLabel: string): string {
    const label = givenLabel.trim();
    const { tokenLabel, tokens } = ACCOUNT_LIMITS;
    if (label === "") throw new AccountError("Give the token a name, so that you can tell it from the others.");
    if (label.length > tokenLabel) throw new AccountError(`A token's name has at most ${tokenLabel} characters.`);
    if (this.#store.credentials.list("token", user.id).length >= tokens) {
      throw new AccountError(`You have ${tokens} tokens, which is the limit. Revoke one first.`);
    }
    return this.#store.credentials.issue("token", user.id, { label });
  }

  /** The user whom a session, token or reset link belongs to, unless their account is disabled. */
  identify(kind: "session" | "token" | "reset", secret: string): User | undefined {
    const credential = this.#store.credentials.find(kind, secret);
    if (!credential || credential.userId === null) return undefined;
    if (kind === "token") this.#store.credentials.noteUse(credential);
    const user = this.#store.users.get(credential.userId);
    const issuer = credential.issuedBy === null ? undefined : this.#store.users.get(credential.issuedBy);
    if (user && issuer && !canResetPassword(this.#store, issuer, user)) return undefined;
    return user?.disabled ? undefined : user;
  }

  /** While there is no admin, the secret of a link that makes one. It replaces any earlier link. */
  issueSetupSecret(): string | undefined {
    this.#store.credentials.revokeAll("setup", null);
    return this.#store.users.hasAdmin() ? undefined : this.#store.credentials.issue("setup", null);
  }

  isSetupOpen(secret: string): boolean {
    return this.#store.credentials.find("setup", secret) !== undefined && !this.#store.users.hasAdmin();
  }

  async setUpAdmin(secret: string, name: string, password: string): Promise<User> {
    const add = await this.prepareUser(name, password, "admin");
    return this.#store.db.transaction(() => {
      if (!this.isSetupOpen(secret)) throw new AccountError("This link has already been used.");
      this.#store.credentials.revokeAll("setup", null);
      return add();
    });
  }

  /** Checks the name and hashes the password. Returns a function that adds the user, for use inside a transaction. */
  async prepareUser(givenName: string, password: string, role: Role): Promise<() => User> {
    const name = checkName(givenName);
    checkPassword(password);
    const taken = new AccountError(`The user name ${name} is taken.`);
    if (this.#store.users.named(name)) throw taken;
    const hash = await hashPassword(password);
    return () => {
      const user = this.#store.users.add(name, role, hash);
      if (!user) throw taken;
      return user;
    };
  }
}
