import { apply, bare } from "../solver/primordials.ts";
import { type Callback, requireFunction } from "./host.ts";

type Name = string | symbol;

interface Listener {
  callback: Callback;
  once: boolean;
}

/** Hears of each new listener, as a stream must. */
export const LISTENING = Symbol("listening");

/** Node's `EventEmitter`. A list of listeners is replaced, never changed, so `emit` needs no copy. */
export class EventEmitter {
  readonly #listeners = bare<Record<Name, Listener[] | undefined>>({});

  [LISTENING](_name: Name): void {}

  on(name: Name, callback: Callback): this {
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

  off(name: Name, callback: Callback): this {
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

  #add(name: Name, callback: Callback, once: boolean, first: boolean): this {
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

/** The first argument of each `name` event from now until `last`, kept until it is asked for. */
export function iterate(emitter: EventEmitter, name: Name, last: Name, ended: boolean): AsyncIterableIterator<unknown> {
  const values = bare<unknown[]>([]);
  const waiting = bare<((result: IteratorResult<unknown>) => void)[]>([]);
  let taken = 0;
  let served = 0;
  let done = ended;

  function arrive(value: unknown): void {
    if (served < waiting.length) waiting[served++]({ value, done: false });
    else values[values.length] = value;
  }

  function finish(): void {
    done = true;
    emitter.off(name, arrive);
    while (served < waiting.length) waiting[served++]({ value: undefined, done: true });
  }

  emitter.on(name, arrive).once(last, finish);
  return {
    next(): Promise<IteratorResult<unknown>> {
      if (taken < values.length) {
        const value = values[taken];
        values[taken++] = undefined;
        return Promise.resolve({ value, done: false });
      }
      if (done) return Promise.resolve({ value: undefined, done: true });
      return new Promise((resolve) => {
        waiting[waiting.length] = resolve;
      });
    },
    async return(): Promise<IteratorResult<unknown>> {
      finish();
      return { value: undefined, done: true };
    },
    [Symbol.asyncIterator](): AsyncIterableIterator<unknown> {
      return this;
    },
  };
}
