import { MOVE } from "../meter/counter.ts";
import { AVAILABLE_FILES } from "./available.ts";
import type { Buffers } from "./buffer.ts";
import { type Callback, type Host, nodeError, requireFunction } from "./host.ts";
import type { Input } from "./input.ts";
import type { Loop } from "./loop.ts";
import { byteCount, ReadStream, type WriteStream } from "./streams.ts";

type Encoded = string | { encoding?: string | null; fd?: number } | null | undefined;

interface Stretch {
  offset?: number;
  length?: number;
}

export interface Standard {
  input: Input;
  stdout: WriteStream;
  stderr: WriteStream;
}

const NAMES = ["stdin", "stdout", "stderr"];

function descriptorOf(file: unknown): number | undefined {
  for (let fd = 0; fd < NAMES.length; fd++) {
    if (file === fd) return fd;
    if (typeof file !== "string") continue;
    if (file === `/dev/${NAMES[fd]}` || file === `/dev/fd/${fd}` || file === `/proc/self/fd/${fd}`) return fd;
  }
}

function refuse(file: unknown): never {
  const code = typeof file === "number" ? "EBADF" : "ENOENT";
  throw nodeError(code, `${code}: can't use '${String(file).slice(0, 60)}'. ${AVAILABLE_FILES}`);
}

const encodingIn = (options: Encoded): unknown => (typeof options === "object" ? options?.encoding : options);

/** The `fs` module of a machine whose only files are the three standard streams. */
export function createFs(host: Host, loop: Loop, buffers: Buffers, { input, stdout, stderr }: Standard) {
  const reader = (file: unknown): Input => (descriptorOf(file) === 0 ? input : refuse(file));
  const writer = (file: unknown): WriteStream => [undefined, stdout, stderr][descriptorOf(file) ?? 0] ?? refuse(file);

  function readFileSync(file: unknown, options?: Encoded): string | Uint8Array {
    if (!reader(file).isSpent || typeof file === "number") return buffers.present(input.rest(), encodingIn(options));
    // Where judges redirect a file, opening it by name starts from the top again.
    host.charge(host.input.length * MOVE, "readFileSync");
    return buffers.present(host.input, encodingIn(options));
  }

  function readSync(fd: number, target: Uint8Array, from?: number | Stretch | null, most?: number): number {
    const stretch = typeof from === "object" ? from : { offset: from, length: most };
    const offset = stretch?.offset ?? 0;
    const length = stretch?.length ?? target.length - offset;
    if (!(offset >= 0 && length >= 0 && offset + length <= target.length)) {
      throw new RangeError('The value of "length" is out of range');
    }
    return reader(fd).read(target, offset | 0, length | 0);
  }

  function writeSync(fd: unknown, data: string | Uint8Array, from?: number | null, length?: number): number {
    const start = from ?? 0;
    const part = typeof data === "string" ? data : data.subarray(start, start + (length ?? data.length));
    writer(fd).write(part);
    return typeof part === "string" ? byteCount(part) : part.length;
  }

  const writeFileSync = (file: unknown, data: string | Uint8Array): void => void writer(file).write(data);

  const withCallback =
    <Args extends unknown[]>(work: Callback<Args>) =>
    (...args: unknown[]): void => {
      const callback = requireFunction(args.pop(), "cb");
      loop.post(() => {
        let result: unknown;
        try {
          result = work(...(args as Args));
        } catch (error) {
          return callback(error);
        }
        callback(null, result);
      });
    };

  function statSync(file: unknown): object {
    const size = (descriptorOf(file) ?? refuse(file)) === 0 ? byteCount(host.input) : 0;
    host.charge(size * MOVE, "statSync");
    return { size, isFile: () => true, isFIFO: () => false, isDirectory: () => false };
  }

  return {
    readFileSync,
    readSync,
    writeSync,
    writeFileSync,
    appendFileSync: writeFileSync,
    statSync,
    fstatSync: statSync,
    existsSync: (file: unknown): boolean => typeof file === "string" && descriptorOf(file) !== undefined,
    accessSync: (file: unknown): void => void (descriptorOf(file) ?? refuse(file)),
    openSync: (file: unknown): number => descriptorOf(file) ?? refuse(file),
    closeSync(): void {},
    readFile: withCallback(readFileSync),
    writeFile: withCallback(writeFileSync),
    write: withCallback(writeSync),
    createReadStream(file: unknown, options?: Encoded): ReadStream {
      const stream = new ReadStream(reader((typeof options === "object" ? options?.fd : null) ?? file), loop, buffers);
      return encodingIn(options) ? stream.setEncoding(`${encodingIn(options)}`) : stream;
    },
    createWriteStream: (file: unknown, options?: { fd?: number }): WriteStream => writer(options?.fd ?? file),
    promises: {
      readFile: async (file: unknown, options?: Encoded) => readFileSync(file, options),
      writeFile: async (file: unknown, data: string | Uint8Array) => writeFileSync(file, data),
    },
  };
}
