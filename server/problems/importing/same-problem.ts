import { FILES, type Problem } from "../../model/problem.ts";
import { foldedWords } from "../../model/text/words.ts";

/** The share of its phrases that a corrected statement keeps. Two problems on one topic share far fewer. */
const SAME_STATEMENT = 0.7;
/** The share of the tests that a new version keeps. */
const SAME_TESTS = 0.5;

/** From 0 to 1: the share of the larger set that the other has too. */
const overlap = (a: ReadonlySet<string>, b: ReadonlySet<string>): number =>
  [...a].filter((each) => b.has(each)).length / Math.max(1, a.size, b.size);

/** Each word with the two after it. */
function phrasesOf(text = ""): Set<string> {
  const words = foldedWords(text);
  return new Set(words.map((_, at) => words.slice(at, at + 3).join(" ")));
}

/** An image counts by its contents, since a statement that was a PDF is nothing but images. */
const statementOf = ({ files, assets }: Problem): Set<string> =>
  phrasesOf(
    files.get(FILES.statement)?.replace(/!\[[^[\]]*\]\(([^()]*)\)/g, (_, path) => ` ${assets.get(path)?.sha256} `),
  );

/**
 * Each fixed test as its input and answer. Generated tests are represented by the phrases of the code that makes
 * them.
 */
function testsOf({ assets, files }: Problem): Set<string> {
  const tests = [...assets].flatMap(([path, { sha256 }]) =>
    path.endsWith(".in") ? `${sha256} ${assets.get(path.replace(/in$/, "ans"))?.sha256}` : [],
  );
  return tests.length > 0 ? new Set(tests) : phrasesOf(files.get(FILES.definition));
}

/**
 * Whether `next` is plainly a new version of `previous`. With the same title, it must keep most of the statement or of
 * the tests. With another title, it must keep the whole statement and most of the tests.
 */
export function isSameProblem(previous: Problem, next: Problem): boolean {
  const titleOf = ({ spec }: Problem): string => foldedWords(spec.title).join(" ") || spec.title;
  const statement = overlap(statementOf(previous), statementOf(next));
  const keepsTests = overlap(testsOf(previous), testsOf(next)) >= SAME_TESTS;
  return titleOf(previous) === titleOf(next)
    ? statement >= SAME_STATEMENT || keepsTests
    : statement === 1 && keepsTests;
}
