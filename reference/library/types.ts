/** A point of the plane. The y axis points up. */
export type Point = readonly [x: number, y: number];

export type Point3 = readonly [x: number, y: number, z: number];

export type Segment = readonly [Point, Point];

/** A closed axis-parallel rectangle with x1 <= x2 and y1 <= y2. */
export type Rect = readonly [x1: number, y1: number, x2: number, y2: number];

/** Three indices into the input. */
export type Triangle = [number, number, number];

export type Sign = -1 | 0 | 1;

/** Negative when a comes before b, positive when it comes after, zero when they are equal. */
export type Compare<T> = (a: T, b: T) => number;
