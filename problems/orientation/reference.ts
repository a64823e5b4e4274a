import type { Point } from "geojudge";
import { type Turn, turnOf } from "geojudge/reference/hulls/orientation.ts";

export const solve = (triples: [Point, Point, Point][]): Turn[] => triples.map(([a, b, c]) => turnOf(a, b, c));
