import type { Database } from "../store/database.ts";
import { type Job, type JobState, PRIORITIES } from "./queue.ts";

const EXPLANATION_LANE = PRIORITIES.length;

const laneOf = (job: Job): number => (job.kind === "explain" ? EXPLANATION_LANE : PRIORITIES.indexOf(job.priority));

/**
 * Jobs in SQLite, in the order in which they start: by lane, then by turn. A job's turn is one after its owner's
 * last, but no earlier than the turn being served, so a newcomer neither waits behind a flood nor starves it.
 */
export class JobTable {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  add(job: Job): void {
    const db = this.#db;
    const bindings = { id: job.id, lane: laneOf(job), owner: job.owner };
    db.transaction(() => {
      if (db.get("SELECT 1 FROM jobs WHERE id = :id", bindings)) return;
      const serving = db.number("SELECT coalesce(min(turn), -1) FROM jobs WHERE lane = :lane", bindings);
      if (serving < 0) db.run("DELETE FROM turns WHERE lane = :lane", bindings);
      const turn = db.number(
        `INSERT INTO turns (lane, owner, turn) VALUES (:lane, :owner, :earliest)
         ON CONFLICT DO UPDATE SET turn = max(turn + 1, :earliest) RETURNING turn`,
        { ...bindings, earliest: Math.max(0, serving) },
      );
      const sequence = db.insert("INSERT INTO jobs (id, lane, turn) VALUES (:id, :lane, :turn)", { ...bindings, turn });
      const text = JSON.stringify(job);
      db.run("INSERT INTO job_contents (sequence, job) VALUES (:sequence, :text)", { sequence, text });
    });
  }

  /** Marks the next job as running. `tries` includes this one, and is on disk before the job can crash anything. */
  claim(): { job: Job; tries: number } | undefined {
    return this.#db.transaction(() => {
      const row = this.#db.get<{ sequence: number; tries: number; job: string }>(
        `SELECT sequence, tries, job FROM jobs JOIN job_contents USING (sequence)
         WHERE NOT running ORDER BY lane, turn, sequence LIMIT 1`,
      );
      if (!row) return undefined;
      const { sequence, tries, job } = row;
      this.#db.run("UPDATE jobs SET running = 1, tries = tries + 1 WHERE sequence = :sequence", { sequence });
      return { job: JSON.parse(job), tries: tries + 1 };
    });
  }

  /** Puts a running job back in its old place. */
  release(id: string, { countsAsTry }: { countsAsTry: boolean }): void {
    const refund = countsAsTry ? 0 : 1;
    this.#db.run("UPDATE jobs SET running = 0, tries = tries - :refund WHERE id = :id", { id, refund });
  }

  /** Puts back the jobs that were running when the server died. */
  recover(): void {
    this.#db.run("UPDATE jobs SET running = 0 WHERE running");
  }

  remove(id: string): void {
    this.#db.run("DELETE FROM jobs WHERE id = :id", { id });
  }

  /** How many jobs wait for a verdict. */
  waitingVerdicts(): number {
    return this.#db.number("SELECT count(*) FROM jobs WHERE lane < :lane AND NOT running", { lane: EXPLANATION_LANE });
  }

  stateOf(id: string): JobState | undefined {
    const row = this.#db.get<{ running: number; ahead: number }>(
      `SELECT running, (SELECT count(*) FROM jobs other WHERE NOT other.running
         AND (other.lane, other.turn, other.sequence) < (jobs.lane, jobs.turn, jobs.sequence)) AS ahead
       FROM jobs WHERE id = :id`,
      { id },
    );
    if (!row) return undefined;
    return row.running ? { status: "running" } : { status: "queued", place: row.ahead + 1 };
  }
}
