// The step counter. Each isolate has its own copy of this module, and runs one solution, on one input at a time.
import { type Account, builtInAccount, ledger, switchPart } from "./ledger.ts";
import { floor, min } from "./primordials.ts";

export type HaltReason = "budget" | "memory" | "output";

// Prices follow the time that the work takes, so that the budget runs out before the CPU limit does.

/** The steps for scanning or moving one element in place, or a character. Sums of it are exact in floating point. */
export const MOVE = 1 / 8;

/** The steps for one element of a new array, whose memory has to be found and later collected. */
export const COPY = 1;

/** Fuel is handed out in portions that V8 keeps as small integers. */
const PORTION = 2 ** 29;

/** While a run is traced, it gets fuel in portions this small, and each one shows in the heartbeat. */
const TRACED_PORTION = 256;

/** Compiled code counts `fuel` down, and calls `refuel` when it goes below zero. */
export const tank = { fuel: 0 };

const state = {
  budget: 0,
  memoryBytes: 0,
  profiled: false,
  /** The steps used are `granted - tank.fuel`. */
  granted: 0,
  /** The fraction of a step that has been charged but not yet counted. */
  owed: 0,
  halted: undefined as HaltReason | undefined,
  haltedAt: 0,
  /** The steps that built-ins were not charged inside `free`. They fall due if the solution's own code runs. -1 outside. */
  waived: -1,
  /** In a profile, the steps that have been booked to an account. */
  booked: 0,
  /** Only in a traced run. */
  heartbeat: undefined as Int32Array | undefined,
};

const STOP = Object.freeze(new Error("The judge stopped the solution."));

export function startCounter(budget: number, memoryBytes: number, profiled: boolean): void {
  state.budget = floor(budget);
  state.memoryBytes = memoryBytes;
  state.profiled = profiled;
  state.granted = state.owed = tank.fuel = 0;
  state.waived = -1;
  state.halted = undefined;
}

/** Lets the sandbox see from outside whether the solution is still taking steps, and whether it is matching a regular expression. */
export function trace(heartbeat: Int32Array | undefined): void {
  state.heartbeat = heartbeat;
}

export function setMatching(isMatching: boolean): void {
  if (state.heartbeat) state.heartbeat[1] = isMatching ? 1 : 0;
}

/** In a profile, books the steps from now on to `solve`, `build` or a method. */
export function enterPart(name: string): void {
  if (!state.profiled) return;
  settle();
  switchPart(name);
}

/** Whether nothing at all has been charged, not even a fraction of a step. */
export const isUnspent = (): boolean => used() === 0 && state.owed === 0;

export const used = (): number => (state.halted ? state.haltedAt : state.granted - tank.fuel);
export const halted = (): HaltReason | undefined => state.halted;

function emptyTank(): void {
  state.granted -= tank.fuel;
  tank.fuel = 0;
}

export function halt(reason: HaltReason): never {
  emptyTank();
  if (!state.halted) state.haltedAt = min(state.granted, state.budget + 1);
  state.halted ??= reason;
  throw STOP;
}

export function check(): void {
  if (state.halted) halt(state.halted);
}

export function refuel(): void {
  check();
  emptyTank();
  if (state.waived > 0) state.granted += floor(state.waived);
  state.waived = -1;
  if (state.granted > state.budget) halt("budget");
  if (state.heartbeat) state.heartbeat[0]++;
  tank.fuel = min(state.heartbeat ? TRACED_PORTION : PORTION, state.budget - state.granted) | 0;
  state.granted += tank.fuel;
}

/** Adds the steps since the last call to an account. The library never calls this, so its steps wait for the next call. */
export function settle(account: Account = ledger.current): void {
  const total = used() + state.owed;
  account.steps += total - state.booked;
  state.booked = total;
}

function count(steps: number): void {
  const due = state.owed + steps;
  const whole = floor(due);
  if (whole < tank.fuel) {
    state.owed = due - whole;
    tank.fuel = (tank.fuel - whole) | 0;
  } else {
    const capped = min(due, state.budget + 1);
    state.owed = capped - floor(capped);
    state.granted += floor(capped);
    refuel();
  }
}

/** Charges for a built-in's work. `steps` may be a fraction. */
export function charge(steps: number, name: string): void {
  if (!(steps > 0)) return;
  if (state.waived >= 0) {
    state.waived += steps;
    if (state.waived > state.budget + PORTION) halt("budget");
  } else if (state.profiled) {
    settle();
    try {
      count(steps);
    } finally {
      settle(builtInAccount(name));
    }
  } else {
    count(steps);
  }
}

/** Charges for work that the solution could profit from even inside `free`, such as a sort in place. */
export function chargeAlways(steps: number, name: string): void {
  if (state.waived >= 0) refuel();
  charge(steps, name);
}

/** Halts now if work that is certain to cost this much can't be paid for. */
export function afford(steps: number, name: string): void {
  if (steps > tank.fuel && state.waived < 0 && used() + steps > state.budget + 1) charge(steps, name);
}

/** Halts if one allocation is over the memory limit. It comes before the charge, so that the verdict names memory. */
export function reserve(bytes: number): void {
  if (bytes > state.memoryBytes) halt("memory");
}

/** In a profile, puts the rest of the current call on a built-in's account, with the calls of its callback. */
export function label(name: string): void {
  if (!state.profiled || ledger.current.name !== "") return;
  settle();
  ledger.current = builtInAccount(name);
}

/** Starts or ends a stretch in which built-ins cost nothing. The fuel is emptied, so that the solution's next step ends it. */
export function waive(on: boolean): void {
  if (on) emptyTank();
  state.waived = on ? 0 : -1;
}

export function free<T>(work: () => T): T {
  check();
  if (state.waived >= 0) return work();
  waive(true);
  try {
    return work();
  } finally {
    waive(false);
  }
}
