// Turns what went wrong in a run into a verdict, a line of the source, and words that give no hidden input away.
import type { Ruling } from "../../model/report.ts";
import { startOf } from "../../model/text/clip.ts";
import { showNumber } from "../../model/text/count.ts";
import type { Task } from "../language.ts";
import type { Script } from "./compiler/compile.ts";
import { type HarnessResult, SOLUTION_FILENAME } from "./execute.ts";
import { framesIn } from "./stack.ts";
import { AVAILABLE_FILES, AVAILABLE_MODULES } from "./stdio/available.ts";

interface Circumstances extends Pick<Task, "limits" | "hidden"> {
  script: Script;
  source: string;
}

const STANDARD_ERROR = /^(?:Type|Range|Reference|Syntax|Eval|URI)?Error(?=: |$)/;
const WITHOUT_DATA =
  /^(?:Cannot (?:read|set) properties of (?:undefined|null)|Invalid (?:typed )?(?:array|string) length|Assignment to constant variable|Cannot mix BigInt and other types|Reduce of empty array with no initial value|Division by zero|undefined is not iterable)/;
const ABOUT_A_NAME =
  /^(?:(\S{1,60}) is not (?:defined|a function|iterable|a constructor)|Cannot access '(\w{1,60})' before initialization)$/;

/** An error's text without anything that could have come from the input. */
function withoutData(text: string, source: string): string {
  const name = STANDARD_ERROR.exec(text)?.[0] ?? "Error";
  const message = text.slice(text.indexOf(": ") + 2);
  const quoted = ABOUT_A_NAME.exec(message);
  const shown = source.includes(quoted ? (quoted[1] ?? quoted[2]) : message)
    ? message
    : ([AVAILABLE_MODULES, AVAILABLE_FILES].find((words) => message.endsWith(words)) ??
      WITHOUT_DATA.exec(message)?.[0]);
  return shown
    ? `${name}: ${shown}`
    : `${name === "Error" ? "an" : "a"} ${name}, whose message isn't shown for a hidden test`;
}

function thrownRuling(failure: HarnessResult["failure"] & { kind: "threw" }, on: Circumstances): Ruling {
  const frames = framesIn(failure.stack, SOLUTION_FILENAME);
  const location = frames.map(({ line, column }) => on.script.locate(line, column)).find(Boolean);
  const where = location ? ` on line ${location.line}` : "";
  const text = failure.text || startOf(failure.stack.split("\n", 1)[0], 500);
  let message = `your solution threw ${on.hidden ? withoutData(text, on.source) : text}${where}`;
  if (!failure.isError) message = `your solution threw ${on.hidden ? "a value" : text}, which is not an Error`;
  if (text === "RangeError: Maximum call stack size exceeded") {
    message = `the call stack overflowed${where}. It has room for 200,000 calls, so the recursion may never end`;
  }
  return { verdict: "runtime-error", message, ...(location && { location }) };
}

const outOfSteps = ({ limits }: Circumstances): Ruling => ({
  verdict: "too-slow",
  message: `your solution didn't finish within its budget of ${showNumber(limits.steps)} steps and the CPU time for them`,
});

const STUCK = {
  matching: "your solution ran out of CPU time in one match of a regular expression, which backtracks too much",
  other: "your solution ran out of CPU time in one built-in operation, such as one on a huge string or BigInt",
};

/** The verdict for a run that gave no answer. The message is a clause, to follow "On sample 1, ". */
export function describeFailure({ failure, call, part }: HarnessResult, on: Circumstances): Ruling | undefined {
  switch (failure?.kind) {
    case undefined:
      return undefined;
    case "budget":
      return outOfSteps(on);
    case "cpu":
      // An endless loop with costly steps may reach either limit first, by the machine's load. Its verdict must be the same.
      return failure.doing === "steps" ? outOfSteps(on) : { verdict: "time-limit", message: STUCK[failure.doing] };
    case "memory":
      return { verdict: "memory-limit", message: `your solution needed more than ${on.limits.memoryMb} MB of memory` };
    case "long-output":
      return {
        verdict: "output-limit",
        message: `your solution printed more than ${showNumber(failure.limit)} characters`,
      };
    case "exit":
      return {
        verdict: "runtime-error",
        message: `your solution exited with ${on.hidden ? "a code other than 0" : `code ${failure.code}`}`,
      };
    case "huge-answer":
      return { verdict: "output-limit", message: "your answer is far larger than any right one" };
    case "malformed":
      return {
        verdict: "wrong-answer",
        message: `${call === undefined ? "" : `call ${call}, ${part}: `}${failure.message}`,
      };
    case "never-settles":
      return { verdict: "runtime-error", message: "your solution waits for a promise that never settles" };
    case "missing":
      if (call !== undefined) {
        return { verdict: "runtime-error", message: `what build returned has no method named ${failure.name}` };
      }
      return {
        verdict: "compile-error",
        message: `your solution exports no function named ${failure.name}. Write "export function ${failure.name}(…)"`,
      };
    case "threw":
      return thrownRuling(failure, on);
  }
}
