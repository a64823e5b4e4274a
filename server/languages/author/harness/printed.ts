// The operation of a problem with fixed tests, whose only code is its checker.

import type { OutputChecker, Printed } from "../../../../checkers/kit/stdio.ts";
import type { CheckResult } from "../../../model/tests.ts";
import { resultOf } from "./subject.ts";

export function checkPrinted({ checker }: { checker: OutputChecker }, printed: Printed): CheckResult {
  if (typeof checker !== "function") throw new Error("The default export of checker.ts should be a function.");
  return resultOf(() => {
    // A checker that answers with a boolean or a promise would accept everything.
    if (checker(printed) !== undefined)
      throw new Error("The checker should return nothing, and call `wrong` to refuse.");
  });
}
