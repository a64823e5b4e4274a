import type { Curve, Report, Standing, TestResult } from "../../model/report.ts";
import { renderPlot } from "../../problems/figures/plot.ts";
import type { Context } from "../context.ts";
import { renderFragment } from "../templates.ts";
import { STAGE_NAMES } from "../wording.ts";
import { runModel } from "./example.ts";
import { hotLines, listingOf } from "./listing.ts";
import { openedBySolving } from "./problem.ts";
import type { SubmissionState } from "./submission.ts";

/** The changing parts of a page as HTML, by name, so that the browser can swap in those that changed. */
export interface LiveParts {
  parts: Record<string, string>;
  /** How long the browser should wait before asking again. Absent once nothing more will change. */
  againMs?: number;
}

function stagesOf(tests: TestResult[]): object[] {
  return Array.from(
    Map.groupBy(tests, ({ stage }) => stage),
    ([stage, results]) => ({
      name: STAGE_NAMES[stage],
      tests: results,
      passed: results.filter(({ verdict }) => verdict === "accepted").length,
    }),
  );
}

const STANDINGS = { over: "Over the bound", undecided: "Undecided", within: "Within the bound" } as const;

/** A report of an earlier release says only whether a curve was over, and may name a class that contradicts that. */
function withStanding(curve: Curve, { verdict }: Report): Curve & { standing: Standing } {
  if (curve.standing) return { ...curve, standing: curve.standing };
  if (!curve.withinBound) return { ...curve, standing: "over" };
  return { ...curve, standing: verdict === "accepted" ? "within" : "undecided", growsLike: undefined };
}

function captionOf({ standing, growsLike }: Curve & { standing: Standing }, { failedTest }: Report): string {
  const extent = standing === "within" && failedTest ? " as far as it ran" : "";
  return `${STANDINGS[standing]}${extent}${growsLike ? `: grows like ${growsLike}` : ""}`;
}

/** One group of plots for `build` and one for each method. Whatever is over the bound comes first. */
function plotsOf(report: Report): object[] {
  const rankOf = ({ standing }: { standing: Standing }): number => Object.keys(STANDINGS).indexOf(standing);
  const plots = report.curves
    .map((curve) => withStanding(curve, report))
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map((curve) => ({
      ...curve,
      caption: captionOf(curve, report),
      hasExtra: curve.rungs.some(({ extra }) => extra),
      svg: renderPlot(curve),
    }))
    .filter(({ svg }) => svg !== "");
  return Array.from(
    Map.groupBy(plots, ({ part }) => part),
    ([part, group]) => ({ part: part === "solve" ? undefined : part, perCall: group[0].perCall, plots: group }),
  );
}

const ratioOf = ({ verdict, steps, referenceSteps }: Report): string | undefined =>
  verdict === "accepted" && referenceSteps > 0 ? `${(steps / referenceSteps).toFixed(2)}×` : undefined;

function pollingInterval({ status, judging }: SubmissionState): number | undefined {
  if (status.status === "running") return 250;
  if (status.status === "queued") return Math.min(4000, 250 * (status.place ?? 4));
  return judging.awaits ? 1000 : undefined;
}

export async function liveParts({ store, visibleProblems }: Context, snapshot: SubmissionState): Promise<LiveParts> {
  const { submission, judging, status } = snapshot;
  const { report, explanation: { counterexample, profile } = {} } = judging;
  const problem = visibleProblems.get(submission.problem);
  const { tests = [], testCount = undefined } = report ?? (status.status === "running" ? status : {});
  const failed = report?.verdict === "wrong-answer" || report?.verdict === "runtime-error";
  const explaining = judging.awaits === "explanation";
  const location = report?.location ?? counterexample?.location;
  const model = {
    ...status,
    submission,
    tests,
    testCount,
    profile,
    opens: problem && openedBySolving(problem),
    stages: stagesOf(tests),
    ratio: report && ratioOf(report),
    plotGroups: report && !failed ? plotsOf(report) : [],
    withheld: failed && snapshot.withheld,
    secretFailure: failed && tests.at(-1)?.stage === "secret",
    shrinking: explaining && failed,
    profiling: explaining && !failed,
    unshrunk: failed && !explaining && !counterexample,
    counterexample:
      counterexample && problem && runModel((await visibleProblems.presentation(problem)).signature, counterexample),
    hotLines: hotLines(profile).slice(0, 5),
    // Highlighting waits for the verdict, so that frequent polls stay cheap.
    lines: report && listingOf(store.submissions.source(submission.id), { location, profile }),
  };
  const names = ["summary", "counterexample", "growth", "tests", ...(report ? ["source"] : [])];
  return {
    parts: Object.fromEntries(names.map((name) => [name, renderFragment(`verdict-${name}`, model)])),
    againMs: pollingInterval(snapshot),
  };
}
