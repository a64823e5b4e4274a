// The JSON that the server sends to the draft editor.

export interface StatusLabel {
  label: string;
  tone: "" | "good" | "bad";
}

export interface DraftState {
  problem: string;
  revision: number;
  files: { path: string; revision: number; size: number }[];
  standing: StatusLabel;
  verifying: boolean;
  publishable: boolean;
  hasVersions: boolean;
  /** Only a problem's first publishing can hide it. */
  mayHide: boolean;
  /** Whether "Hide from students" is ticked. */
  hidden: boolean;
  /** Why the import that the draft continues was not published. Verification doesn't check these. */
  holds: string[];
  /** A version of the problem that came after the draft began. */
  ahead?: number;
  /** HTML. */
  checks: string;
}

/** A file that is too large to show has neither text nor image. */
export interface DraftFileView {
  revision: number;
  text?: string;
  /** A data URL. */
  image?: string;
}

export interface DraftPreview {
  html: string;
  /** The CSS for its formulas. */
  styles: string;
}
