import type { Role } from "../accounts/roles.ts";
import type { Database } from "./database.ts";

export interface User {
  id: number;
  name: string;
  role: Role;
  createdAt: number;
}

/** Names that differ only in case, or in how their letters are encoded, are one name. */
export const nameKey = (name: string): string => name.normalize("NFKC").trim().toLowerCase();

const SELECT = "SELECT id, name, role, created_at AS createdAt FROM users";

export class Users {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  /** Returns nothing if the name is taken. */
  add(name: string, role: Role, passwordHash: string): User | undefined {
    const added = this.#db.run(
      `INSERT INTO users (name, name_key, role, password_hash, created_at)
       VALUES (:name, :key, :role, :passwordHash, :now) ON CONFLICT (name_key) DO NOTHING`,
      { name, key: nameKey(name), role, passwordHash, now: Date.now() },
    );
    return added > 0 ? this.named(name) : undefined;
  }

  get(id: number): User | undefined {
    return this.#db.get(`${SELECT} WHERE id = :id`, { id });
  }

  named(name: string): User | undefined {
    return this.#db.get(`${SELECT} WHERE name_key = :key`, { key: nameKey(name) });
  }

  hasAdmin(): boolean {
    return this.#db.number("SELECT EXISTS (SELECT 1 FROM users WHERE role = 'admin')") === 1;
  }

  passwordHash(id: number): string | undefined {
    return this.#db.get<{ hash: string }>("SELECT password_hash AS hash FROM users WHERE id = :id", { id })?.hash;
  }

  setPasswordHash(id: number, hash: string): void {
    this.#db.run("UPDATE users SET password_hash = :hash WHERE id = :id", { id, hash });
  }
}
