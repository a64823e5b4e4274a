import type { Source } from "./text/source.ts";

/**
 * - `current`: what the editor opens with.
 * - `checkpoint`: the draft as it was at some point while typing.
 * - `replaced`: the draft just before something took its place, such as an upload or a large deletion.
 * - `conflict`: typed in a tab that had not seen the current draft.
 */
export type DraftKind = "current" | "checkpoint" | "replaced" | "conflict";

/** One version of a user's unsubmitted solution to a problem. */
export interface DraftVersion extends Source {
  id: number;
  kind: DraftKind;
  savedAt: number;
}

/** An editor's request to save its text. */
export interface DraftSave extends Source {
  /** A random name for the editor's page. */
  tab: string;
  /** Rises with each of the tab's saves, so that one which arrives twice or late is ignored. */
  sequence: number;
  /** The text that this one was edited from. Without it, the save becomes current whatever is stored. */
  base?: string;
  /** Whether the text before it must stay in the history. */
  replaces: boolean;
}
