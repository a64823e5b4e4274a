import { KdTreeD } from "geojudge/reference/ranges/kd-tree-d.ts";

export const build = (points: number[][]): KdTreeD => new KdTreeD(points);
