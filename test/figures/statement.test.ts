import { expect, test } from "vitest";
import { draw } from "../../checkers/kit/figure.ts";
import { formatLimit } from "../../server/problems/statement/limits.ts";
import { renderMarkdown } from "../../server/problems/statement/markdown.ts";

const frame = (caption) => ({ caption, panels: [[draw.point([0, 0])]] });
const figures = { one: [frame("<script>x</script>")], two: [frame("First."), frame("Then $x$.")] };
const render = (text) => renderMarkdown(text, { spec: { limits: { n: 200_000 } }, figures });

test.each([
  "<script>alert(1)</script>",
  "<img src=x onerror=alert(1)>",
  "[link](javascript:alert(1))",
  "$\\href{javascript:alert(1)}{x}$",
  '```"><script>\n<script>\n```',
  "{{figure one}}",
])("%j puts no script on the page", (text) => {
  expect(render(text)).not.toMatch(/<script|<img|href="javascript/);
});

test("formulas need no style attribute, and prices are not formulas", () => {
  const html = render("$$\\frac{a}{b}$$\n\n| a |\n|--:|\n| $x^2$ |");
  expect(html).toContain('class="katex"');
  expect(html).not.toContain(" style=");
  expect(render("It costs $5 or $6.")).toBe("<p>It costs $5 or $6.</p>\n");
});

test("a limit is written to suit its place", () => {
  expect(render("{{limits.n}} `{{limits.n}}`")).toBe("<p>2·10⁵ <code>200000</code></p>\n");
  expect([1e7, 2 ** 20, 131_072].map((value) => formatLimit(value, "tex"))).toEqual(["10^{7}", "2^{20}", "131{,}072"]);
});

test("several frames make a stepper that starts at the first", () => {
  expect(render("{{figure two}}").match(/<figure class="frame"[^>]*>/g)).toEqual([
    '<figure class="frame">',
    '<figure class="frame" hidden="">',
  ]);
  expect(render("{{figure one}}")).not.toContain("stepper");
});

test.each([
  ["{{limits.m}}", "The limits in problem.json are: n."],
  ["{{figure three}}", "The figures in problem.ts are: one, two."],
  ["$\\frac{a$", "is not valid TeX"],
  ["$$\nx", "never closed"],
])("%j is refused with what to change", (text, message) => {
  expect(() => render(text)).toThrow(message);
});
