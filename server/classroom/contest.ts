import { type Attempt, MINUTE_MS, type Terms } from "../model/assignment.ts";

const PENALTY_MINUTES = 20;

/** One contestant's progress on one problem. */
export interface Cell {
  /** Whole minutes from the start to the first accept. */
  minute?: number;
  /** Rejections that cost time, or will once the problem is solved. */
  rejections: number;
  /** Submissions that are not judged yet, or that the freeze hides. */
  pending: number;
  /** Whether nobody solved the problem sooner. */
  first?: boolean;
}

export interface ContestRow {
  rank: number;
  memberId: number;
  solved: number;
  penalty: number;
  cells: Cell[];
}

type Contest = Pick<Terms, "opensAt" | "dueAt" | "problems">;

function cellOf({ opensAt }: Contest, attempts: readonly Attempt[], first: Attempt | undefined): Cell {
  const cell = { rejections: 0, pending: 0 };
  for (const { verdict, createdAt } of attempts) {
    if (verdict === "accepted") {
      return { ...cell, minute: Math.floor((createdAt - opensAt) / MINUTE_MS), first: createdAt === first?.createdAt };
    }
    if (verdict === null) cell.pending++;
    else if (verdict !== "compile-error" && verdict !== "judge-error") cell.rejections++;
  }
  return cell;
}

/** The members who submitted before the end, in the order of their first submission, which says nothing of a name or a verdict. */
export function entrantsOf({ dueAt }: Contest, attempts: readonly Attempt[]): number[] {
  const inTime = attempts.filter(({ createdAt }) => createdAt < dueAt).sort((a, b) => a.id - b.id);
  return [...new Set(inTime.map(({ memberId }) => memberId))];
}

/**
 * The ICPC ranking of these members: by problems solved, then penalty, then the earliest last accept. Unless `revealed`,
 * an attempt that a freeze hides loses its verdict first, so nothing on the board can depend on it.
 */
export function contestBoard(
  contest: Contest,
  memberIds: readonly number[],
  attempts: readonly Attempt[],
  revealed: boolean,
): ContestRow[] {
  const seen = attempts
    .filter(({ createdAt }) => createdAt >= contest.opensAt && createdAt < contest.dueAt)
    .map((attempt) => (attempt.hiddenByFreeze && !revealed ? { ...attempt, verdict: null } : attempt))
    .sort((a, b) => a.createdAt - b.createdAt || a.id - b.id);
  const firsts = contest.problems.map(({ id }) =>
    seen.find((each) => each.problem === id && each.verdict === "accepted"),
  );
  const byCell = Map.groupBy(seen, ({ memberId, problem }) => `${memberId} ${problem}`);

  const totals = memberIds.map((memberId) => {
    const cells = contest.problems.map(({ id }, at) =>
      cellOf(contest, byCell.get(`${memberId} ${id}`) ?? [], firsts[at]),
    );
    const total = { memberId, cells, solved: 0, penalty: 0, last: 0 };
    for (const { minute, rejections } of cells) {
      if (minute === undefined) continue;
      total.solved++;
      total.penalty += minute + PENALTY_MINUTES * rejections;
      total.last = Math.max(total.last, minute);
    }
    return total;
  });

  type Total = (typeof totals)[number];
  const compare = (a: Total, b: Total): number => b.solved - a.solved || a.penalty - b.penalty || a.last - b.last;
  let rank = 0;
  return totals.sort(compare).map((total, index) => {
    if (index === 0 || compare(totals[index - 1], total) !== 0) rank = index + 1;
    const { last: _, ...row } = total;
    return { rank, ...row };
  });
}
