import { Heap } from "../../../../reference/library/heap.ts";
import { apply } from "../harness/primordials.ts";
import { type Callback, type Host, requireFunction } from "./host.ts";

/** Timers follow a clock of their own, which each task moves on by this much and which skips all waiting. */
const TASK_MS = 1 / 64;

class Queue<T> {
  private first?: { item: T; next?: Queue<T>["first"] };
  private last?: Queue<T>["first"];

  push(item: T): void {
    const node = { item, next: undefined };
    if (this.first && this.last) this.last.next = node;
    else this.first = node;
    this.last = node;
  }

  shift(): T | undefined {
    const node = this.first;
    this.first = node?.next;
    return node?.item;
  }
}

/** What `setTimeout` and its kin return. */
class Timeout {
  cancelled = false;
  keepsAlive = true;

  ref(): this {
    this.keepsAlive = true;
    return this;
  }

  unref(): this {
    this.keepsAlive = false;
    return this;
  }

  hasRef(): boolean {
    return this.keepsAlive;
  }
}

interface Timer {
  due: number;
  serial: number;
  handle: Timeout;
  task(): void;
}

/** Node's event loop, less the promises: whoever drives it lets those settle between tasks. */
export function createLoop(host: Host, onUncaught: (thrown: unknown) => void) {
  const ticks = new Queue<() => void>();
  const tasks = new Queue<() => void>();
  const timers = new Heap<Timer>((a, b) => a.due - b.due || a.serial - b.serial);
  let now = 0;
  let serial = 0;
  let ticksPending = false;

  function attempt(task: () => void): void {
    try {
      task();
    } catch (thrown) {
      onUncaught(thrown);
    }
  }

  function runTicks(): void {
    for (let tick = ticks.shift(); tick; tick = ticks.shift()) attempt(tick);
    ticksPending = false;
  }

  /** Runs a task, and then what it gave to `process.nextTick`. */
  function run(task: () => void): void {
    attempt(task);
    runTicks();
  }

  function post(task: () => void): void {
    tasks.push(task);
    host.wake();
  }

  function nextTask(): (() => void) | undefined {
    const isDue = timers.size > 0 && (timers.peek() as Timer).due <= now;
    const task = isDue ? undefined : tasks.shift();
    if (task) return task;
    while (timers.size > 0) {
      const timer = timers.pop() as Timer;
      if (timer.handle.cancelled || !(timer.handle.keepsAlive || timer.due <= now)) continue;
      if (timer.due > now) now = timer.due;
      return timer.task;
    }
    return tasks.shift();
  }

  /** False when there is nothing left to do. */
  function runNext(): boolean {
    const task = nextTask();
    now += TASK_MS;
    if (task) run(task);
    return task !== undefined;
  }

  function bound(callback: unknown, args: unknown[]): () => void {
    const work = requireFunction(callback, "callback");
    return () => {
      host.charge(1, "event loop");
      apply(work, undefined, args);
    };
  }

  function schedule(handle: Timeout, delay: unknown, task: () => void): Timeout {
    const wait = +(delay as number);
    timers.push({ due: now + (wait >= 1 && wait < 2 ** 31 ? wait : 1), serial: serial++, handle, task });
    host.wake();
    return handle;
  }

  async function microtask(task: () => void): Promise<void> {
    await undefined;
    attempt(task);
  }

  function cancel(handle: unknown): void {
    if (handle instanceof Timeout) handle.cancelled = true;
  }

  const timerFunctions = {
    setTimeout: (callback: Callback, delay?: number, ...args: unknown[]): Timeout =>
      schedule(new Timeout(), delay, bound(callback, args)),
    setInterval(callback: Callback, delay?: number, ...args: unknown[]): Timeout {
      const handle = new Timeout();
      const task = bound(callback, args);
      const repeat = (): void => {
        schedule(handle, delay, repeat);
        task();
      };
      return schedule(handle, delay, repeat);
    },
    setImmediate(callback: Callback, ...args: unknown[]): Timeout {
      const handle = new Timeout();
      const task = bound(callback, args);
      post(() => handle.cancelled || task());
      return handle;
    },
    clearTimeout: cancel,
    clearInterval: cancel,
    clearImmediate: cancel,
  };

  return {
    run,
    runNext,
    post,
    timerFunctions,
    queueMicrotask: (callback: Callback): void => void microtask(bound(callback, [])),
    nextTick(callback: Callback, ...args: unknown[]): void {
      ticks.push(bound(callback, args));
      // Inside a promise's callback there is no task whose end would run it.
      if (!ticksPending) microtask(runTicks);
      ticksPending = true;
    },
  };
}

export type Loop = ReturnType<typeof createLoop>;
