import type { SourceLocation } from "../../../model/report.ts";

/** "metered" counts steps, "profiled" counts the same steps by site, and "bare" counts nothing. */
export type Mode = "metered" | "profiled" | "bare";

/** A solution, ready for the sandbox. */
export interface Program {
  /** A script whose value is a `ProgramFactory`. */
  readonly code: string;
  /** The student's own position for one in `code` (both count from 1, as in a stack trace), if it has one. */
  locate(line: number, column: number): SourceLocation | undefined;
}

/** The source can't be run. The message is for its author. */
export class CompileError extends Error {
  readonly location?: SourceLocation;

  constructor(message: string, location?: SourceLocation) {
    super(message);
    this.location = location;
  }
}
