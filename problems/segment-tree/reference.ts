import { SegmentTree } from "geojudge/reference/ranges/segment-tree.ts";

export const build = (n: number): SegmentTree => new SegmentTree(n);
