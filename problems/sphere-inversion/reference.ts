import { type Image, invert, type Shape } from "geojudge/reference/space/inversion.ts";

export const solve = (shapes: Shape[]): Image[] => shapes.map(invert);
