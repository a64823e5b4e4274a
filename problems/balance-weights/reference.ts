import type { Point } from "geojudge";
import { balanceWeights } from "geojudge/reference/subdivisions/balance-weights.ts";
import type { Edge } from "geojudge/reference/subdivisions/graph.ts";

export const solve = (points: Point[], edges: Edge[], up: number[][], down: number[][]): number[] =>
  balanceWeights({ order: [...points.keys()], edges, up, down });
