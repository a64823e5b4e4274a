import fc from "fast-check";
import { expect, test } from "vitest";
import { AnswerWriter } from "../../server/languages/javascript/harness/answer-writer.ts";

const edges = fc.constantFrom(0, -0, 9, 10, -10, 999_999_999, -999_999_999, 1e9, -(2 ** 31), 2 ** 31, 2 ** 53, 1e21);
const number = fc.oneof(edges, fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }));
const item = fc.oneof(number, fc.array(number), fc.string({ unit: "binary" }), fc.jsonValue({ maxDepth: 3 }));

function written(value, maxChars) {
  const writer = new AnswerWriter(maxChars);
  return writer.value(value) ? writer.result() : writer.failure;
}

test("an answer is written as JSON writes it, up to exactly its limit", () => {
  const property = fc.property(fc.array(item, { maxLength: 600, size: "max" }), (answer) => {
    const json = JSON.stringify(answer);
    expect(written(answer, json.length)).toBe(json);
    expect(written(answer, json.length - 1)).toEqual({ kind: "huge-answer" });
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test.each([4095, 4096, 4097, 8192])("an answer of %i characters is whole", (length) => {
  const text = "a".repeat(length - 2);
  expect(written(text, length)).toBe(`"${text}"`);
});
