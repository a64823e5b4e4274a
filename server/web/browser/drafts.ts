import type { WorkbenchData } from "./workbench-data.ts";

/** Text kept in this browser for one user and problem. Where storage is off or full, nothing is kept. */
export class Draft {
  readonly #key: string;
  readonly #guestKey: string;

  constructor(kind: "source" | "input", { user = "", problem }: WorkbenchData) {
    this.#key = `geojudge/${kind}/${problem}/${user}`;
    this.#guestKey = `geojudge/${kind}/${problem}/`;
  }

  /** What someone wrote just before logging in follows them, unless they have a draft of their own. */
  load(): string | undefined {
    try {
      const own = localStorage.getItem(this.#key);
      const guest = localStorage.getItem(this.#guestKey);
      if (own === null && guest !== null && this.save(guest)) localStorage.removeItem(this.#guestKey);
      return own ?? guest ?? undefined;
    } catch {
      return undefined;
    }
  }

  /** Returns whether it was kept. */
  save(text: string): boolean {
    try {
      localStorage.setItem(this.#key, text);
      return true;
    } catch {
      return false;
    }
  }
}
