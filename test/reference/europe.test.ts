import { polygonContains } from "d3-polygon";
import { feature } from "topojson-client";
import { expect, it } from "vitest";
import { Random, times } from "../../generators/random.ts";
import data from "../../problems/point-location/europe.json" with { type: "json" };
import { CAPITALS, europe, onTheMap } from "../../problems/point-location/europe.ts";
import { faceLocator } from "../../reference/location/point-location.ts";
import { atlas, deriveEurope } from "../data/derive-europe.ts";

const { points, halfEdges, faces } = europe();
const { locate } = faceLocator(points, halfEdges, faces);

/** By Natural Earth's names. */
const COUNTRIES = {
  Amsterdam: "Netherlands",
  "Andorra la Vella": "Andorra",
  Ankara: "Turkey",
  Athens: "Greece",
  Belgrade: "Serbia",
  Berlin: "Germany",
  Bern: "Switzerland",
  Bratislava: "Slovakia",
  Brussels: "Belgium",
  Bucharest: "Romania",
  Budapest: "Hungary",
  Chisinau: "Moldova",
  Copenhagen: "Denmark",
  Dublin: "Ireland",
  Helsinki: "Finland",
  Kyiv: "Ukraine",
  Lisbon: "Portugal",
  Ljubljana: "Slovenia",
  London: "United Kingdom",
  Luxembourg: "Luxembourg",
  Madrid: "Spain",
  Minsk: "Belarus",
  Monaco: "Monaco",
  Moscow: "Russia",
  Nicosia: "Cyprus",
  Oslo: "Norway",
  Paris: "France",
  Podgorica: "Montenegro",
  Prague: "Czechia",
  Pristina: "Kosovo",
  Reykjavik: "Iceland",
  Riga: "Latvia",
  Rome: "Italy",
  "San Marino": "San Marino",
  Sarajevo: "Bosnia and Herz.",
  Skopje: "Macedonia",
  Sofia: "Bulgaria",
  Stockholm: "Sweden",
  Tallinn: "Estonia",
  Tbilisi: "Georgia",
  Tirana: "Albania",
  Vaduz: "Liechtenstein",
  Valletta: "Malta",
  "Vatican City": "Vatican",
  Vienna: "Austria",
  Vilnius: "Lithuania",
  Warsaw: "Poland",
  Yerevan: "Armenia",
  Zagreb: "Croatia",
};

const countries = feature(atlas, atlas.objects.countries).features.flatMap(({ geometry, properties }) =>
  (geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates).map((rings) => ({
    rings,
    ...properties,
  })),
);

/** Polygon by polygon, in degrees, by other programs. */
const countryAt = (place) =>
  countries.find(({ rings }) => rings.filter((ring) => polygonContains(ring, place)).length % 2 === 1)?.name ?? "sea";

it("is what its script derives from the atlas", () => {
  expect(data).toEqual(deriveEurope());
});

/** At 1:50m a coast or a border can be a few kilometres out, and these city centres fall on its other side. */
const OFF_BY_A_LITTLE = ["Copenhagen", "Lisbon", "Monaco", "Nicosia", "Stockholm", "Vatican City"];

it("names the country of each capital that the atlas draws in its country", () => {
  const cities = Object.keys(CAPITALS).filter((city) => !OFF_BY_A_LITTLE.includes(city));
  expect(cities).toHaveLength(43);
  expect(cities.map((city) => locate(onTheMap(...CAPITALS[city])))).toEqual(cities.map((city) => COUNTRIES[city]));
});

it.each(OFF_BY_A_LITTLE)("follows the atlas at %s, and finds its country close by", (city) => {
  const [x, y] = onTheMap(...CAPITALS[city]);
  expect(countryAt(CAPITALS[city])).not.toBe(COUNTRIES[city]);
  expect(locate([x, y])).toBe(countryAt(CAPITALS[city]));
  // A unit is at most 0.33 km wide and 0.2 km high, so these places are within 4 km.
  const nearby = times(21 * 21, (at) => [x + (at % 21) - 10, y + Math.floor(at / 21) - 10]);
  expect(nearby.map(locate)).toContain(COUNTRIES[city]);
});

it("knows holes, islands, the sea and the outside", () => {
  const holesOfItaly = faces
    .filter(({ name }) => name === "Italy")
    .flatMap(({ holes }) => holes.map((halfEdge) => faces[halfEdges[halfEdge ^ 1].face].name));
  expect(holesOfItaly.sort()).toEqual(["San Marino", "Vatican"]);
  const places = [
    [9.1, 42.2],
    [14, 37.5],
    [20.5, 54.7],
    [3, 56],
    [-74, 40.7],
  ];
  expect(places.map((place) => locate(onTheMap(...place)))).toEqual([
    "France",
    "Italy",
    "Russia",
    "sea",
    "off the map",
  ]);
});

it("agrees with the atlas's own polygons at random places", () => {
  const random = new Random("europe");
  const places = times(400, () => onTheMap(-10 + 50 * random.real(), 36 + 28 * random.real()));
  const inDegrees = (place) => place.map((units, axis) => data.origin[axis] + units * data.degreesPerUnit[axis]);
  expect(places.map(locate)).toEqual(places.map(inDegrees).map(countryAt));
});
