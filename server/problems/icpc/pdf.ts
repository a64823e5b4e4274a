import { Worker } from "node:worker_threads";

const WALL_MS = 60_000;

export interface PdfJob {
  bytes: Uint8Array;
  pages: number;
}

/**
 * A PDF's first pages as PNG images, or none if it can't be read. PDFium runs as WebAssembly in a thread that we
 * can stop.
 */
export function renderPdf(bytes: Uint8Array, pages: number): Promise<Uint8Array[]> {
  const worker = new Worker(new URL("pdf-worker.ts", import.meta.url), {
    workerData: { bytes, pages } satisfies PdfJob,
    execArgv: ["--import", new URL("../../launch/strip-types.js", import.meta.url).href],
    env: {},
    stdout: true,
    stderr: true,
  });
  const timer = setTimeout(() => worker.terminate(), WALL_MS);
  return new Promise<Uint8Array[]>((resolve) => {
    worker
      .once("message", resolve)
      .on("error", () => resolve([]))
      .once("exit", () => resolve([]));
  }).finally(() => {
    clearTimeout(timer);
    return worker.terminate();
  });
}
