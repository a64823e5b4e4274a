// The report "Where they fail".
import { type Attempt, isJudged, type Terms } from "../model/assignment.ts";
import { penaltyOf } from "../model/grading.ts";
import type { Verdict } from "../model/report.ts";

/** One way of failing: a verdict on a family of tests. */
export interface Failure {
  /** Tells it from the problem's other failures. */
  key: string;
  verdict: Verdict;
  /** Empty where no test ran. */
  tests: string;
  /** How many students ever failed in this way. */
  students: number;
  /** The latest submission of each student who hasn't solved the problem, if it fails in this way. */
  stuck: Attempt[];
  /** A submission to look at: a stuck student's if there is one. */
  example: number;
}

/** How a class is doing on one problem. Each student who has submitted is in one of the four counts. */
export interface FailureReport {
  solved: number;
  /** Solved only when it no longer counted. */
  tooLate: number;
  stuck: number;
  /** Their submissions are all still in the queue, or ended in a judge error. */
  waiting: number;
  /** Those that most students are stuck on come first. */
  failures: Failure[];
}

/** "small/grid/7" belongs to "small/grid". Samples are public, so each stands alone. */
const familyOf = (test: string | null): string => (test ?? "").replace(/^([^/]+\/.+)\/\d+$/, "$1");

const isInTime = (terms: Terms, attempt: Attempt): boolean =>
  terms.kind === "contest" ? attempt.createdAt < terms.dueAt : penaltyOf(terms, attempt) !== undefined;

function progressOf(terms: Terms, own: readonly Attempt[]): Exclude<keyof FailureReport, "failures"> {
  const accepted = own.filter(({ verdict }) => verdict === "accepted");
  if (accepted.length > 0) return accepted.some((attempt) => isInTime(terms, attempt)) ? "solved" : "tooLate";
  return own.some(isJudged) ? "stuck" : "waiting";
}

/** `attempts` are a class's at one of the assignment's problems. */
export function failureReport(terms: Terms, attempts: readonly Attempt[]): FailureReport {
  const failures = new Map<string, Failure>();
  const counts = { solved: 0, tooLate: 0, stuck: 0, waiting: 0 };
  for (const own of Map.groupBy(attempts, ({ memberId }) => memberId).values()) {
    const progress = progressOf(terms, own);
    counts[progress]++;
    const newestFirst = own.filter(isJudged).sort((a, b) => b.id - a.id);
    const met = new Set<Failure>();
    for (const attempt of newestFirst) {
      const { id, verdict } = attempt;
      if (verdict === null || verdict === "accepted") continue;
      const tests = familyOf(attempt.failedTest);
      const key = `${verdict}/${tests}`;
      const failure = failures.get(key) ?? { key, verdict, tests, students: 0, stuck: [], example: id };
      failures.set(key, failure);
      met.add(failure);
      if (progress !== "stuck" || attempt !== newestFirst[0]) continue;
      failure.stuck.push(attempt);
      failure.example = id;
    }
    for (const failure of met) failure.students++;
  }
  const sorted = [...failures.values()].sort((a, b) => b.stuck.length - a.stuck.length || b.students - a.students);
  return { ...counts, failures: sorted };
}
