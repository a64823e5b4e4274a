import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { run } from "./run.ts";

const POINTS = `
  const points = Array.from({ length: 400 }, () => [Math.floor(Math.random() * 60), Math.floor(Math.random() * 60)]);
  const star = (shift) => Array.from({ length: 120 }, (_, i) => {
    const radius = 50 + 50 * Math.random(), angle = (i / 60) * Math.PI;
    return [shift + radius * Math.cos(angle), radius * Math.sin(angle)];
  });`;

const USES = {
  delaunator: ["Delaunator", "[...Delaunator.from(points).triangles]"],
  earcut: ["earcut", "earcut(star(0).flat())"],
  "d3-polygon": ["* as d3", "[...d3.polygonHull(points), d3.polygonCentroid(star(0)), d3.polygonArea(star(0))]"],
  kdbush: [
    "KDBush",
    "((index) => (points.forEach((p) => index.add(...p)), index.finish(), index.within(30, 30, 12)))(new KDBush(400, 4))",
  ],
  "polygon-clipping": ["clipping", "clipping.xor([star(0)], [star(30)]).flat(2)"],
};

test.each(Object.entries(USES))("%s computes the same with and without the meter", async (name, [binding, use]) => {
  const contents = `import ${binding} from "${name}"; export function solve() { ${POINTS} return ${use}; }`;
  const bundle = (minify) =>
    buildSync({
      stdin: { contents, resolveDir: import.meta.dirname },
      bundle: true,
      write: false,
      format: "esm",
      minify,
    }).outputFiles[0].text;
  const bare = await run(bundle(false), { mode: "bare" });
  expect(bare.error).toBeUndefined();
  expect(bare.value.length).toBeGreaterThan(5);

  const metered = await run(bundle(false));
  expect(metered.value).toEqual(bare.value);
  expect(metered.steps).toBeGreaterThan(1000);
  expect(await run(bundle(false), { mode: "profiled" })).toMatchObject({ value: bare.value, steps: metered.steps });
  // Minified, and with the BigInt operators switched on, it takes every rewrite that the compiler has.
  expect((await run(`${bundle(true)};0n`)).value).toEqual(bare.value);
});
