import { isSolved } from "../../accounts/permissions.ts";
import { acceptedExamplesOf } from "../../judge/examples.ts";
import { describeBounds } from "../../model/bounds.ts";
import { FILES, hasFixedTests, type Kind, kindOf, type Problem, pointsOf } from "../../model/problem.ts";
import type { Credits } from "../../model/spec.ts";
import type { Standing } from "../../store/rankings.ts";

/** What lists, headings and the API say of a problem. */
export interface ProblemSummary {
  id: string;
  title: string;
  summary: string;
  chapter: string;
  kind: Kind;
  difficulty: number;
  points: number;
  bounds: string;
  memoryMb: number;
}

export function summaryOf(problem: Problem): ProblemSummary {
  const { title, summary, chapter, difficulty, memoryMb } = problem.spec;
  const derived = { kind: kindOf(problem), points: pointsOf(problem), bounds: describeBounds(problem.spec) };
  return { id: problem.id, title, summary, chapter, difficulty, memoryMb, ...derived };
}

export interface ProblemCard extends ProblemSummary {
  solved: boolean;
  tries: number;
  /** Five places, filled up to the difficulty. */
  pips: boolean[];
  cpuSeconds?: number;
  credits?: Credits;
}

export function cardOf(problem: Problem, standing: Standing | undefined): ProblemCard {
  const pips = [1, 2, 3, 4, 5].map((level) => level <= problem.spec.difficulty);
  const { cpuSeconds, credits } = problem.spec;
  return { ...summaryOf(problem), cpuSeconds, credits, solved: isSolved(standing), tries: standing?.tries ?? 0, pips };
}

/** What solving the problem opens. One with fixed tests may have no editorial, and no solutions either. */
export function openedBySolving(problem: Problem): "editorial" | "solutions" | undefined {
  if (!hasFixedTests(problem) || problem.files.get(FILES.editorial)?.trim()) return "editorial";
  return acceptedExamplesOf(problem).length > 0 ? "solutions" : undefined;
}

export interface Chapter<Card> {
  name: string;
  problems: Card[];
  solved: number;
}

export function chaptersOf<Card extends ProblemCard>(cards: Card[]): Chapter<Card>[] {
  return Array.from(
    Map.groupBy(cards, ({ chapter }) => chapter),
    ([name, problems]) => ({ name, problems, solved: problems.filter(({ solved }) => solved).length }),
  );
}
