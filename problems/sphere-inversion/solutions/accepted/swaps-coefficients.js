// O(n): writes each plane or sphere as a|p|² + b · p + c = 0, and swaps a with c.
const norm = (v) => v.reduce((sum, x) => sum + x * x, 0);

function toEquation(shape) {
  if (shape.kind === "plane") return { a: 0, b: shape.normal, c: -shape.offset };
  return { a: 1, b: shape.centre.map((x) => -2 * x), c: norm(shape.centre) - shape.radius ** 2 };
}

function fromEquation({ a, b, c }) {
  if (a === 0) return { kind: "plane", normal: b, offset: -c };
  const radius = Math.sqrt(norm(b) - 4 * a * c) / Math.abs(2 * a);
  return { kind: "sphere", centre: b.map((x) => -x / (2 * a)), radius };
}

export function solve(shapes) {
  const images = [];
  for (const shape of shapes) {
    if (shape.kind !== "point") {
      const { a, b, c } = toEquation(shape);
      images.push(fromEquation({ a: c, b, c: a }));
    } else if (norm(shape.at) === 0) images.push({ kind: "infinity" });
    else images.push({ kind: "point", at: shape.at.map((x) => x / norm(shape.at)) });
  }
  return images;
}
