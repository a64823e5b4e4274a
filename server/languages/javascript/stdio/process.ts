import { EventEmitter } from "./events.ts";
import { assign, type Host } from "./host.ts";
import type { Loop } from "./loop.ts";
import type { ReadStream, WriteStream } from "./streams.ts";

export const FILENAME = "/solution.js";

const VERSION = "24.0.0";

/** `process`. Its clocks and gauges stand at zero, like every other in the sandbox. */
export function createProcess(
  host: Host,
  loop: Loop,
  streams: { stdin: ReadStream; stdout: WriteStream; stderr: WriteStream },
) {
  let exiting = false;

  const process = assign(new EventEmitter(), streams, {
    platform: "linux",
    arch: "x64",
    pid: 1,
    version: `v${VERSION}`,
    versions: { node: VERSION },
    argv: ["/node", FILENAME],
    execArgv: [],
    env: { ONLINE_JUDGE: "true" },
    exitCode: undefined as number | string | undefined,
    nextTick: loop.nextTick,
    openStdin: (): ReadStream => streams.stdin.resume(),
    cwd: (): string => "/",
    uptime: (): number => 0,
    hrtime: assign((): number[] => [0, 0], { bigint: (): bigint => BigInt(0) }),
    cpuUsage: (): object => ({ user: 0, system: 0 }),
    memoryUsage: (): object => ({ rss: 0, heapTotal: 0, heapUsed: 0, external: 0, arrayBuffers: 0 }),
    exit(code?: number | string): never {
      process.exitCode = code ?? process.exitCode;
      if (!exiting) {
        exiting = true;
        process.emit("exit", process.exitCode ?? 0);
      }
      return host.exit(+(process.exitCode ?? 0) & 0xff);
    },
  });
  return process;
}
