import { type ChildProcess, spawn } from "node:child_process";
import type { Socket } from "node:net";
import { fileURLToPath } from "node:url";
import { clip } from "../model/text/clip.ts";
import { type ChildMessage, type Job, MB, type Outcome, type ParentMessage, STACK_MB } from "./protocol.ts";

const RETIRE_ABOVE_BYTES = 400 * MB;
/** Each isolate leaks a few kilobytes. */
const RETIRE_AFTER_ISOLATES = 1000;
/** How long a child has to end a job that is no longer wanted. Waiting for that is quicker than starting another child. */
const DROP_MS = 250;
const OUT_OF_MEMORY = /out of memory|\boom\b|invalid size|invalid (array|table) (length|size)|allocation failed/i;

function startProcess(): ChildProcess {
  const node = [
    process.execPath,
    "--no-node-snapshot",
    // Helper threads would spend CPU time that the other workers need.
    "--single-threaded-gc",
    "--import",
    new URL("../launch/strip-types.js", import.meta.url).href,
    fileURLToPath(new URL("child-main.ts", import.meta.url)),
  ];
  // A thread's stack size comes from the limit that its process starts with. `nice` lets pages go before judging.
  const shell = ["/bin/sh", "-c", `ulimit -s ${STACK_MB * 1024} 2>/dev/null; ulimit -c 0; exec nice -n 5 "$@"`, "sh"];
  const [command, ...args] = process.platform === "win32" ? node : [...shell, ...node];
  return spawn(command, args, {
    env: { TZ: "UTC", LC_ALL: "en_US.UTF-8" },
    stdio: ["ignore", "ignore", "pipe", "ipc"],
    serialization: "advanced",
  });
}

/** Where a job runs: in a new isolate that is then disposed of, in a new one that is kept, or in the one that was kept. */
type Place = "once" | "keep" | "again";

/** The parent's side of one sandbox process: it sends jobs, and kills a child that is stuck or has grown too large. */
export class Child {
  private readonly process = startProcess();
  private errorOutput = "";
  private isolates = 0;
  private alive = true;
  private onMessage?: (message: ChildMessage) => void;
  private onDeath?: (reason: string) => void;

  constructor() {
    const died = (reason: string): void => {
      this.alive = false;
      this.onDeath?.(reason);
    };
    this.process.on("message", (message) => this.onMessage?.(message as ChildMessage));
    this.process.on("error", (error) => died(error.message));
    this.process.on("close", (code, signal) => died(`it ended with ${signal ?? `code ${code}`}`));
    this.process.stderr?.on("data", (chunk: Buffer) => {
      if (this.errorOutput.length < 4000) this.errorOutput += chunk.toString();
    });
    // An idle child doesn't keep its parent alive; during a job the wall clock's timer does.
    this.process.unref();
    this.process.channel?.unref();
    (this.process.stderr as Socket | null)?.unref();
  }

  get usable(): boolean {
    return this.alive;
  }

  /** The child holds the job to its limits. The wall clock only catches a stuck child. */
  run(job: Job, place: Place, cpuLimitMs: number, signal?: AbortSignal): Promise<Outcome> {
    if (place !== "again") this.isolates++;
    return new Promise((resolve, reject) => {
      const end = (keep: boolean): void => {
        clearTimeout(wallClock);
        signal?.removeEventListener("abort", abort);
        this.onMessage = this.onDeath = undefined;
        if (!keep) this.kill();
      };
      const conclude = (outcome: Outcome, keep = false): void => {
        end(keep);
        if (signal?.aborted) reject(signal.reason);
        else resolve(outcome);
      };
      const abort = (): void => {
        clearTimeout(wallClock);
        wallClock = setTimeout(stuck, DROP_MS);
        this.drop();
      };
      const stuck = (): void => conclude({ status: "crashed", reason: "it stopped responding" });
      let wallClock = setTimeout(stuck, 20 * cpuLimitMs + 30_000);
      signal?.addEventListener("abort", abort);
      this.onDeath = (reason) =>
        conclude(
          OUT_OF_MEMORY.test(this.errorOutput)
            ? { status: "out-of-memory" }
            : { status: "crashed", reason: `${reason} ${clip(this.errorOutput, 500)}`.trim() },
        );
      this.onMessage = ({ outcome, rssBytes }) => {
        const retire = rssBytes > RETIRE_ABOVE_BYTES || this.isolates >= RETIRE_AFTER_ISOLATES;
        conclude(outcome, !retire && (outcome.status === "done" || signal?.aborted));
      };
      const { harness: _, subject: __, ...call } = job;
      this.send(
        place === "again"
          ? { type: "again", job: call, cpuLimitMs }
          : { type: "run", job, cpuLimitMs, keep: place === "keep" },
      );
    });
  }

  /** Disposes of the isolate that it holds, if any. */
  drop(): void {
    this.send({ type: "drop" });
  }

  kill(): void {
    this.alive = false;
    this.process.kill("SIGKILL");
    this.onDeath?.("it was stopped");
  }

  private send(message: ParentMessage): void {
    this.process.send(message, (error) => error && this.process.kill("SIGKILL"));
  }
}
