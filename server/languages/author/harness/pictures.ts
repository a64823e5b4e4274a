// The operations that draw.
import { checkShape, fromFile, toFile } from "../../../../checkers/kit/apply.ts";
import type { Figure } from "../../../../checkers/kit/figure.ts";
import type { InputFile, Presentation } from "../../../model/report.ts";
import { answerOf, copy, findingOf, type Subject } from "./subject.ts";
import { outline } from "./tests.ts";

/** The input with the answer, or alone if there is no answer that can be drawn. */
export function picture({ definition }: Subject, inputJson: string, answerJson?: string): Figure {
  const input = fromFile(definition, JSON.parse(inputJson));
  const answer: unknown = answerJson ? JSON.parse(answerJson) : undefined;
  if (answerJson && !findingOf(() => checkShape(definition, input, answer))) {
    try {
      return definition.draw(copy(input), answer);
    } catch {
      // A wrong answer may be beyond drawing; its input isn't.
    }
  }
  return definition.draw(input);
}

export function present(subject: Subject): Presentation {
  const { definition, reference } = subject;
  const { signature, ladders: all } = outline(subject);
  const ladders = all.map(({ hostile: _hostile, largest: _largest, ...shown }) => shown);
  const samples = definition.samples.map(({ input, note }) => {
    const answer = answerOf(definition, reference, input);
    const figure = definition.draw(copy(input), copy(answer));
    return { input: toFile(definition, input) as InputFile, answer, note, figure };
  });
  const figures = Object.entries(definition.figures ?? {}).map(([name, frames]) => [name, frames()]);
  return { signature, samples, ladders, figures: Object.fromEntries(figures) };
}
