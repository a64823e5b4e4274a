import { inflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fixedTestsOf, textOf } from "../../server/judge/fixed/files.ts";
import { isPackageError } from "../../server/problems/importing/errors.ts";
import { readProblem } from "../../server/problems/importing/read.ts";
import { PACKAGE, PDF, read, treeOf } from "./support.ts";

const comparisons = ({ problem }) =>
  Object.fromEntries(fixedTestsOf(problem).map(({ name, compare }) => [name, compare]));
const pair = (name) => ({ [`data/${name}.in`]: "1 1\n", [`data/${name}.ans`]: "2\n" });

test("a legacy package: credits, limits, and flags inherited down its groups", async () => {
  const imported = await read({
    "problem.yaml": `author: Ada One, Bo Two and Cy Three\nsource: A contest\nsource_url: https://example.org\nlicense: cc by
limits: { memory: 4096, output: 16 }\nvalidator_flags: case_sensitive\ntype: scoring`,
    "data/secret/testdata.yaml": "output_validator_flags: float_tolerance 1e-3",
    "data/secret/g/h/testdata.yaml": "output_validator_flags: space_change_sensitive",
    ...pair("secret/g/1"),
    ...pair("secret/g/h/1"),
  });
  expect(imported).toMatchObject({ format: "legacy", holds: [], timing: undefined });
  expect(imported.problem.spec).toMatchObject({ title: "Sum", cpuSeconds: 2, memoryMb: 1024, outputMb: 16 });
  expect(imported.problem.spec.credits).toEqual({
    authors: ["Ada One", "Bo Two", "Cy Three"],
    source: "A contest",
    sourceUrl: "https://example.org",
    license: "CC BY",
    rightsOwner: "Ada One, Bo Two, Cy Three",
  });
  const near = { caseSensitive: true, absoluteTolerance: 1e-3, relativeTolerance: 1e-3 };
  expect(comparisons(imported)).toEqual({
    "sample/1": { caseSensitive: true },
    "secret/a": near,
    "secret/g/1": near,
    "secret/g/h/1": { caseSensitive: true, spaceSensitive: true },
  });
  expect(imported.notes.join()).toMatch(/no partial scores.*lowered from 4096 to 1024/);
});

test.each([
  ["2023-07-draft", "2023-07", "testdata.yaml"],
  ["2025-09", "2025-09", "test_group.yaml"],
])("a %s package: names, constants, Markdown and settings for one test", async (version, format, settings) => {
  const imported = await read({
    "problem.yaml": `problem_format_version: ${version}\nname: { sv: Summa, en: The sum }\nconstants: { max: 100 }
credits: { authors: [Ada One <ada@example.org>, { name: Bo Two }], translators: { sv: [Cy Three] } }
source: { name: A contest, url: "javascript:0" }\nlimits: { time_limit: 1.5 }`,
    "problem_statement/problem.en.tex": null,
    "statement/problem.en.md": "At most $n = {{max}}$.\n\n![A map](map.svg)",
    "statement/problem.sv.md": "Högst.",
    "statement/map.svg": "<svg/>",
    "solution/solution.en.tex": "Just \\emph{add}.",
    [`data/secret/${settings}`]: "output_validator_args: [float_absolute_tolerance, 0.5]",
    "data/secret/b.yaml": "output_validator_args: [case_sensitive]",
    "data/sample/1.yaml": "description: One and two.",
    "data/sample/1.ans.statement": "3.0\n",
    ...pair("secret/b"),
  });
  const { spec, files, assets } = imported.problem;
  expect(imported.format).toBe(format);
  expect(spec).toMatchObject({ title: "The sum", cpuSeconds: 1.5 });
  expect(spec.credits).toMatchObject({ authors: ["Ada One", "Bo Two"], others: { translators: ["Cy Three"] } });
  expect(spec.credits.sourceUrl).toBeUndefined();
  const [, image] = /^At most \$n = 100\$\.\n\n!\[A map\]\((.*)\)\n$/.exec(files.get("statement.md"));
  expect(textOf(assets.get(image))).toBe("<svg/>");
  expect([files.get("editorial.md"), files.get("tests/sample/1.md")]).toEqual(["Just *add*.\n", "One and two."]);
  expect(textOf(fixedTestsOf(imported.problem)[0].shown)).toBe("3.0\n");
  expect(comparisons(imported)).toEqual({
    "sample/1": {},
    "secret/a": { absoluteTolerance: 0.5 },
    "secret/b": { caseSensitive: true },
  });
});

test("a package that bends the format is taken, with notes", async () => {
  const { problem, notes, holds } = await read({
    "problem.yaml": Buffer.from("\ufeffname: Žluť\r\noops: 1\r\n", "utf16le"),
    "problem_statement/problem.en.tex": Buffer.from("Caf\xe9\r\n\\includegraphics{gone}", "latin1"),
    "data/secret/a.ans": "\ufeff42\r\n",
    "data/secret/b.in": "../sample/1.in",
    "data/secret/b.out": "3\n",
    "data/secret/lonely.in": "",
    "notes.txt": "",
    "submissions/accepted/a.cpp": "",
    "submissions/accepted/b.js": "b",
    "submissions/time_limit_exceeded/c/main.ts": "c",
    "submissions/rejected/d.js": "d",
  });
  expect(holds).toEqual([]);
  expect(problem.spec.title).toBe("Žluť");
  expect(problem.files.get("statement.md")).toBe("Café\n\n*The figure gone is missing.*\n");
  const texts = fixedTestsOf(problem).map(({ input, answer }) => textOf(input) + textOf(answer));
  expect(texts).toEqual(["1 2\n3\n", "20 22\n42\n", "1 2\n3\n"]);
  expect([...problem.files.keys()].filter((path) => path.startsWith("solutions"))).toEqual([
    "solutions/accepted/b.js",
    "solutions/time-limit/c.ts",
  ]);
  for (const word of [
    "oops",
    "gone",
    "CRLF",
    "as links",
    "lonely.in",
    "notes.txt",
    "a.cpp",
    "d.js",
    "no input validator",
    "no licence",
  ]) {
    expect(notes.join("\n")).toContain(word);
  }
});

test("a PDF figure is drawn, and a broken one is reported", async () => {
  const { problem, notes } = await read({
    "problem_statement/problem.en.tex": "\\includegraphics{Shape} \\includegraphics{bad.pdf}",
    "problem_statement/shape.pdf": PDF,
    "problem_statement/bad.pdf": "%PDF-",
  });
  const png = Buffer.from(problem.assets.get(/\((.*\.png)\)/.exec(problem.files.get("statement.md"))[1]).bytes);
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([1400, 700]);
  const rows = inflateSync(png.subarray(41, -16));
  const pixel = (x, y) => [...rows.subarray(y * 5601 + 1 + 4 * x).subarray(0, 4)];
  expect([pixel(700, 400), pixel(5, 5)]).toEqual([
    [255, 0, 0, 255],
    [255, 255, 255, 255],
  ]);
  expect(notes.join()).toContain("bad.pdf is left out");
});

test.each([
  [{ "problem.yaml": "validation: custom" }, "Write it in TypeScript as checker.ts"],
  [{ "problem.yaml": "problem_format_version: 2025-09", "output_validator/v.py": "" }, "checker.ts"],
  [{ "problem.yaml": "validator_flags: float_tolerence 1e-6" }, '"float_tolerence" is no flag'],
  [{ "problem.yaml": "embargo_until: 2999-01-01" }, "embargo"],
  [{ "data/secret/a.yaml": "args: [fast]" }, "arguments or files"],
  [{ "include/javascript/main.js": "" }, "one file"],
  [{ "problem_statement/problem.en.tex": null }, "no statement"],
])("%j can only be a draft", async (changes, reason) => {
  expect((await read(changes)).holds[0]).toContain(reason);
});

test.each([
  [{ "problem.yaml": "validation: custom interactive" }, "It is an interactive problem"],
  [{ "problem.yaml": "type: [pass-fail, interactive]" }, "It is an interactive problem"],
  [{ "problem.yaml": "type: multi-pass" }, "multi-pass"],
  [{ "problem.yaml": "problem_format_version: 2031-01" }, 'The format "2031-01" is unknown'],
  [{ "problem.yaml": "name: [" }, "problem.yaml is not valid YAML"],
  [{ "data/sample/1.ans": null, "data/secret/a.in": null }, "has no tests"],
])("%j is refused", async (changes, reason) => {
  await expect(read(changes)).rejects.toThrow(reason);
});

test("the id is the name of the folder that holds the problem", async () => {
  const inside = (folder) => Object.fromEntries(Object.entries(PACKAGE).map(([path, text]) => [folder + path, text]));
  const idOf = async (files, name) => (await readProblem(treeOf(files, name))).problem.id;
  expect(await idOf(inside("export/triangles/"), "download")).toBe("triangles");
  expect(await idOf(PACKAGE, "Žofie's Sum (1)")).toBe("zofie-s-sum-1");
  await expect(idOf({ ...inside("a/"), ...inside("b/") })).rejects.toThrow("several problems here: a/, b/");
  await expect(idOf({ "readme.txt": "" })).rejects.toThrow("There is no problem here");
});

test("any settings give a problem or a clear refusal", async () => {
  const keys =
    `name author credits source source_url license limits type validation validator_flags constants authors url time_limit
    memory output time_multiplier output_validator_args args description embargo_until en __proto__ constructor`.split(
      /\s+/,
    );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, true, 0, -1, 1e-9, 1e300, "", "custom", "{{name}}", "x".repeat(700)),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom(...keys), tie("value"), { maxKeys: 6 }),
    ),
  }));
  const yaml = fc.oneof(
    { weight: 6, arbitrary: fc.dictionary(fc.constantFrom(...keys), value).map(JSON.stringify) },
    { weight: 1, arbitrary: fc.string({ unit: fc.constantFrom(..."a:-[{&*!|\n\t '") }) },
  );
  await fc.assert(
    fc.asyncProperty(yaml, yaml, async (problem, group) => {
      const outcome = await read({ "problem.yaml": problem, "data/sample/testdata.yaml": group }).catch(
        (error) => error,
      );
      if (outcome instanceof Error) expect(isPackageError(outcome) && outcome.message).toMatch(/\.yaml/);
      else expect(fixedTestsOf(outcome.problem)).toHaveLength(2);
    }),
    { seed: 9, numRuns: 300 },
  );
});

test.each([
  [
    "type: scoring",
    "Add.\\section*{Scoring} Small numbers earn 30.",
    /^Add\.\n\n## Scoring\n\n> \*\*No partial points.*\n\nSmall/,
  ],
  ["type: scoring", "Add. Small numbers earn 30.", /^> \*\*No partial points.*\n\nAdd/],
  ["name: Sum", "Add.\\section*{Scoring} Small numbers earn $30$ points.", /## Scoring\n\n> \*\*No partial points/],
  ["type: scoring", "", /^\s*$/],
  ["name: Sum", "Add.\\section*{Scoring} Case is ignored.", /^Add\.\n\n## Scoring\n\nCase is ignored\.\n$/],
])("with %s, the statement %j promises no points that don't exist", async (yaml, latex, statement) => {
  const { problem } = await read({ "problem.yaml": yaml, "problem_statement/problem.en.tex": latex });
  expect(problem.files.get("statement.md")).toMatch(statement);
});

test("problem.yaml is read with the no-break spaces of a web page", async () => {
  const { problem } = await read({ "problem.yaml": "name:\u00a0Sum\nlimits:\n\u00a0\u00a0memory:\u00a0512\n" });
  expect(problem.spec).toMatchObject({ title: "Sum", memoryMb: 512 });
});
