import { type Attempt, HOUR_MS, isJudged, type Terms } from "./assignment.ts";

/** Worst first. */
const OUTCOMES = ["too-late", "failed", "slow", "solved"] as const;

export type Outcome = (typeof OUTCOMES)[number];

/** One student's result on one problem of an assignment. */
export interface Grade {
  /** Hundredths of a point, so that sums and ties are exact. */
  hundredths: number;
  outcome: Outcome;
  /** The percentage lost for lateness. */
  penalty: number;
  /** The submission that earned it, or else the latest. */
  submissionId: number;
}

type Scheme = Pick<Terms, "late" | "slowCredit">;

/** The percentage lost for lateness, or undefined if the work came after the last late step. */
export function penaltyOf({ late }: Scheme, { createdAt, dueAt }: Attempt): number | undefined {
  return createdAt <= dueAt ? 0 : late.find(({ hours }) => createdAt - dueAt <= hours * HOUR_MS)?.percent;
}

/** "Right but too slow" needs a failure on a ladder. An endless loop is also too slow, but already on a sample. */
function outcomeOf({ verdict, lastStage }: Attempt): Outcome {
  if (verdict === "accepted") return "solved";
  return verdict === "too-slow" && lastStage === "ladder" ? "slow" : "failed";
}

function gradeOne(scheme: Scheme, points: number, attempt: Attempt): Grade {
  const submissionId = attempt.id;
  const penalty = penaltyOf(scheme, attempt);
  if (penalty === undefined) return { hundredths: 0, outcome: "too-late", penalty: 0, submissionId };
  const outcome = outcomeOf(attempt);
  if (outcome === "failed") return { hundredths: 0, outcome, penalty: 0, submissionId };
  const credit = outcome === "solved" ? 100 : scheme.slowCredit;
  return { hundredths: Math.round((points * credit * (100 - penalty)) / 100), outcome, penalty, submissionId };
}

/** The best that any of the attempts earns, so trying again never costs. Undefined if none is judged. */
export function gradeOf(scheme: Scheme, points: number, attempts: readonly Attempt[]): Grade | undefined {
  const outcomeRank = ({ outcome }: Grade): number => OUTCOMES.indexOf(outcome);
  // Of equal attempts, the first accepted one is chosen, or else the latest.
  const tieBreak = ({ outcome, submissionId }: Grade): number => (outcome === "solved" ? -submissionId : submissionId);
  return attempts
    .filter(isJudged)
    .map((attempt) => gradeOne(scheme, points, attempt))
    .sort((a, b) => b.hundredths - a.hundredths || outcomeRank(b) - outcomeRank(a) || tieBreak(b) - tieBreak(a))[0];
}
