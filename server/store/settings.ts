import type { Database } from "./database.ts";

/** What admins decide for the whole site. */
export class Settings {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  isRegistrationOpen(): boolean {
    return !this.#db.get("SELECT 1 FROM settings WHERE name = 'registration' AND value = 'closed'");
  }

  setRegistrationOpen(open: boolean): void {
    this.#db.run("REPLACE INTO settings VALUES ('registration', :value)", { value: open ? "open" : "closed" });
  }
}
