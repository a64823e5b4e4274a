import type { Assignments } from "../../store/assignments.ts";
import type { Database } from "../../store/database.ts";
import type { Store } from "../../store/store.ts";
import { InstallError, type InstalledProblems } from "../catalogue/installed.ts";

/** Who can see a published problem. A secret one is kept by an assignment or a contest for its own course. */
export type Visibility = "public" | "hidden" | "secret" | "withdrawn";

/**
 * How an author keeps a published problem off the site. One that was published hidden stays so until they reveal it, or
 * an assignment that sets it opens. One that is withdrawn stays so until they offer it again.
 */
export class ProblemVisibility {
  readonly #db: Database;
  readonly #assignments: Assignments;
  readonly #installed: InstalledProblems;

  constructor({ db, assignments }: Store, installed: InstalledProblems) {
    this.#db = db;
    this.#assignments = assignments;
    this.#installed = installed;
  }

  /** Those of the ids, or of all installed problems, that are hidden now. */
  hiddenAmong(ids: readonly string[] = this.#installed.ids()): string[] {
    const sql = `SELECT EXISTS (SELECT 1 FROM revealed_problems WHERE problem = :id)
      OR EXISTS (SELECT 1 FROM assignments CROSS JOIN assignment_problems ON assignment_id = id
                 WHERE problem = :id AND opens_at <= :now)`;
    const now = Date.now();
    return ids.filter((id) => this.#installed.latest(id, "published")?.hidden && !this.#db.number(sql, { id, now }));
  }

  isHidden(id: string): boolean {
    return this.hiddenAmong([id]).length > 0;
  }

  of(id: string): Visibility {
    if (this.isWithdrawn(id)) return "withdrawn";
    if (this.isHidden(id)) return "hidden";
    return this.#isSecret(id) ? "secret" : "public";
  }

  /**
   * Whether a copy of the problem should start hidden: it is hidden or secret, or will be hidden when it is
   * published.
   */
  isConfidential(id: string): boolean {
    const willBeHidden = !this.#installed.latest(id, "published") && this.#installed.latest(id)?.hidden;
    return willBeHidden || this.isHidden(id) || this.#isSecret(id);
  }

  #isSecret(id: string): boolean {
    return this.#assignments.secretsFrom(null, Date.now(), [], false).has(id);
  }

  ownerOf(id: string): number | null {
    return this.#installed.latest(id)?.owner ?? null;
  }

  /** Throws if the problem has been shown already, since a new version can't hide it again. */
  checkCanHide(id: string): void {
    const published = this.#installed.latest(id, "published");
    if (published && !(published.hidden && this.isConfidential(id))) {
      throw new InstallError(`${id} has been shown already, so it can't be hidden. Choose another id.`);
    }
  }

  reveal(id: string): void {
    if (this.isHidden(id)) this.#db.run("INSERT OR IGNORE INTO revealed_problems VALUES (:id)", { id });
  }

  /** Those of the ids, or of all installed problems, that are withdrawn. */
  withdrawnAmong(ids: readonly string[] = this.#installed.ids()): string[] {
    return ids.filter((id) => this.isWithdrawn(id));
  }

  isWithdrawn(id: string): boolean {
    return this.#db.number("SELECT EXISTS (SELECT 1 FROM withdrawn_problems WHERE problem = :id)", { id }) === 1;
  }

  setWithdrawn(id: string, withdrawn: boolean): void {
    if (!withdrawn) this.#db.run("DELETE FROM withdrawn_problems WHERE problem = :id", { id });
    else if (this.#installed.latest(id, "published")) {
      this.#db.run("INSERT OR IGNORE INTO withdrawn_problems VALUES (:id)", { id });
    }
  }
}
