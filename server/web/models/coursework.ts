import { type Assignment, type Attempt, isFrozen, maximumOf, type Phase, phaseOf } from "../../model/assignment.ts";
import type { Grade, Outcome } from "../../model/grading.ts";
import type { Member } from "../../store/members.ts";
import type { Context } from "../context.ts";

const PHASE_NAMES: Record<Phase, string> = {
  upcoming: "Not open yet",
  open: "Open",
  late: "Open, late",
  closed: "Closed",
};

const OUTCOME_NAMES: Record<Outcome, string> = {
  solved: "Solved",
  slow: "Right but too slow",
  failed: "Not solved",
  "too-late": "Too late",
};

/** A to Z, then AA. */
const letterOf = (index: number): string =>
  (index < 26 ? "" : letterOf(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

export interface SetProblem {
  id: string;
  points: number;
  letter: string;
  title: string;
}

/** Problems with the same title, such as a fork and its original, get their ids added to it. */
export function problemsOf(
  { visibleProblems }: Pick<Context, "visibleProblems">,
  { problems }: Assignment,
): SetProblem[] {
  const titles = problems.map(({ id }) => visibleProblems.titleOf(id));
  return problems.map((problem, index) => {
    const title = titles[index];
    const shared = titles.indexOf(title) !== titles.lastIndexOf(title);
    return { ...problem, letter: letterOf(index), title: shared ? `${title} (${problem.id})` : title };
  });
}

export function gradeModel(grade: Grade | undefined): object | undefined {
  return (
    grade && { ...grade, words: OUTCOME_NAMES[grade.outcome] + (grade.penalty ? `, late: −${grade.penalty}%` : "") }
  );
}

/** The newest of a student's unjudged attempts at a problem, if it is news beside their grade. */
export function unjudgedModel(attempts: Attempt[], grade: Grade | undefined): object | undefined {
  const newest = attempts.toSorted((a, b) => b.id - a.id)[0];
  if (!newest || (grade && (newest.verdict !== null || grade.outcome === "solved"))) return undefined;
  return { submissionId: newest.id, words: newest.verdict === null ? "Waiting" : "Judge error" };
}

/** Returns a function that gives an assignment as it stands for this student, or else for the class. */
export function courseworkOf(
  { store, visibleProblems }: Context,
  member: Member | undefined,
): (assignment: Assignment) => object {
  const extensions = member ? store.assignments.extensions({ memberId: member.id }) : [];
  const grades = member ? store.grades.of([member.id]) : [];
  const unjudged = member
    ? store.assignments.attempts({ courseId: member.courseId, memberId: member.id, unjudged: true })
    : [];
  const now = Date.now();
  return (assignment) => {
    const extension = extensions.find(
      ({ assignmentId, dueAt }) => assignmentId === assignment.id && dueAt > assignment.dueAt,
    );
    const phase = phaseOf(assignment, now, extension?.dueAt);
    const own = grades.filter(({ assignmentId }) => assignmentId === assignment.id);
    return {
      ...assignment,
      contest: assignment.kind === "contest",
      phase,
      phaseName: PHASE_NAMES[phase],
      frozen: isFrozen(assignment, now),
      extension: extension?.dueAt,
      ownDueAt: extension?.dueAt ?? assignment.dueAt,
      maximum: maximumOf(assignment),
      earned: own.reduce((sum, { hundredths }) => sum + hundredths, 0),
      problems: problemsOf({ visibleProblems }, assignment).map((problem) => {
        const grade = own.find((each) => each.problem === problem.id);
        const attempts = unjudged.filter((each) => each.assignmentId === assignment.id && each.problem === problem.id);
        return { ...problem, grade: gradeModel(grade), unjudged: unjudgedModel(attempts, grade) };
      }),
    };
  };
}
