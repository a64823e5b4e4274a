// A large test in a form that spares the server from moving its data: a sandbox child reads the input from a file, and
// knows by its digest an answer that is the reference's own.
import { parseScript, writeTape } from "../guest/solver/tape.ts";
import type { Digest } from "../sandbox/digest.ts";

export interface Packed {
  input: { file: string };
  expected: Digest;
  /** For when a job with this file has failed: a damaged file is made again on its next use. */
  vet(): Promise<void>;
}

export const packInput = (json: string): Uint8Array => new Uint8Array(writeTape(parseScript(json)).buffer);
