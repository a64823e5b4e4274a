import { Readable } from "node:stream";
import { ZipFile } from "yazl";
import { type Asset, assetOf } from "../../model/asset.ts";
import type { Problem } from "../../model/problem.ts";

export const contentsOf = ({ files, assets }: Problem): Map<string, Asset> =>
  new Map([...Array.from(files, ([path, text]) => [path, assetOf(Buffer.from(text))] as const), ...assets]);

/** Streams a zip, reading one file at a time. Its top folder is named `id`, from which an import takes the id. */
export function zipOf(id: string, contents: ReadonlyMap<string, Asset>): Readable {
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  zip.on("error", (error) => output.destroy(error));
  for (const [path, asset] of contents) {
    zip.addReadStreamLazy(`${id}/${path}`, (deliver) => {
      Promise.try(() => Readable.from([asset.bytes])).then(
        (stream) => deliver(null, stream),
        (error) => output.destroy(error),
      );
    });
  }
  zip.end();
  return output;
}
