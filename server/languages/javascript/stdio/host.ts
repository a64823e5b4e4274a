/** What the stand-ins for Node need from their harness. They hold no real file, stream or process. */
export interface Host {
  input: string;
  write(text: string): void;
  writeError(text: string): void;
  /** Ends the program. */
  exit(code: number): never;
  /** Ends the program because of an exception that nothing caught. */
  crash(thrown: unknown): void;
  /** Called when the event loop gets work. */
  wake(): void;
  /** Bills the solution for work that a stand-in does in a loop of its own. */
  charge(steps: number, name: string): void;
  /** Runs work whose built-ins cost nothing. */
  free<T>(work: () => T): T;
}

/** A solution's function can be called with anything. The stand-ins' own say what they take. */
export type Callback<Args extends unknown[] = unknown[]> = (...args: Args) => unknown;

/** The original method. The meter's version charges even inside `free`, and setting up must cost nothing. */
export const { assign } = Object;

/** An error as Node makes them, with a code that solutions test for. */
export const nodeError = (code: string, message: string): Error => assign(new Error(message), { code });

export function requireFunction(value: unknown, name: string): Callback {
  if (typeof value === "function") return value as Callback;
  throw new TypeError(`The "${name}" argument must be of type function`);
}
