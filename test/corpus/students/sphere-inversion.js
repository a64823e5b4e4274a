// One formula for each kind of shape: O(n).

const norm2 = (v) => v.reduce((sum, x) => sum + x * x, 0);
const over = (v, k) => v.map((x) => x / k);

const invert = {
  point: ({ at }) => (norm2(at) ? { kind: "point", at: over(at, norm2(at)) } : { kind: "infinity" }),
  plane: ({ normal, offset }) =>
    offset
      ? { kind: "sphere", centre: over(normal, 2 * offset), radius: Math.hypot(...normal) / Math.abs(2 * offset) }
      : { kind: "plane", normal: over(normal, -3), offset: 0 },
  sphere({ centre, radius }) {
    const power = norm2(centre) - radius ** 2;
    if (power === 0) return { kind: "plane", normal: centre, offset: 0.5 };
    return { kind: "sphere", centre: over(centre, power), radius: radius / Math.abs(power) };
  },
};

export const solve = (shapes) => shapes.map((shape) => invert[shape.kind](shape));
