import { DateTime, IANAZone } from "luxon";
import { clip } from "../model/text/clip.ts";
import { ClassroomError } from "./errors.ts";

const FIELD_FORMAT = "yyyy-MM-dd'T'HH:mm";

export function checkZone(given: string): string {
  const zone = given.trim();
  if (IANAZone.isValidZone(zone)) return zone;
  throw new ClassroomError(`"${clip(zone, 60)}" is not a time zone. Choose one such as Europe/Prague.`);
}

/** The moment at which clocks in the zone show this time. Where they show it twice, the later one. */
export function parseLocalTime(given: string, zone: string, what: string): number {
  const text = given.trim().replace(" ", "T");
  const time = DateTime.fromFormat(text, FIELD_FORMAT, { zone });
  if (!time.isValid) throw new ClassroomError(`${what} needs a date and a time, such as 2030-03-24 23:59.`);
  if (time.toFormat(FIELD_FORMAT) !== text && !text.endsWith("T24:00")) {
    throw new ClassroomError(`${what}, ${text.replace("T", " ")}, doesn't exist in ${zone}: the clocks skip it.`);
  }
  return Math.max(...time.getPossibleOffsets().map((each) => each.toMillis()));
}

/** As a form's field holds it. */
export const localTime = (milliseconds: number, zone: string): string =>
  DateTime.fromMillis(milliseconds, { zone }).toFormat(FIELD_FORMAT);

/** "Sun 24 Mar 2030, 23:59 CET". */
export const showTime = (milliseconds: number, zone: string): string =>
  DateTime.fromMillis(milliseconds, { zone, locale: "en-GB" }).toFormat("ccc d LLL yyyy, HH:mm ZZZZ");
