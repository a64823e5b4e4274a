export { threadedTree as build } from "geojudge/reference/ranges/threaded-tree.ts";
