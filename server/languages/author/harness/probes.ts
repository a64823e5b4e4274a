// The operations by which `verify` tests a problem's reference, brute force and checker against each other.
import { checkAnswer, fromFile, type Input, toFile, validateInput } from "../../../../checkers/kit/apply.ts";
import type { Definition } from "../../../../checkers/kit/definition.ts";
import { preview } from "../../../../checkers/kit/faults.ts";
import { Random } from "../../../../generators/random.ts";
import { answerOf, copy, findingOf, type Solution, type Subject } from "./subject.ts";
import { make } from "./tests.ts";

const LARGEST_SIZE = 12;
const JUNK: unknown[] = ["junk", { junk: true }, [{ junk: [] }], [[["junk"]]], [null, 0.5, "junk"]];

const show = (definition: Definition, input: Input): string => JSON.stringify(toFile(definition, input));

function smallInputs(definition: Definition, seed: string, count: number): Input[] {
  const families = Object.keys(definition.small);
  return Array.from({ length: count }, (_, index) => {
    const family = families[index % families.length];
    const size = 1 + (Math.floor(index / families.length) % LARGEST_SIZE);
    const input = copy(make(definition, { stage: "small", family, size, seed: `${seed}/${index}` }));
    const finding = findingOf(() => validateInput(definition, input));
    if (!finding) return input;
    throw new Error(`The small family "${family}" makes invalid input: ${finding.message} ${show(definition, input)}`);
  });
}

/** Names the input in whatever `work` throws. */
function on<T>(definition: Definition, input: Input, who: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Error) error.message = `${who} throws on ${show(definition, input)}: ${error.message}`;
    throw error;
  }
}

/** Throws unless the checker finds the reference and the brute force equally right, both ways round. */
export function crossCheck(subject: Subject, seed: string, count: number, tests: string[]): number {
  const { definition, reference } = subject;
  const given = tests.map((json) => fromFile(definition, JSON.parse(json)));
  const inputs = [...smallInputs(definition, seed, count), ...given];
  // The shortest disagreement is the easiest to study.
  for (const input of inputs.sort((a, b) => show(definition, a).length - show(definition, b).length)) {
    const ours = on(definition, input, "The reference", () => answerOf(definition, reference, input));
    const theirs = on(definition, input, "The brute force", () =>
      answerOf(definition, subject.brute as Solution, input),
    );
    const compare = (answer: unknown, expected: unknown): string | undefined =>
      on(definition, input, "The checker", () =>
        findingOf(() => checkAnswer(definition, copy(input), copy(answer), copy(expected))),
      )?.message;
    const [againstOurs, againstTheirs] = [compare(ours, theirs), compare(theirs, ours)];
    if (againstOurs === undefined && againstTheirs === undefined) continue;
    throw new Error(
      `The reference and the brute force disagree on ${show(definition, input)}. ` +
        `The reference answers ${JSON.stringify(ours)} (${againstOurs ?? "the checker accepts it"}); ` +
        `the brute force answers ${JSON.stringify(theirs)} (${againstTheirs ?? "the checker accepts it"}).`,
    );
  }
  return inputs.length;
}

/** The value with one small change somewhere inside. */
function mutate(value: unknown, random: Random): unknown {
  if (typeof value === "number") return random.pick([value + 1, value - 1, 0, -value - 1, value + 0.5, 1e300]);
  if (typeof value === "boolean") return !value;
  if (typeof value !== "object" || value === null) return random.pick([null, 0, "", []]);
  if (!Array.isArray(value)) {
    const key = random.pick(Object.keys(value));
    return { ...value, [key]: mutate((value as Input)[key], random) };
  }
  if (value.length === 0) return random.pick([[0], [[0, 0]], [[0, 0, 0]]]);
  const at = random.integer(0, value.length - 1);
  if (random.chance(0.5)) return value.with(at, mutate(value[at], random));
  const other = random.pick(value);
  return random.pick([[], value.toSpliced(at, 1), [...value, other], value.with(at, other), random.shuffle(value)]);
}

/** The same for a program's output, whose tokens are changed. */
function mutateText(text: string, random: Random): string {
  const tokens = text.match(/\S+/g)?.map((token) => (Number.isNaN(Number(token)) ? token : Number(token))) ?? [];
  return (mutate(tokens, random) as unknown[]).flat().join(" ");
}

/** Throws if the checker accepts junk, crashes on a damaged answer, or refuses none of them itself. */
export function probeChecker({ definition, reference }: Subject, seed: string, count: number): number {
  const random = new Random(seed);
  const inputs = smallInputs(definition, seed, count);
  const answers = inputs.map((input) => answerOf(definition, reference, input));
  let refusedByCheck = 0;
  const counting: Definition = {
    ...definition,
    check(input, answer, expected) {
      refusedByCheck++;
      definition.check(input, answer, expected);
      refusedByCheck--;
    },
  };
  inputs.forEach((input, index) => {
    const accepts = (answer: unknown): boolean => {
      const finding = on(definition, input, `Given the answer ${JSON.stringify(answer)}, the checker`, () =>
        findingOf(() => checkAnswer(counting, copy(input), copy(answer), copy(answers[index]))),
      );
      if (!finding || finding.blames === "answer") return !finding;
      throw new Error(
        `The checker blames the ${finding.blames} for the answer ${JSON.stringify(answer)} to ${show(definition, input)}: ${finding.message}`,
      );
    };
    const junk = definition.kind !== "online" ? JUNK.find(accepts) : undefined;
    if (junk) throw new Error(`The checker accepts ${preview(junk)} as the answer to ${show(definition, input)}.`);
    for (let round = 0; round < 8; round++) {
      accepts(
        definition.kind === "stdio" ? mutateText(answers[index] as string, random) : mutate(answers[index], random),
      );
    }
    accepts(random.pick(answers));
    on(definition, input, "draw", () => [definition.draw(copy(input)), definition.draw(copy(input), answers[index])]);
  });
  if (refusedByCheck > 0) return refusedByCheck;
  throw new Error("`check` accepts every answer that has the right shape. Make it call `wrong` for a wrong one.");
}
