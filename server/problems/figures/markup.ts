const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

export const escapeMarkup = (text: string): string => text.replace(/[&<>"']/g, (character) => ENTITIES[character]);

export type Attributes = Record<string, string | number | undefined>;

/** A tenth of a pixel is as exact as a drawing needs to be. */
export const pixels = (value: number): number => Math.round(value * 10) / 10;

/** An SVG or HTML element. Attributes are escaped here; `content` must already be markup. */
export function element(name: string, attributes: Attributes, content = ""): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [` ${key}="${typeof value === "number" ? pixels(value) : escapeMarkup(value)}"`],
  );
  return `<${name}${written.join("")}>${content}</${name}>`;
}

/** A place in the picture, from its top left corner. */
export type Pixel = readonly [x: number, y: number];

export const pathThrough = (points: readonly Pixel[]): string =>
  points.map(([x, y], index) => `${index === 0 ? "M" : "L"}${pixels(x)} ${pixels(y)}`).join("");

export const textAt = ([x, y]: Pixel, text: string, attributes: Attributes = {}): string =>
  element("text", { x, y, ...attributes }, escapeMarkup(text));
