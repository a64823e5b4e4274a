// The solvers' library: the one module that a submission may import, as "geojudge".
export { Heap } from "./heap.ts";
export { inCircle, orient2d, orient3d } from "./predicates.ts";
export { SortedSet } from "./sorted-set.ts";
export type { Compare, Point, Point3, Rect, Segment, Sign, Triangle } from "./types.ts";
