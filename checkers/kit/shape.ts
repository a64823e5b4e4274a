import type { Point, Point3, Rect, Segment } from "../../reference/library/types.ts";

/**
 * The form of a value, as plain data. From it the judge derives the first half of validating inputs and
 * checking answers, the shrinking of failing inputs, and what a click on the canvas adds.
 */
export type Form =
  | { kind: "integer"; min: number; max: number }
  | { kind: "real" }
  | { kind: "boolean" }
  | { kind: "text"; maxLength: number }
  | { kind: "nothing" }
  | { kind: "oneOf"; values: readonly (string | number | null)[] }
  | { kind: "index"; into: string }
  | { kind: "coordinate" | "interval" | "segment"; limit: number }
  | { kind: "point" | "box"; limit: number; dimension: number }
  | { kind: "list"; of: Form; min: number; max: number }
  | { kind: "tuple"; of: readonly Form[] }
  | { kind: "record"; fields: Readonly<Record<string, Form>> }
  | { kind: "nullable"; of: Form }
  | { kind: "variant"; tag: string; cases: Readonly<Record<string, Form>> };

/** A form that remembers the type of its values. */
export type Shape<T> = Form & { readonly valueType?: T };

export type ValueOf<S> = S extends { readonly valueType?: infer T } ? T : never;
export type Shapes = Readonly<Record<string, Shape<unknown>>>;
export type ValuesOf<S> = { -readonly [K in keyof S]: ValueOf<S[K]> };
type Variant<Tag extends string, Cases> = { [K in keyof Cases]: Record<Tag, K> & ValuesOf<Cases[K]> }[keyof Cases];

/** Up to here a 2D cross product is exact in doubles. */
const COORDINATE_LIMIT = 1e7;

export const shape = {
  integer: (min = Number.MIN_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER): Shape<number> => ({
    kind: "integer",
    min,
    max,
  }),
  /** Any finite number. */
  real: (): Shape<number> => ({ kind: "real" }),
  boolean: (): Shape<boolean> => ({ kind: "boolean" }),
  text: (maxLength = 100): Shape<string> => ({ kind: "text", maxLength }),
  /** The result of a method that returns nothing: whatever comes back is ignored. */
  nothing: (): Shape<null> => ({ kind: "nothing" }),
  oneOf: <const T extends string | number | null>(...values: T[]): Shape<T> => ({ kind: "oneOf", values }),
  /** A position in the list argument with this name. */
  index: (into: string): Shape<number> => ({ kind: "index", into }),
  /** An integer position on a line. */
  coordinate: (limit = COORDINATE_LIMIT): Shape<number> => ({ kind: "coordinate", limit }),
  /** [low, high] with low <= high. */
  interval: (limit = COORDINATE_LIMIT): Shape<[number, number]> => ({ kind: "interval", limit }),
  point: (limit = COORDINATE_LIMIT): Shape<Point> => ({ kind: "point", limit, dimension: 2 }),
  point3: (limit = COORDINATE_LIMIT): Shape<Point3> => ({ kind: "point", limit, dimension: 3 }),
  segment: (limit = COORDINATE_LIMIT): Shape<Segment> => ({ kind: "segment", limit }),
  rect: (limit = COORDINATE_LIMIT): Shape<Rect> => ({ kind: "box", limit, dimension: 2 }),
  /** The low corner's coordinates, then the high corner's. */
  box: (dimension: number, limit = COORDINATE_LIMIT): Shape<readonly number[]> => ({ kind: "box", limit, dimension }),
  list: <T>(of: Shape<T>, { min = 0, max = Number.MAX_SAFE_INTEGER } = {}): Shape<T[]> => ({
    kind: "list",
    of,
    min,
    max,
  }),
  tuple: <const S extends readonly Shape<unknown>[]>(...of: S): Shape<ValuesOf<S>> => ({ kind: "tuple", of }),
  /** An object with these fields. Other fields are ignored. */
  record: <S extends Shapes>(fields: S): Shape<ValuesOf<S>> => ({ kind: "record", fields }),
  /** The value, or null. */
  nullable: <T>(of: Shape<T>): Shape<T | null> => ({ kind: "nullable", of }),
  /** An object whose field `tag` names the case, and so its other fields. */
  variant: <Tag extends string, Cases extends Record<string, Shapes>>(
    tag: Tag,
    cases: Cases,
  ): Shape<Variant<Tag, Cases>> => ({
    kind: "variant",
    tag,
    cases: Object.fromEntries(Object.entries(cases).map(([name, fields]) => [name, { kind: "record", fields }])),
  }),
};
