// Records, in a profiled run, which line each step belongs to, and which built-in on that line.
import { bare, stringify } from "./primordials.ts";

/** `name` is empty for a line's own steps. */
export type ProfileEntry = [site: number, name: string, steps: number];

export interface Account {
  site: number;
  name: string;
  steps: number;
  parts: Record<string, Account | undefined>;
}

const accounts = bare<Account[]>([]);
const lines = bare<Record<number, Account | undefined>>({});

function open(site: number, name: string): Account {
  const account: Account = { site, name, steps: 0, parts: bare({}) };
  accounts[accounts.length] = account;
  return account;
}

export function lineAccount(site: number): Account {
  lines[site] ??= open(site, "");
  return lines[site];
}

/** Where steps go now. */
export const ledger = { current: lineAccount(0) };

/** The account of a built-in on the current line. Built-ins used by a built-in or the library stay on its account. */
export function partAccount(name: string): Account {
  const { current } = ledger;
  if (current.name !== "") return current;
  current.parts[name] ??= open(current.site, name);
  return current.parts[name];
}

export function ledgerJson(): string {
  let json = "";
  for (let index = 0; index < accounts.length; index++) {
    const { site, name, steps } = accounts[index];
    if (steps > 0) json += `${json === "" ? "" : ","}[${site},${stringify(name)},${steps}]`;
  }
  return `[${json}]`;
}
