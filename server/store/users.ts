import type { Role } from "../model/roles.ts";
import type { BoardRequest } from "./board.ts";
import type { Database } from "./database.ts";
import { type Page, sliceOf } from "./page.ts";

export interface User {
  id: number;
  name: string;
  role: Role;
  createdAt: number;
  /** What boards call them: their user name or a nickname. Null if they stay off the boards. */
  publicName: string | null;
  disabled: 0 | 1;
}

/** Names that differ only in case, or in how their letters are encoded, are one name. */
export const nameKey = (name: string): string => name.normalize("NFKC").trim().toLowerCase();

const SELECT = "SELECT id, name, role, created_at AS createdAt, public_name AS publicName, disabled FROM users";

export class Users {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  /** Returns nothing if the name is taken, as a user name or as a nickname. */
  add(name: string, role: Role, passwordHash: string): User | undefined {
    const added = this.#db.run(
      `INSERT INTO users (name, name_key, role, password_hash, created_at, public_name, public_key)
       VALUES (:name, :key, :role, :passwordHash, :now, :name, :key) ON CONFLICT DO NOTHING`,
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

  knownAs(publicName: string): User | undefined {
    return this.#db.get(`${SELECT} WHERE public_key = :key`, { key: nameKey(publicName) });
  }

  /** By user name. A search looks at nicknames too. */
  list(request: BoardRequest): Page<User> {
    const where = "WHERE instr(name_key, :search) OR instr(public_key, :search)";
    const bindings = { search: nameKey(request.search ?? ""), ...sliceOf(request) };
    return {
      ...request,
      rows: this.#db.all(`${SELECT} ${where} ORDER BY name_key LIMIT :limit OFFSET :offset`, bindings),
      total: this.#db.number(`SELECT count(*) FROM users ${where}`, bindings),
    };
  }

  /** Derive the user's rows afterwards. */
  update({ id, role, publicName, disabled }: User): void {
    this.#db.run(
      "UPDATE users SET role = :role, public_name = :publicName, public_key = :key, disabled = :disabled WHERE id = :id",
      { id, role, publicName, key: publicName && nameKey(publicName), disabled },
    );
  }

  hasAdmin(): boolean {
    return this.#db.number("SELECT EXISTS (SELECT 1 FROM users WHERE role = 'admin' AND NOT disabled)") === 1;
  }

  passwordHash(id: number): string | undefined {
    return this.#db.get<{ hash: string }>("SELECT password_hash AS hash FROM users WHERE id = :id", { id })?.hash;
  }

  setPasswordHash(id: number, hash: string): void {
    this.#db.run("UPDATE users SET password_hash = :hash WHERE id = :id", { id, hash });
  }
}
