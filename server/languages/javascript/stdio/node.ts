// Puts the stand-ins together into what a program sees of Node and of the older JavaScript shells.
import { AVAILABLE_MODULES, type ModuleName, moduleNamed } from "./available.ts";
import { createBuffers } from "./buffer.ts";
import { cloneOf } from "./clone.ts";
import { createConsole } from "./console.ts";
import { emptyModule } from "./empty-module.ts";
import { once } from "./events.ts";
import { createFs } from "./fs.ts";
import { createAssert, createEvents, createPath, createUtil } from "./helpers.ts";
import { assign, type Host, nodeError } from "./host.ts";
import { Input } from "./input.ts";
import { createLoop, type Loop } from "./loop.ts";
import { createProcess, FILENAME } from "./process.ts";
import { createReadline } from "./readline.ts";
import { ReadStream, TEXT, WriteStream } from "./streams.ts";

/** What the compiled program's wrapper is handed. */
export interface Scope {
  require(path: string): unknown;
  module: { exports: object };
  meta: object;
  /** A module's namespace, as `import` sees it. */
  namespace(path: string): Record<string, unknown>;
  /** One export, which must exist. */
  binding(path: string, name: string): unknown;
  dynamicImport(path: string): Promise<unknown>;
  /** The solvers' library, if the program may load it at run time. */
  library?: object;
  /** Node's modules without a stand-in that the program may load all the same. */
  emptyModules: readonly string[];
  /** What the global `readline()` gives at the end of the input. */
  afterLastLine?: null;
}

export interface Node {
  scope: Scope;
  loop: Loop;
  /** Ends the program as Node does when its event loop is empty. */
  end(): void;
}

function joined(values: readonly unknown[]): string {
  let text = "";
  for (let index = 0; index < values.length; index++) text += `${index > 0 ? " " : ""}${values[index]}`;
  return text;
}

/** Installs a fresh set of globals. A program may declare any of their names again. */
export function installNode(host: Host): Node {
  const loop = createLoop(host, (thrown) => {
    try {
      if (!process.emit("uncaughtException", thrown)) host.crash(thrown);
    } catch (again) {
      host.crash(again);
    }
  });
  const input = new Input(host.input);
  const buffers = createBuffers(host);
  const stdin = new ReadStream(input, loop, buffers);
  const [stdout, stderr] = [new WriteStream(1, host.write, loop), new WriteStream(2, host.writeError, loop)];
  const process = createProcess(host, loop, { stdin, stdout, stderr });
  const console = createConsole(host);
  const fs = createFs(host, loop, buffers, { input, stdout, stderr });
  const readline = createReadline(host);

  async function text(stream: ReadStream): Promise<unknown> {
    let whole = "";
    await once(stream.on(TEXT, (chunk) => (whole += chunk)).resume(), "end");
    return whole;
  }

  const makers: Record<ModuleName, () => object> = {
    fs: () => fs,
    "fs/promises": () => fs.promises,
    readline: () => readline,
    "readline/promises": () => readline.promises,
    process: () => process,
    console: () => console,
    buffer: () => ({ Buffer: buffers.globals.Buffer }),
    events: createEvents,
    util: () => ({
      ...createUtil(),
      TextDecoder: buffers.globals.TextDecoder,
      TextEncoder: buffers.globals.TextEncoder,
    }),
    assert: () => createAssert(false),
    "assert/strict": () => createAssert(true),
    os: () => ({ EOL: "\n", platform: () => "linux", type: () => "Linux" }),
    path: createPath,
    module: () => ({ createRequire: () => require }),
    timers: () => loop.timerFunctions,
    perf_hooks: () => ({ performance }),
    "stream/consumers": () => ({ text }),
  };
  const loaded: Partial<Record<ModuleName, object>> = { __proto__: null } as object;

  function load(path: string): object {
    if (path === "geojudge" && scope.library) return scope.library;
    const name = moduleNamed(path);
    if (!name && scope.emptyModules.includes(path)) return emptyModule(path);
    if (!name) throw nodeError("MODULE_NOT_FOUND", `Cannot find module '${path.slice(0, 60)}'. ${AVAILABLE_MODULES}`);
    loaded[name] ??= makers[name]();
    return loaded[name];
  }

  function require(given: string): object {
    const path = `${given}`;
    return host.free(() => load(path));
  }

  const module = { id: ".", filename: FILENAME, parent: null, exports: {} };
  const scope: Scope = {
    require: assign(require, { main: module }),
    module,
    meta: { url: `file://${FILENAME}`, filename: FILENAME, dirname: "/", main: true },
    namespace: (path) =>
      host.free(() => (scope.emptyModules.includes(path) ? emptyModule(path) : { ...load(path), default: load(path) })),
    binding(path, name) {
      const exports = require(path) as Record<string, unknown>;
      if (name === "default") return exports;
      if (name in exports || scope.emptyModules.includes(path)) return exports[name];
      // Node's own module may well have it, and the program may never call it.
      return function missing(): never {
        throw new TypeError(
          `${name} is not available. The stand-in for ${path} has ${Object.keys(exports).join(", ")}`,
        );
      };
    },
    dynamicImport: async (path) => scope.namespace(`${path}`),
    library: undefined,
    emptyModules: [],
    afterLastLine: undefined,
  };

  const write = (...values: unknown[]): void => host.write(joined(values));
  assign(globalThis, loop.timerFunctions, buffers.globals, {
    global: globalThis,
    process,
    console,
    queueMicrotask: loop.queueMicrotask,
    structuredClone: (value: unknown): unknown => cloneOf(value, host),
    readline: (): string | null | undefined => input.line() ?? scope.afterLastLine,
    print: (...values: unknown[]): void => host.write(`${joined(values)}\n`),
    printErr: (...values: unknown[]): void => host.writeError(`${joined(values)}\n`),
    write,
    putstr: write,
    quit: process.exit,
  });

  return {
    scope,
    loop,
    end(): void {
      loop.run(() => process.emit("beforeExit", process.exitCode ?? 0));
      loop.run(() => process.exit());
    },
  };
}
