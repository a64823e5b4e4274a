import { type Attempt, isJudged } from "../model/assignment.ts";
import type { Verdict } from "../model/report.ts";

/** One way of failing: a verdict on a family of tests. */
export interface Hurdle {
  verdict: Verdict;
  /** Empty where no test ran. */
  tests: string;
  /** Students who ever failed in this way. */
  students: number;
  /** Students who haven't solved the problem, and whose latest submission fails in this way. */
  stuck: number;
  /** A submission to look at: a stuck student's if there is one. */
  example: number;
}

export interface Failures {
  solved: number;
  stuck: number;
  /** Those that hold most students come first. */
  hurdles: Hurdle[];
}

/** "small/grid/7" belongs to "small/grid". Samples are public, so each stands alone. */
const familyOf = (test: string | null): string => (test ?? "").replace(/^([^/]+\/.+)\/\d+$/, "$1");

/** Where a class fails on one problem. */
export function failuresOf(attempts: readonly Attempt[]): Failures {
  const hurdles = new Map<string, Hurdle>();
  const counts = { solved: 0, stuck: 0 };
  for (const own of Map.groupBy(attempts.filter(isJudged), ({ memberId }) => memberId).values()) {
    const solved = own.some(({ verdict }) => verdict === "accepted");
    counts[solved ? "solved" : "stuck"]++;
    const met = new Set<Hurdle>();
    for (const [age, { id, verdict, failedTest }] of own.toSorted((a, b) => b.id - a.id).entries()) {
      if (verdict === null || verdict === "accepted") continue;
      const tests = familyOf(failedTest);
      const hurdle = hurdles.get(`${verdict} ${tests}`) ?? { verdict, tests, students: 0, stuck: 0, example: id };
      hurdles.set(`${verdict} ${tests}`, hurdle);
      met.add(hurdle);
      if (age === 0 && !solved) Object.assign(hurdle, { stuck: hurdle.stuck + 1, example: id });
    }
    for (const hurdle of met) hurdle.students++;
  }
  return { ...counts, hurdles: [...hurdles.values()].sort((a, b) => b.stuck - a.stuck || b.students - a.students) };
}
