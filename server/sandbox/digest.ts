import { hash } from "node:crypto";

/** Stands for a text. */
export interface Digest {
  length: number;
  sha256: string;
}

export const digestOf = (text: string): Digest => ({ length: text.length, sha256: hash("sha256", text) });

export const isDigestOf = (text: string, digest: Digest | undefined): boolean =>
  text.length === digest?.length && digestOf(text).sha256 === digest.sha256;
