import type { Database } from "./database.ts";

/** Values for the whole site. */
export class Settings {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  /** The secret that signs CSRF tokens. A migration made it. */
  csrfKey(): string {
    const row = this.#db.get<{ value: string }>("SELECT value FROM settings WHERE name = 'csrf-key'");
    if (!row) throw new Error("The database has no key for CSRF tokens.");
    return row.value;
  }

  isRegistrationOpen(): boolean {
    return !this.#db.get("SELECT 1 FROM settings WHERE name = 'registration' AND value = 'closed'");
  }

  setRegistrationOpen(open: boolean): void {
    this.#db.run("REPLACE INTO settings VALUES ('registration', :value)", { value: open ? "open" : "closed" });
  }
}
