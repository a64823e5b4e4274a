import type { DraftKind, DraftSave, DraftVersion } from "../model/solution-draft.ts";
import type { Bindings, Database } from "./database.ts";

/** How many earlier versions of each kind are kept. Counting them apart means that typing never pushes out the others. */
export const VERSIONS_PER_KIND = 10;

/** How much text one account's earlier versions may hold, over all problems. Current drafts don't count. */
export const HISTORY_BYTES = 8 * 1024 * 1024;

/** Typing in one tab overwrites a version for this long, and then starts a new one. */
export const CHECKPOINT_MS = 5 * 60 * 1000;

interface Row extends DraftVersion {
  tab: string;
  sequence: number;
  startedAt: number;
}

const COLUMNS = "id, kind, saved_at AS savedAt, language, text";
const OWN = "user_id = :userId AND problem = :problem";

/** Users' unsubmitted solutions, each with a short history. */
export class SolutionDrafts {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  current(userId: number, problem: string): DraftVersion | undefined {
    return this.#db.get(`SELECT ${COLUMNS} FROM solution_drafts WHERE ${OWN} AND kind = 'current'`, {
      userId,
      problem,
    });
  }

  /** Every version, newest first. */
  history(userId: number, problem: string): DraftVersion[] {
    return this.#db.all(`SELECT ${COLUMNS} FROM solution_drafts WHERE ${OWN} ORDER BY id DESC`, { userId, problem });
  }

  /** Makes the text current, unless its tab had not seen the current one. Then it is kept as a conflict. */
  save(userId: number, problem: string, save: DraftSave, now: number = Date.now()): void {
    const { text, language, tab, sequence } = save;
    const owner = { userId, problem };
    // A class saves every few seconds, which is too often to wait for the disk each time.
    this.#db.unsyncedTransaction(() => {
      const current = this.#newest("kind = 'current'", owner);
      const previous = this.#newest("tab = :tab", { ...owner, tab });
      if (previous && previous.sequence >= sequence) return;
      if (current?.text === text && current.language === language) return;

      const isStale = current && current.tab !== tab && save.base !== undefined && save.base !== current.text;
      const kind: DraftKind = isStale ? "conflict" : "current";
      const continued = previous?.kind === kind && !save.replaces && now - previous.startedAt < CHECKPOINT_MS;
      if (continued) this.#db.run("DELETE FROM solution_drafts WHERE id = :id", { id: previous.id });
      if (current && !isStale) {
        const earlier: DraftKind = save.replaces ? "replaced" : "checkpoint";
        this.#db.run("UPDATE solution_drafts SET kind = :earlier WHERE id = :id", { earlier, id: current.id });
      }
      this.#db.run(
        `INSERT INTO solution_drafts (user_id, problem, kind, tab, sequence, started_at, saved_at, language, text)
         VALUES (:userId, :problem, :kind, :tab, :sequence, :startedAt, :now, :language, :text)`,
        { ...owner, kind, tab, sequence, startedAt: continued ? previous.startedAt : now, now, language, text },
      );
      if (continued) return;
      this.#prune(owner);
      this.#keepWithinQuota(userId);
    });
  }

  #newest(condition: string, bindings: Bindings): Row | undefined {
    return this.#db.get(
      `SELECT ${COLUMNS}, tab, sequence, started_at AS startedAt FROM solution_drafts
       WHERE ${OWN} AND ${condition} ORDER BY id DESC LIMIT 1`,
      bindings,
    );
  }

  /** Drops the older of two equal versions of a kind, and then the oldest of each kind. */
  #prune(owner: Bindings): void {
    for (const [group, most] of [
      ["kind, language, text", 1],
      ["kind", VERSIONS_PER_KIND],
    ]) {
      this.#db.run(
        `DELETE FROM solution_drafts WHERE id IN (
           SELECT id FROM (SELECT id, row_number() OVER (PARTITION BY ${group} ORDER BY id DESC) AS place
                           FROM solution_drafts WHERE ${OWN}) WHERE place > ${most})`,
        owner,
      );
    }
  }

  /** Checkpoints go first, and then the other earlier versions, oldest first. */
  #keepWithinQuota(userId: number): void {
    this.#db.run(
      `DELETE FROM solution_drafts WHERE id IN (
         SELECT id FROM (SELECT id, sum(octet_length(text)) OVER (ORDER BY kind = 'checkpoint', id DESC) AS bytes
                         FROM solution_drafts WHERE user_id = :userId AND kind <> 'current') WHERE bytes > :most)`,
      { userId, most: HISTORY_BYTES },
    );
  }
}
