// The modules that a solution can load, and the messages for those it can't. The compiler and the judge use them too.

export const MODULES = [
  "fs",
  "fs/promises",
  "readline",
  "readline/promises",
  "process",
  "console",
  "buffer",
  "events",
  "util",
  "assert",
  "assert/strict",
  "os",
  "path",
  "module",
  "timers",
  "perf_hooks",
  "stream/consumers",
] as const;

export type ModuleName = (typeof MODULES)[number];

export const moduleNamed = (path: string): ModuleName | undefined =>
  MODULES.find((name) => path === name || path === `node:${name}`);

export const AVAILABLE_MODULES = `The modules here are geojudge and stand-ins for ${MODULES.join(", ")}`;

export const AVAILABLE_FILES =
  'There are no files here: read 0 or "/dev/stdin", and write to 1 or "/dev/stdout", or to 2 or "/dev/stderr"';
