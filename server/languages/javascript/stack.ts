import type { SourceLocation } from "../../model/report.ts";

/** The positions of a stack trace's frames that lie in one script, innermost first. */
export function framesIn(stack: string, filename: string): SourceLocation[] {
  return [...stack.matchAll(/^ +at (?:.*[( ])?([\w.]+):(\d+):(\d+)\)?$/gm)]
    .filter((frame) => frame[1] === filename)
    .map((frame) => ({ line: Number(frame[2]), column: Number(frame[3]) }));
}
