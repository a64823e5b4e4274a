// A large test in a form that spares the server from moving its data: a sandbox child reads the input from a file, and an
// answer that is the reference's own is known by its digest.
import { hash } from "node:crypto";
import { parseScript, writeTape } from "../guest/solver/tape.ts";

/** Stands for a text. */
export interface Digest {
  length: number;
  sha256: string;
}

export interface Packed {
  input: { file: string };
  expected: Digest;
  /** For when a job with this file has failed: a damaged file is made again on its next use. */
  vet(): Promise<void>;
}

export const digestOf = (text: string): Digest => ({ length: text.length, sha256: hash("sha256", text) });

export const isSameText = (text: string, other: string | Digest): boolean =>
  typeof other === "string" ? text === other : text.length === other.length && digestOf(text).sha256 === other.sha256;

export const packInput = (json: string): Uint8Array => new Uint8Array(writeTape(parseScript(json)).buffer);
