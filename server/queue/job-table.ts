import type { Database } from "../store/database.ts";
import { type Job, type JobState, LANES, type Lane } from "./queue.ts";

const EXPLANATION_LANE = LANES.indexOf("explanation");

const laneOf = (job: Job): number => (job.kind === "explain" ? EXPLANATION_LANE : LANES.indexOf(job.priority));

/** A job's place in the order, and how many of its tries have begun or failed. */
export interface Ticket {
  id: string;
  lane: number;
  turn: number;
  tries: number;
}

/**
 * Jobs in SQLite, in the order in which they start: by lane, then by turn. A job's turn is one after its owner's
 * last, but no earlier than the turn being served, so a newcomer neither waits behind a flood nor starves it.
 *
 * Jobs that have failed before run one at a time. One that kills its process costs its neighbours a try, and this
 * keeps it from costing them another.
 *
 * The usual writes don't wait for the disk: after a power cut, the dispatcher queues again whatever is unfinished.
 */
export class JobTable {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  /** Nothing if the table already holds the job. */
  add(job: Job): Ticket | undefined {
    const db = this.#db;
    const bindings = { id: job.id, lane: laneOf(job), owner: job.owner };
    return db.hastyTransaction(() => {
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
      return { id: job.id, lane: bindings.lane, turn, tries: 0 };
    });
  }

  get(id: string): Job | undefined {
    const sql = "SELECT job FROM jobs JOIN job_contents USING (sequence) WHERE id = :id";
    const row = this.#db.get<{ job: string }>(sql, { id });
    return row && JSON.parse(row.job);
  }

  /** Every job, in order. */
  tickets(): Ticket[] {
    return this.#db.all("SELECT id, lane, turn, tries FROM jobs ORDER BY lane, turn, sequence");
  }

  /** Marks the next job as running. `tries` includes this one, and is written before the job can crash anything. */
  claim(): { job: Job; tries: number } | undefined {
    return this.#db.hastyTransaction(() => {
      const row = this.#db.get<{ sequence: number; tries: number; job: string }>(
        `SELECT sequence, tries, job FROM jobs JOIN job_contents USING (sequence)
         WHERE NOT running AND (tries = 0 OR NOT EXISTS (SELECT 1 FROM jobs WHERE running AND tries > 1))
         ORDER BY lane, turn, sequence LIMIT 1`,
      );
      if (!row) return undefined;
      const { sequence, tries, job } = row;
      this.#db.run("UPDATE jobs SET running = 1, tries = tries + 1 WHERE sequence = :sequence", { sequence });
      return { job: JSON.parse(job), tries: tries + 1 };
    });
  }

  /** Puts a running job back in its old place, and corrects its count of tries. */
  release(id: string, addedTries: -1 | 0 | 1): void {
    this.#db.run("UPDATE jobs SET running = 0, tries = tries + :addedTries WHERE id = :id", { id, addedTries });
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
    this.#db.hastyTransaction(() => this.#db.run("DELETE FROM jobs WHERE id = :id", { id }));
  }

  waiting(): Record<Lane, number> {
    const count = (lane: number): number =>
      this.#db.number("SELECT count(*) FROM jobs WHERE lane = :lane AND NOT running", { lane });
    return Object.fromEntries(LANES.map((name, lane) => [name, count(lane)])) as Record<Lane, number>;
  }

  /** How many jobs would start on a verdict if a worker were free. */
  waitingVerdicts(): number {
    const sql = "SELECT count(*) FROM jobs WHERE lane < :lane AND NOT running AND tries = 0";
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
