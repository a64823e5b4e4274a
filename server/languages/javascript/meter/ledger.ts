// Records, in a profiled run, which line each step belongs to, and which built-in on that line.
import { bare, stringify } from "./primordials.ts";

/** `name` is the built-in's, or empty for a line's own steps. `part` is "solve", "build" or a method. */
export type ProfileEntry = [site: number, name: string, steps: number, part: string];

export interface Account {
  site: number;
  name: string;
  steps: number;
  part: string;
  builtIns: Record<string, Account | undefined>;
}

type Lines = Record<number, Account | undefined>;

const accounts = bare<Account[]>([]);
const linesByPart = bare<Record<string, Lines | undefined>>({});
let part = "solve";
let lines = bare<Lines>({});

function open(site: number, name: string): Account {
  const account: Account = { site, name, steps: 0, part, builtIns: bare({}) };
  accounts[accounts.length] = account;
  return account;
}

export function lineAccount(site: number): Account {
  lines[site] ??= open(site, "");
  return lines[site];
}

/** Where steps go now. */
export const ledger = { current: lineAccount(0) };

/** From now on, steps belong to this part. */
export function switchPart(name: string): void {
  if (name === part) return;
  linesByPart[part] = lines;
  part = name;
  lines = linesByPart[name] ?? bare({});
  ledger.current = lineAccount(0);
}

/** The account of a built-in on the current line. Built-ins used by a built-in or the library stay on its account. */
export function builtInAccount(name: string): Account {
  const { current } = ledger;
  if (current.name !== "") return current;
  current.builtIns[name] ??= open(current.site, name);
  return current.builtIns[name];
}

export function ledgerJson(): string {
  let json = "";
  for (let index = 0; index < accounts.length; index++) {
    const { site, name, steps, part } = accounts[index];
    if (steps > 0) json += `${json === "" ? "" : ","}[${site},${stringify(name)},${steps},${stringify(part)}]`;
  }
  return `[${json}]`;
}
