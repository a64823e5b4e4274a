import { setImmediate } from "node:timers/promises";
import type { Database } from "./database.ts";
import type { Scope } from "./scope.ts";

/** Users in a slice. This many take about 15 ms on five problems. */
const SLICE = 50;

/**
 * Grades and rankings that must be recomputed after a change to a whole class. That is done for a slice of users at a
 * time, so that other requests are served in between. The slices are stored with the change, so a crash loses none.
 */
export class Backlog {
  readonly #db: Database;
  readonly #derive: (scope: Scope) => void;
  #working?: Promise<void>;

  constructor(db: Database, derive: (scope: Scope) => void) {
    this.#db = db;
    this.#derive = derive;
  }

  /** Call it inside the change's transaction. The first slice is done at once, and the rest in the background. */
  add(userIds: readonly number[], problems: readonly string[]): void {
    for (let first = SLICE; first < userIds.length; first += SLICE) {
      const scope: Scope = { userIds: userIds.slice(first, first + SLICE), problems };
      this.#db.run("INSERT INTO backlog (scope) VALUES (:scope)", { scope: JSON.stringify(scope) });
    }
    if (userIds.length > 0) this.#derive({ userIds: userIds.slice(0, SLICE), problems });
    // A slice that fails stays in the table, and the next reader that needs it gets the error.
    this.settle().catch(() => {});
  }

  /** Resolves once nothing is left, or the database has closed. */
  settle(): Promise<void> {
    if (!this.#working && this.#next()) this.#working = this.#work();
    return this.#working ?? Promise.resolve();
  }

  /** Does all that is left at once, blocking other requests. For a reader that must not see an outdated row. */
  finish(): void {
    while (this.#next()) this.#doSlice();
  }

  async #work(): Promise<void> {
    try {
      for (await setImmediate(); this.#db.isOpen && this.#next(); await setImmediate()) this.#doSlice();
    } finally {
      this.#working = undefined;
    }
  }

  #next(): { id: number; scope: string } | undefined {
    return this.#db.get("SELECT id, scope FROM backlog WHERE id = (SELECT min(id) FROM backlog)");
  }

  #doSlice(): void {
    this.#db.transaction(() => {
      const slice = this.#next();
      if (!slice) return;
      this.#derive(JSON.parse(slice.scope));
      this.#db.run("DELETE FROM backlog WHERE id = :id", { id: slice.id });
    });
  }
}
