// Divides the radius by |centre|² - radius², which is negative when the origin lies inside the sphere.
export const solve = (shapes) =>
  shapes.map(({ kind, at, normal, offset, centre, radius = 0 }) => {
    const [x, y, z] = at ?? normal ?? centre;
    const divisor = kind === "plane" ? 2 * offset : x * x + y * y + z * z - radius * radius;
    const scaled = [x / divisor, y / divisor, z / divisor];
    if (kind === "point") return divisor ? { kind, at: scaled } : { kind: "infinity" };
    if (divisor === 0) return { kind: "plane", normal: [x, y, z], offset: kind === "plane" ? 0 : 0.5 };
    return { kind: "sphere", centre: scaled, radius: kind === "plane" ? Math.hypot(...scaled) : radius / divisor };
  });
