import type { Database } from "../store/database.ts";
import { type Job, type JobState, LANES, type Lane, MAX_INTERRUPTIONS, MAX_TRIES } from "./queue.ts";

const EXPLANATION_LANE = LANES.indexOf("explanation");

const laneOf = (job: Job): number => (job.kind === "explain" ? EXPLANATION_LANE : LANES.indexOf(job.priority));

/** A job's place in the order, and its history. */
export interface JobEntry {
  id: string;
  lane: number;
  turn: number;
  /** How often the job has failed with an error. */
  tries: number;
  /** How often the process that was running it has died. */
  interruptions: number;
}

/** Why a job went back to waiting. "paused" means that it was stopped on purpose, which doesn't count against it. */
export type ReleaseCause = "failed" | "interrupted" | "paused";

export const isRetry = ({ tries, interruptions }: JobEntry): boolean => tries + interruptions > 0;

export const isExhausted = ({ tries, interruptions }: JobEntry): boolean =>
  tries >= MAX_TRIES || interruptions >= MAX_INTERRUPTIONS;

const ENTRY = "id, lane, turn, tries, interruptions";
const IS_RETRY = "tries + interruptions > 0";

const jobOf = (row: { job: string; interruptions: number }): Job => ({
  ...JSON.parse(row.job),
  ...(row.interruptions > 0 && { interrupted: true }),
});

/**
 * Jobs in SQLite, in the order in which they start: by lane, then by turn. Turns make a lane round-robin by owner:
 * a job's turn is one after its owner's last, but no earlier than the turn being served. So one student's many jobs
 * neither delay another student nor wait for ever.
 *
 * Retries run one at a time, so a job that breaks the jobs beside it can break each of them only once.
 *
 * Most writes don't wait for the disk: after a power cut, the dispatcher queues again whatever is unfinished.
 */
export class JobTable {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  /** Returns undefined if the table already holds the job. */
  add(job: Job): JobEntry | undefined {
    const db = this.#db;
    const bindings = { id: job.id, lane: laneOf(job), owner: job.owner };
    return db.unsyncedTransaction(() => {
      if (db.get("SELECT 1 FROM jobs WHERE id = :id", bindings)) return undefined;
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
      return { id: job.id, lane: bindings.lane, turn, tries: 0, interruptions: 0 };
    });
  }

  get(id: string): Job | undefined {
    const sql = "SELECT job, interruptions FROM jobs JOIN job_contents USING (sequence) WHERE id = :id";
    const row = this.#db.get<{ job: string; interruptions: number }>(sql, { id });
    return row && jobOf(row);
  }

  /** Every job, in order. */
  entries(): JobEntry[] {
    return this.#db.all(`SELECT ${ENTRY} FROM jobs ORDER BY lane, turn, sequence`);
  }

  /** The ids of the problems that have jobs. */
  problems(): string[] {
    const rows = this.#db.all<{ id: string }>("SELECT DISTINCT job ->> 'problem' AS id FROM job_contents");
    return rows.map(({ id }) => id);
  }

  hasRetries(): boolean {
    return this.#db.number(`SELECT EXISTS (SELECT 1 FROM jobs WHERE ${IS_RETRY})`) === 1;
  }

  /** Marks the next job as running. The mark is written before the job starts, so a crash leaves it behind. */
  claim(): { job: Job; entry: JobEntry } | undefined {
    return this.#db.unsyncedTransaction(() => {
      const row = this.#db.get<JobEntry & { job: string }>(
        `SELECT ${ENTRY}, job FROM jobs JOIN job_contents USING (sequence)
         WHERE NOT running AND NOT (${IS_RETRY} AND EXISTS (SELECT 1 FROM jobs WHERE running AND ${IS_RETRY}))
         ORDER BY lane, turn, sequence LIMIT 1`,
      );
      if (!row) return undefined;
      this.markRunning(row.id);
      return { job: jobOf(row), entry: row };
    });
  }

  /** Puts a running job back in its old place. */
  release(id: string, cause: ReleaseCause): void {
    this.#db.run(
      `UPDATE jobs SET running = 0, tries = tries + (:cause = 'failed'),
         interruptions = interruptions + (:cause = 'interrupted') WHERE id = :id`,
      { id, cause },
    );
  }

  /** Releases the jobs that were running when the server last died. */
  releaseInterrupted(): void {
    this.#db.run("UPDATE jobs SET running = 0, interruptions = interruptions + 1 WHERE running");
  }

  markRunning(id: string): void {
    this.#db.run("UPDATE jobs SET running = 1 WHERE id = :id", { id });
  }

  /** Marks exactly these jobs as running. */
  setRunning(ids: readonly string[]): void {
    const sql = "UPDATE jobs SET running = NOT running WHERE running != (id IN (SELECT value FROM json_each(:ids)))";
    this.#db.run(sql, { ids: JSON.stringify(ids) });
  }

  remove(id: string): void {
    this.#db.unsyncedTransaction(() => this.#db.run("DELETE FROM jobs WHERE id = :id", { id }));
  }

  waiting(): Record<Lane, number> {
    const count = (lane: number): number =>
      this.#db.number("SELECT count(*) FROM jobs WHERE lane = :lane AND NOT running", { lane });
    return Object.fromEntries(LANES.map((name, lane) => [name, count(lane)])) as Record<Lane, number>;
  }

  /** How many jobs would start on a verdict if a worker were free. */
  waitingVerdicts(): number {
    const sql = `SELECT count(*) FROM jobs WHERE lane < :lane AND NOT running AND NOT (${IS_RETRY})`;
    return this.#db.number(sql, { lane: EXPLANATION_LANE });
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
