import { format as nodeFormat } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readInput } from "../../checkers/kit/tokens.ts";
import { decode, encode } from "../../server/languages/javascript/stdio/encodings.ts";
import { format } from "../../server/languages/javascript/stdio/format.ts";

const runs = (numRuns) => ({ seed: 9, numRuns });
function same(values) {
  expect(format(values)).toBe(nodeFormat(...values));
}

class Point {
  x = 1;
}
class Labelled extends Point {
  toString() {
    return "labelled";
  }
}

const leaf = fc.oneof(
  fc.integer({ min: -999, max: 99_999 }),
  fc.double(),
  fc.bigInt({ min: -99n, max: 10n ** 20n }),
  fc.string({ unit: fc.constantFrom(..."ab '\"`\\\n\t\x01é"), maxLength: 90, size: "medium" }),
  fc.constantFrom(null, undefined, true, -0, Symbol("s"), new Point(), new Labelled(), Point, Labelled, Math.max, /a/g),
);
const key = fc.constantFrom("a", "b1", "two words", "_", "0", "$", "a_rather_long_name_for_a_key");
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 5 },
    leaf,
    fc.array(tie("value"), { maxLength: 8 }),
    fc.array(fc.nat(2000), { maxLength: 130, size: "max" }),
    fc.array(fc.string({ maxLength: 9 }), { maxLength: 30, size: "max" }),
    fc.sparseArray(fc.nat(9), { maxLength: 12 }),
    fc.int32Array({ min: -99, max: 99, maxLength: 30, size: "max" }),
    fc.dictionary(key, tie("value"), { maxKeys: 4 }),
    fc.array(tie("value"), { maxLength: 3 }).map((items) => new Set(items)),
    fc.array(fc.tuple(leaf, tie("value")), { maxLength: 3 }).map((entries) => new Map(entries)),
  ),
}));

test("values print as in Node", () => {
  fc.assert(
    fc.property(fc.array(value, { maxLength: 2 }), (values) => same([0, ...values])),
    runs(1000),
  );
});

test("format strings work as in Node", () => {
  const template = fc
    .array(fc.constantFrom("%s", "%d", "%i", "%f", "%O", "%c", "%%", "%", "%z", " ", "x"))
    .map((parts) => parts.join(""));
  const values = fc.array(fc.oneof(leaf, fc.constantFrom([1, [2]], { a: { b: 1 } }, "12.5px")), { maxLength: 4 });
  fc.assert(
    fc.property(template, values, (first, rest) => same([first, ...rest])),
    runs(1000),
  );
});

test("unusual objects print as in Node", () => {
  const cyclic = { name: "loop", list: [] };
  cyclic.list.push(cyclic);
  const accessors = Object.defineProperty({}, "x", { get: () => 1, enumerable: true });
  const others = [
    Object(1),
    Object("ab"),
    new Date(0),
    async () => {},
    Object.assign([1], { extra: 2 }),
    { [Symbol("k")]: 1 },
  ];
  for (const each of [cyclic, accessors, ...others]) same([each]);
  same(["%j", { a: [1] }]);
});

test("any bytes decode, and any text encodes, as in Node", () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0x80, 0xbf, 0xc2, 0xe0, 0xed, 0xa0, 0xf0, 0xf4, 0x90, 65));
  const encodings = fc.constantFrom("utf8", "latin1", "ascii", "hex");
  fc.assert(
    fc.property(fc.array(byte, { maxLength: 60, size: "max" }), encodings, (bytes, encoding) => {
      expect(decode(Uint8Array.from(bytes), encoding)).toBe(Buffer.from(bytes).toString(encoding));
    }),
    runs(1000),
  );
  const unit = fc.oneof(fc.nat(0xffff), fc.constantFrom(0xd83d, 0xde00, 65));
  fc.assert(
    fc.property(fc.array(unit), (units) => {
      const text = String.fromCharCode(...units);
      expect([...encode(text, "utf8")]).toEqual([...Buffer.from(text)]);
    }),
    runs(500),
  );
  const long = "aé😀".repeat(9000);
  expect(decode(encode(long, "utf8"), "utf8")).toBe(long);
});

test("the token reader reads a text, or blames it", () => {
  const read = (tokens) => tokens.list(tokens.integer(0, 3), () => tokens.real());
  const token = fc.constantFrom("0", "1", "2", "-1", "1.5", "1e999", "0x1", "x", "", "\0", "9".repeat(400));
  fc.assert(
    fc.property(fc.array(token, { maxLength: 4 }), fc.constantFrom(" ", "\r\n", "\t"), (tokens, space) => {
      const [count, ...rest] = tokens.filter(Boolean);
      const fits =
        /^[012]$/.test(count) && rest.length === Number(count) && rest.every((each) => /^-?\d(\.5)?$/.test(each));
      const reading = () => readInput(tokens.join(space), read);
      if (fits) expect(reading()).toEqual(rest.map(Number));
      else expect(reading).toThrow(expect.objectContaining({ blames: "input" }));
    }),
    runs(500),
  );
});
