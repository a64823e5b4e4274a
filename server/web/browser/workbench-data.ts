import type { Signature } from "../../../checkers/kit/definition.ts";
import type { InputFile } from "../../model/report.ts";

/** What a problem's page hands to its script. */
export interface WorkbenchData {
  problem: string;
  /** Absent for a guest. */
  user?: string;
  signature: Signature;
  starter: string;
  /** Whether the source in the page was asked for by name, and so takes the draft's place. */
  replacesDraft: boolean;
  firstSample?: InputFile;
  /** A counterexample to load. */
  input?: InputFile;
}
