import { apply, bare } from "../harness/primordials.ts";
import { type Callback, requireFunction } from "./host.ts";

type Name = string | symbol;

interface Listener {
  callback: Callback;
  once: boolean;
}

/** Called for each new listener. A stream starts to flow then. */
export const LISTENING = Symbol("listening");

export const FEED = Symbol("feed");

/** Node's `EventEmitter`. A list of listeners is replaced, never changed, so `emit` needs no copy. */
export class EventEmitter {
  readonly #listeners = bare<Record<Name, Listener[] | undefined>>({});

  [LISTENING](_name: Name): void {}

  on<Args extends unknown[]>(name: Name, callback: Callback<Args>): this {
    return this.#add(name, callback, false, false);
  }

  addListener(name: Name, callback: Callback): this {
    return this.#add(name, callback, false, false);
  }

  once(name: Name, callback: Callback): this {
    return this.#add(name, callback, true, false);
  }

  prependListener(name: Name, callback: Callback): this {
    return this.#add(name, callback, false, true);
  }

  off<Args extends unknown[]>(name: Name, callback: Callback<Args>): this {
    const listener = this.#listeners[name]?.findLast((each) => each.callback === callback);
    if (listener) this.#remove(name, listener);
    return this;
  }

  removeListener(name: Name, callback: Callback): this {
    return this.off(name, callback);
  }

  removeAllListeners(name?: Name): this {
    for (const each of name === undefined ? Reflect.ownKeys(this.#listeners) : [name]) delete this.#listeners[each];
    return this;
  }

  listeners(name: Name): Callback[] {
    return this.#listeners[name]?.map(({ callback }) => callback) ?? [];
  }

  listenerCount(name: Name): number {
    return this.#listeners[name]?.length ?? 0;
  }

  setMaxListeners(): this {
    return this;
  }

  emit(name: Name, ...args: unknown[]): boolean {
    const listeners = this.#listeners[name];
    if (!listeners?.length) {
      if (name === "error") throw args[0];
      return false;
    }
    for (let index = 0; index < listeners.length; index++) {
      if (listeners[index].once) this.#remove(name, listeners[index]);
      apply(listeners[index].callback, this, args);
    }
    return true;
  }

  #add(name: Name, callback: unknown, once: boolean, first: boolean): this {
    const added = [{ callback: requireFunction(callback, "listener"), once }];
    const others = this.#listeners[name] ?? [];
    this.#listeners[name] = first ? added.concat(others) : others.concat(added);
    this[LISTENING](name);
    return this;
  }

  #remove(name: Name, listener: Listener): void {
    this.#listeners[name] = this.#listeners[name]?.filter((each) => each !== listener);
  }
}

export const once = (emitter: EventEmitter, name: Name): Promise<unknown[]> =>
  new Promise((resolve) => emitter.once(name, (...args) => resolve(args)));

type Result = IteratorResult<unknown>;

/** The first argument of each `name` event from now until `last`, kept until it is asked for. */
export class EventIterator implements AsyncIterableIterator<unknown> {
  readonly #values = bare<unknown[]>([]);
  readonly #waiting = bare<((result: Result) => void)[]>([]);
  readonly #finish: () => void;
  /** Gives the values that follow `#values`, and then undefined. */
  #pull?: () => unknown;
  #taken = 0;
  #served = 0;
  #done: boolean;

  constructor(emitter: EventEmitter, name: Name, last: Name, ended: boolean) {
    const arrive = (value: unknown): void => {
      for (let earlier = this.#pull?.(); earlier !== undefined; earlier = this.#pull?.()) this.#keep(earlier);
      this.#keep(value);
      this.#serve();
    };
    this.#done = ended;
    this.#finish = (): void => {
      this.#done = true;
      emitter.off(name, arrive);
      this.#serve();
    };
    emitter.on(name, arrive).once(last, this.#finish);
  }

  /** Takes a run of values without their events, to make each only when it is asked for. False once it has ended. */
  [FEED](pull: () => unknown): boolean {
    if (this.#done) return false;
    this.#pull = pull;
    this.#serve();
    return true;
  }

  next(): Promise<Result> {
    const result = this.#take();
    if (result) return Promise.resolve(result);
    return new Promise((resolve) => {
      this.#waiting[this.#waiting.length] = resolve;
    });
  }

  async return(): Promise<Result> {
    this.#finish();
    return { value: undefined, done: true };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  #keep(value: unknown): void {
    this.#values[this.#values.length] = value;
  }

  #take(): Result | undefined {
    const value = this.#taken < this.#values.length ? this.#values[this.#taken++] : this.#pull?.();
    if (value !== undefined) return { value, done: false };
    return this.#done ? { value, done: true } : undefined;
  }

  #serve(): void {
    while (this.#served < this.#waiting.length) {
      const result = this.#take();
      if (!result) return;
      this.#waiting[this.#served++](result);
    }
  }
}
