/** Two coordinates, or three for a figure in space, which the reader can rotate. */
export type Position = readonly number[];

/** What a mark stands for. The role picks its colour and weight. */
export type Role = "input" | "query" | "answer" | "fault" | "guide";

interface Style {
  role: Role;
  label?: string;
  /** Picks a colour from a palette in place of the role's, to tell faces or classes apart. */
  tone?: number;
  /** Turns off the grid and its numbers in the whole figure. */
  diagram?: true;
}

export type Mark = Style &
  (
    | { kind: "point" | "text"; at: Position }
    | { kind: "segment" | "arrow" | "ray" | "line"; from: Position; to: Position }
    | { kind: "path"; through: readonly Position[] }
    | { kind: "polygon"; corners: readonly Position[]; holes?: readonly (readonly Position[])[] }
    | { kind: "circle"; centre: Position; radius: number }
  );

/** A picture as data, in the problem's own coordinates. The judge fits it to the page and makes the SVG. */
export type Figure = Mark[];

/** One step of an editorial's figure. Its panels stand side by side. */
export interface Frame {
  caption: string;
  panels: Figure[];
}

type Label = string | number;

const style = (role: Role, label?: Label): Style => (label === undefined ? { role } : { role, label: String(label) });

const between =
  (kind: "segment" | "arrow" | "ray" | "line") =>
  (from: Position, to: Position, role: Role = "input", label?: Label): Mark => ({
    kind,
    from,
    to,
    ...style(role, label),
  });

export const draw = {
  point: (at: Position, role: Role = "input", label?: Label): Mark => ({ kind: "point", at, ...style(role, label) }),
  text: (at: Position, label: Label, role: Role = "input"): Mark => ({ kind: "text", at, ...style(role, label) }),
  /** Makes the figure a diagram, whose coordinates mean nothing. The mark is invisible, but its position stays in view. */
  diagram: (at: Position): Mark => ({ kind: "text", at, role: "guide", diagram: true }),
  segment: between("segment"),
  arrow: between("arrow"),
  /** From the first position through the second, to the edge of the picture. */
  ray: between("ray"),
  /** Through both positions, across the picture. */
  line: between("line"),
  path: (through: readonly Position[], role: Role = "input", label?: Label): Mark => ({
    kind: "path",
    through,
    ...style(role, label),
  }),
  polygon: (corners: readonly Position[], role: Role = "input", label?: Label): Mark => ({
    kind: "polygon",
    corners,
    ...style(role, label),
  }),
  rect: ([x1, y1, x2, y2]: readonly number[], role: Role = "input", label?: Label): Mark => {
    const corners = [x1, x2, x2, x1].map((x, corner) => [x, corner < 2 ? y1 : y2]);
    return { kind: "polygon", corners, ...style(role, label) };
  },
  circle: (centre: Position, radius: number, role: Role = "input", label?: Label): Mark => ({
    kind: "circle",
    centre,
    radius,
    ...style(role, label),
  }),
  /** Points labelled with their indices. */
  points: (points: readonly Position[], role: Role = "input"): Figure =>
    points.map((at, index) => draw.point(at, role, index)),
  /** Segments labelled with their indices, with their endpoints. */
  segments: (segments: readonly (readonly [Position, Position])[], role: Role = "input"): Figure =>
    segments.flatMap(([a, b], index) => [draw.segment(a, b, role, index), draw.point(a, role), draw.point(b, role)]),
  /** Rectangles labelled with their indices. */
  rects: (rects: readonly (readonly number[])[], role: Role = "input"): Figure =>
    rects.map((rect, index) => draw.rect(rect, role, index)),
};
