import { type ChildProcess, fork } from "node:child_process";
import type { LimitFunction } from "p-limit";
import { AuthoringError } from "./errors.ts";
import type { Progress, Tasks } from "./tasks.ts";

export interface TaskProcessOptions {
  /** The data folder. */
  folder: string;
  cacheMb?: number;
}

export type Reply = { progress: Progress } | { result: unknown } | { error: string };

type ArgsOf<Name extends keyof Tasks> = Parameters<Tasks[Name]> extends [unknown, ...infer Rest] ? Rest : never;

interface RunOptions {
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

const IDLE_MS = 60_000;

/**
 * Runs `TASKS` one at a time in a child process of low priority. So students' verdicts and pages come first, and
 * a task that never ends can be stopped.
 */
export class TaskProcess {
  readonly #options: TaskProcessOptions;
  readonly #limit: LimitFunction;
  readonly #limitSeconds: number;
  readonly #closing = new AbortController();
  #child?: ChildProcess;
  #idle?: NodeJS.Timeout;

  constructor({ folder, cacheMb }: TaskProcessOptions, limit: LimitFunction, limitSeconds: number) {
    this.#options = { folder, cacheMb };
    this.#limit = limit;
    this.#limitSeconds = limitSeconds;
  }

  /** Rejects with an `AuthoringError`, or with the reason of an abort. */
  run<Name extends keyof Tasks>(
    name: Name,
    args: ArgsOf<Name>,
    { signal, onProgress }: RunOptions = {},
  ): ReturnType<Tasks[Name]> {
    const stop = AbortSignal.any([this.#closing.signal, ...(signal ? [signal] : [])]);
    return this.#limit(() => this.#perform([name, ...args], stop, onProgress)) as ReturnType<Tasks[Name]>;
  }

  close(): void {
    this.#closing.abort(new AuthoringError("The server is stopping.", "busy"));
    this.#kill();
  }

  async #perform(message: unknown[], signal: AbortSignal, onProgress: RunOptions["onProgress"]): Promise<unknown> {
    signal.throwIfAborted();
    clearTimeout(this.#idle);
    const child = this.#child?.connected ? this.#child : this.#start();
    const { promise, resolve, reject } = Promise.withResolvers();
    const fail = (reason: unknown): void => {
      this.#kill();
      reject(reason);
    };
    const onAbort = (): void => fail(signal.reason);
    const onExit = (): void => fail(new AuthoringError("The work broke off. It may have run out of memory.", "busy"));
    const onReply = (reply: Reply): void => {
      if ("progress" in reply) onProgress?.(reply.progress);
      else if ("error" in reply) reject(new AuthoringError(reply.error));
      else resolve(reply.result);
    };
    const timeoutMessage = `It was stopped after ${this.#limitSeconds} seconds. Look for a loop that never ends, or make the tests smaller.`;
    const timer = setTimeout(() => fail(new AuthoringError(timeoutMessage)), 1000 * this.#limitSeconds);
    signal.addEventListener("abort", onAbort);
    child.on("message", onReply).on("exit", onExit).on("error", onExit);
    try {
      child.send(message);
      return await promise;
    } finally {
      clearTimeout(timer);
      signal.removeEventListener("abort", onAbort);
      child.off("message", onReply).off("exit", onExit).off("error", onExit);
      this.#idle = setTimeout(() => this.#kill(), IDLE_MS).unref();
    }
  }

  #start(): ChildProcess {
    this.#child = fork(new URL("task-process-main.ts", import.meta.url), [JSON.stringify(this.#options)], {
      execArgv: ["--import", new URL("../../launch/strip-types.js", import.meta.url).href],
      stdio: ["ignore", "ignore", "inherit", "ipc"],
      serialization: "advanced",
    }).on("error", () => {});
    return this.#child;
  }

  #kill(): void {
    clearTimeout(this.#idle);
    this.#child?.kill("SIGKILL");
    this.#child = undefined;
  }
}
