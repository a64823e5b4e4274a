// The real map of Europe. test/data/derive-europe.ts makes europe.json, which names its source.
import type { Point, Segment } from "geojudge";
import type { NamedMap } from "geojudge/checkers/location/named-map.ts";
import { namedMap } from "geojudge/generators/location/named-maps.ts";
import { pairs } from "geojudge/generators/sweeps/notation.ts";
import { draw, type Figure } from "geojudge/problem";
import { faceLocator } from "geojudge/reference/location/point-location.ts";
import { graphOfSegments } from "geojudge/reference/subdivisions/graph.ts";
import data from "./europe.json" with { type: "json" };

/** The first point, then the step to each next one. */
function decode(steps: string): Point[] {
  let [x, y] = [0, 0];
  return pairs(steps).map(([dx, dy]) => {
    [x, y] = [x + dx, y + dy];
    return [x, y];
  });
}

export function europe(): NamedMap {
  const segments: Segment[] = [];
  const names: string[] = [];
  for (const [left, right, steps] of data.borders) {
    const path = decode(steps);
    for (let at = 1; at < path.length; at++) {
      segments.push([path[at - 1], path[at]]);
      names.push(left, right);
    }
  }
  return namedMap(graphOfSegments(segments), (_, halfEdge) => names[halfEdge]);
}

/** The nearest grid point to a place given in degrees east and north. */
export function onTheMap(longitude: number, latitude: number): Point {
  const [x, y] = [longitude, latitude].map((degrees, axis) =>
    Math.round((degrees - data.origin[axis]) / data.degreesPerUnit[axis]),
  );
  return [x, y];
}

/** Degrees east and north. */
export const CAPITALS: Readonly<Record<string, Point>> = {
  Amsterdam: [4.9, 52.37],
  "Andorra la Vella": [1.52, 42.51],
  Ankara: [32.85, 39.93],
  Athens: [23.73, 37.98],
  Belgrade: [20.46, 44.82],
  Berlin: [13.4, 52.52],
  Bern: [7.45, 46.95],
  Bratislava: [17.11, 48.15],
  Brussels: [4.35, 50.85],
  Bucharest: [26.1, 44.43],
  Budapest: [19.04, 47.5],
  Chisinau: [28.83, 47.02],
  Copenhagen: [12.57, 55.68],
  Dublin: [-6.26, 53.35],
  Helsinki: [24.94, 60.17],
  Kyiv: [30.52, 50.45],
  Lisbon: [-9.14, 38.72],
  Ljubljana: [14.51, 46.05],
  London: [-0.13, 51.51],
  Luxembourg: [6.13, 49.61],
  Madrid: [-3.7, 40.42],
  Minsk: [27.56, 53.9],
  Monaco: [7.42, 43.74],
  Moscow: [37.62, 55.76],
  Nicosia: [33.37, 35.17],
  Oslo: [10.75, 59.91],
  Paris: [2.35, 48.86],
  Podgorica: [19.26, 42.44],
  Prague: [14.42, 50.09],
  Pristina: [21.17, 42.66],
  Reykjavik: [-21.94, 64.15],
  Riga: [24.11, 56.95],
  Rome: [12.5, 41.9],
  "San Marino": [12.45, 43.94],
  Sarajevo: [18.41, 43.86],
  Skopje: [21.43, 42],
  Sofia: [23.32, 42.7],
  Stockholm: [18.07, 59.33],
  Tallinn: [24.75, 59.44],
  Tbilisi: [44.79, 41.72],
  Tirana: [19.82, 41.33],
  Vaduz: [9.52, 47.14],
  Valletta: [14.51, 35.9],
  "Vatican City": [12.453, 41.903],
  Vienna: [16.37, 48.21],
  Vilnius: [25.28, 54.69],
  Warsaw: [21.01, 52.23],
  Yerevan: [44.51, 40.18],
  Zagreb: [15.98, 45.81],
};

/** The borders through every fourth of their points, and what the reference says of some cities. */
export function drawEurope(cities: readonly string[]): Figure {
  const { points, halfEdges, faces } = europe();
  const { locate } = faceLocator(points, halfEdges, faces);
  const borders = data.borders.map(([, , steps]) =>
    draw.path(decode(steps).filter((_, at, path) => at % 4 === 0 || at === path.length - 1)),
  );
  const places = cities.map((city) => onTheMap(...CAPITALS[city]));
  return [draw.diagram([0, 0]), ...borders, ...places.map((place) => draw.point(place, "query", locate(place)))];
}
