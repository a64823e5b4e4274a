// O(n²): each `concat` copies all the images so far.
const square = ([x, y, z]) => x * x + y * y + z * z;
const over = (v, divisor) => v.map((x) => x / divisor);

const invert = {
  point: ({ at }) => (square(at) > 0 ? { kind: "point", at: over(at, square(at)) } : { kind: "infinity" }),
  plane(plane) {
    if (plane.offset === 0) return plane;
    const centre = over(plane.normal, 2 * plane.offset);
    return { kind: "sphere", centre, radius: Math.hypot(...centre) };
  },
  sphere({ centre, radius }) {
    const power = square(centre) - radius ** 2;
    if (power === 0) return { kind: "plane", normal: over(centre, 0.5), offset: 1 };
    return { kind: "sphere", centre: over(centre, power), radius: Math.abs(radius / power) };
  },
};

export const solve = (shapes) => shapes.reduce((images, shape) => images.concat([invert[shape.kind](shape)]), []);
