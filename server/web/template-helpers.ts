import Handlebars, { type HelperOptions, type SafeString } from "handlebars";
import { localTime, showTime } from "../classroom/times.ts";
import type { Verdict } from "../model/report.ts";
import { element, escapeMarkup } from "../problems/figures/markup.ts";
import { type FieldOptions, formField } from "./form-field.ts";
import { ORIGINAL_FIELD } from "./stale-form.ts";
import { showCount, showNumber, VERDICT_NAMES } from "./wording.ts";

const markup = (html: string): SafeString => new Handlebars.SafeString(html);

const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

const zoneOf = ({ data }: HelperOptions): string => data.root.course.timeZone;

/** Handlebars passes each helper its options after the template's own arguments. */
export const HELPERS = {
  eq: (a: unknown, b: unknown): boolean => a === b,
  has: isGiven,
  or: (a: unknown, b: unknown): unknown => a || b,
  choose: (condition: unknown, a: unknown, b: unknown): unknown => (condition ? a : b),
  join: (...parts: unknown[]): string => parts.slice(0, -1).join(""),
  number: showNumber,
  count: showCount,
  /** Hundredths of a point, as points. */
  score: (hundredths: number | null): string => (hundredths === null ? "–" : String(hundredths / 100)),
  segment: (text: string): string => encodeURIComponent(text),
  json: (value: unknown): string | undefined => JSON.stringify(value),
  verdictName: (verdict: Verdict): string => VERDICT_NAMES[verdict],
  /** The browser rewrites this in the reader's own time zone. */
  time(milliseconds: number): SafeString {
    const datetime = new Date(milliseconds).toISOString();
    return markup(element("time", { datetime }, `${datetime.slice(0, 16).replace("T", " ")} UTC`));
  },
  /** In the time zone of the page's course, like the next. */
  when: (milliseconds: number, options: HelperOptions): string => showTime(milliseconds, zoneOf(options)),
  localTime: (milliseconds: number | undefined, options: HelperOptions): string =>
    milliseconds === undefined ? "" : localTime(milliseconds, zoneOf(options)),
  field: (label: string, { hash }: HelperOptions): SafeString => markup(formField(label, hash as FieldOptions)),
  /** The hidden field that `refuseStaleForm` reads. It takes the stored values as an object, or as name=value pairs. */
  originalValues(...given: unknown[]): SafeString {
    const { hash } = given.pop() as HelperOptions;
    const value = escapeMarkup(JSON.stringify({ ...(given[0] as object), ...hash }));
    return markup(`<input type="hidden" name="${ORIGINAL_FIELD}" value="${value}">`);
  },
  /**
   * A link to the path that the segments make, marked if the page is there, or under one of a section's tabs.
   * `also` lists other parts of the section that count as this tab's.
   */
  tab(label: string, ...rest: unknown[]): SafeString {
    const { data, hash } = rest.pop() as HelperOptions;
    const [href, path]: string[] = [rest.join("/"), data.root.path];
    const parts: unknown[] = [...rest.slice(2), ...(hash.also?.split(" ") ?? [])];
    const current = path === href || parts.some((part) => `${path}/`.startsWith(`${rest[0]}/${rest[1]}/${part}/`));
    return markup(element("a", { href, "aria-current": current ? "page" : undefined }, escapeMarkup(label)));
  },
};
