// A large test in a form that spares the server from moving its data: the sandbox's children read it from files,
// and the solver's knows by its digest an answer that is the reference's own.
import { parseScript, writeTape } from "../languages/javascript/harness/tape.ts";
import type { Digest } from "../sandbox/digest.ts";
import type { TestData } from "./suite.ts";

export interface Packed {
  input: { file: string; bytes: number };
  expected: { file: string; digest: Digest };
  /** For when a job with these files has failed: a damaged file is made again on its next use. */
  vet(): Promise<void>;
}

export function tapeOf(data: TestData, part: keyof TestData): Uint8Array {
  return new Uint8Array(writeTape(part === "input" ? parseScript(data.input) : JSON.parse(data.expected)).buffer);
}
