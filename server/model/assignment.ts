import type { Stage, Verdict } from "./report.ts";

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;

/** Work that is at most this many hours late loses this share of its points. */
export interface LateStep {
  hours: number;
  percent: number;
}

/** What an instructor decides about an assignment. A contest is one with a board in place of points. */
export interface Terms {
  kind: "assignment" | "contest";
  title: string;
  notes: string;
  opensAt: number;
  /** The deadline, or the contest's end. */
  dueAt: number;
  /** By rising hours. Work after the last step earns nothing. */
  late: LateStep[];
  /** The percentage earned by a solution that is right but too slow. */
  slowCredit: number;
  freezesAt: number | null;
  counterexamples: boolean;
  editorials: boolean;
  /** Whether its problems are kept from students until it opens, and from other people until it closes. */
  secret: boolean;
  problems: { id: string; points: number }[];
}

export interface Assignment extends Terms {
  id: number;
  courseId: number;
  /** The last moment at which anyone's work can count, with extensions and late steps. */
  closesAt: number;
  /** Whether the results from the freeze on have been revealed. */
  unfrozen: boolean;
}

/** A student's submission to one of an assignment's problems, made since it opened, since they joined, and not for another course. */
export interface Attempt {
  id: number;
  memberId: number;
  problem: string;
  createdAt: number;
  /** This student's deadline, with their extension. */
  dueAt: number;
  /** Null until it is judged. */
  verdict: Verdict | null;
  /** The stage of the last test that ran. */
  lastStage: Stage | null;
  failedTest: string | null;
  /** 1 if a frozen contest keeps its result from other students. */
  hiddenByFreeze: 0 | 1;
}

/** How long after a deadline work can still earn something. */
export const graceMs = ({ late }: Pick<Terms, "late">): number => (late.at(-1)?.hours ?? 0) * HOUR_MS;

export const maximumOf = ({ problems }: Pick<Terms, "problems">): number =>
  problems.reduce((sum, { points }) => sum + points, 0);

export type Phase = "upcoming" | "open" | "late" | "closed";

/** `dueAt` may be one student's own. */
export function phaseOf(terms: Pick<Terms, "opensAt" | "dueAt" | "late">, now: number, dueAt = terms.dueAt): Phase {
  if (now < terms.opensAt) return "upcoming";
  if (now <= dueAt) return "open";
  return now <= dueAt + graceMs(terms) ? "late" : "closed";
}

/** True from the time of the freeze on, even once the contest is unfrozen. */
export const freezeHasBegun = (terms: Pick<Terms, "freezesAt">, now: number): boolean =>
  terms.freezesAt !== null && terms.freezesAt <= now;

export const isFrozen = (contest: Assignment, now: number): boolean =>
  freezeHasBegun(contest, now) && !contest.unfrozen;

/** False while the attempt waits, and after a judge error. */
export const isJudged = ({ verdict }: Pick<Attempt, "verdict">): boolean =>
  verdict !== null && verdict !== "judge-error";
