import type { Signature } from "../../../checkers/kit/definition.ts";
import type { InputFile } from "../../model/report.ts";
import type { DraftVersion } from "../../model/solution-draft.ts";
import type { Source } from "../../model/text/source.ts";

/** What a problem's page hands to its script. */
export interface WorkbenchData {
  problem: string;
  /** Absent for a guest. */
  user?: string;
  signature: Signature;
  starter: string;
  /** The starter's language. */
  language: string;
  /** The user's draft on the server. */
  draft?: Source;
  firstSample?: InputFile;
  /** The submission that the address names, either to edit it or to load its counterexample. */
  submission?: { id: number; source: Source; replacesDraft: boolean; input?: InputFile };
}

/** What the server says of a user's draft. */
export interface DraftReply {
  user: string;
  current?: DraftVersion;
  /** Newest first, and only if the history was asked for. */
  versions?: DraftVersion[];
}
