import type { SourceLocation } from "./report.ts";

/** A user's own input breaks a promise of the problem. The message is the validator's reason. */
export class InvalidInput extends Error {}

/** The problem's code or the sandbox failed: never the solution's fault. The message may quote hidden tests. */
export class JudgeError extends Error {}

/** A sandbox process died or got stuck, for a reason that trying again may cure. */
export class SandboxCrash extends JudgeError {}

/** The source can't be run. The message is for its author. */
export class CompileError extends Error {
  readonly location?: SourceLocation;

  constructor(message: string, location?: SourceLocation) {
    super(message);
    this.location = location;
  }
}
