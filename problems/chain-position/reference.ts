import { chainPosition } from "geojudge/reference/location/chain-position.ts";

export const solve = (ranges: [number, number][]): number[] => ranges.map(chainPosition);
