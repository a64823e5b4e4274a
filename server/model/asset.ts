import { hash } from "node:crypto";

/** A figure or a fixed test. An installed problem reads `bytes` from the disk at each use, so keep what you get. */
export interface Asset {
  readonly size: number;
  readonly sha256: string;
  readonly bytes: Uint8Array;
}

export const assetOf = (bytes: Uint8Array): Asset => ({ size: bytes.length, sha256: hash("sha256", bytes), bytes });

const IMAGE_TYPES: Readonly<Record<string, string>> = {
  png: "image/png",
  jpg: "image/jpeg",
  jpeg: "image/jpeg",
  gif: "image/gif",
  webp: "image/webp",
  svg: "image/svg+xml",
};

/** Images travel inside their page. */
export const MAX_IMAGE_BYTES = 4 * 1024 * 1024;

/** The media type of an image that browsers show, by its name. */
export function imageTypeOf(path: string): string | undefined {
  const extension = /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "";
  return Object.hasOwn(IMAGE_TYPES, extension) ? IMAGE_TYPES[extension] : undefined;
}

/** Whether a problem keeps the file as bytes. */
export const isAssetPath = (path: string): boolean =>
  /^tests\/.+\.(in|ans|out)$/.test(path) || imageTypeOf(path) !== undefined;
