// An assignment's terms as the fields of a form, and back.
import { type Assignment, freezeHasBegun, type LateStep, MINUTE_MS, type Terms } from "../model/assignment.ts";
import { ClassroomError } from "./errors.ts";
import { checkLine } from "./text.ts";
import { localTime, parseLocalTime, showTime } from "./times.ts";

export const TERMS_LIMITS = { title: 100, notes: 5000, problems: 60, points: 1000, lateSteps: 10, lateHours: 8760 };

export type Fields = Readonly<Record<string, string | undefined>>;

function wholeNumber(given: string | undefined, what: string, least: number, most: number): number {
  const text = given?.trim() ?? "";
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new ClassroomError(`${what} must be a whole number from ${least} to ${most}.`);
}

function lateStepsOf(fields: Fields): LateStep[] {
  const steps: LateStep[] = [];
  for (let row = 1; row <= TERMS_LIMITS.lateSteps; row++) {
    const [hours, percent] = [fields[`hours:${row}`], fields[`percent:${row}`]];
    if (!hours && !percent) continue;
    steps.push({
      hours: wholeNumber(hours, `The hours of late step ${row}`, 1, TERMS_LIMITS.lateHours),
      percent: wholeNumber(percent, `The penalty of late step ${row}`, 0, 100),
    });
  }
  steps.sort((a, b) => a.hours - b.hours);
  if (steps.slice(1).some(({ hours, percent }, at) => hours === steps[at].hours || percent < steps[at].percent)) {
    throw new ClassroomError("Each late step needs more hours than the one before it, and no smaller a penalty.");
  }
  return steps;
}

function problemsOf(fields: Fields, choices: readonly string[], scored: boolean): Terms["problems"] {
  const chosen = choices.filter((id) => fields[`use:${id}`]);
  if (chosen.length === 0 || chosen.length > TERMS_LIMITS.problems) {
    throw new ClassroomError(`Choose from 1 to ${TERMS_LIMITS.problems} problems.`);
  }
  return chosen.map((id) => ({
    id,
    points: scored ? wholeNumber(fields[`points:${id}`], `The points for ${id}`, 0, TERMS_LIMITS.points) : 0,
  }));
}

/**
 * When a contest freezes. Until the freeze begins it is so many minutes before the end. After that it stays where it is,
 * and once the contest is unfrozen, only a field of its own sets another.
 */
function freezeOf(
  fields: Fields,
  zone: string,
  { opensAt, dueAt }: Pick<Terms, "opensAt" | "dueAt">,
  old?: Assignment,
): number | null {
  const timeIn = (name: string): number | null => {
    const minutes = wholeNumber(
      fields[name] || "0",
      "The freeze, in minutes,",
      0,
      Math.floor((dueAt - opensAt) / MINUTE_MS),
    );
    return minutes > 0 ? dueAt - minutes * MINUTE_MS : null;
  };
  const now = Date.now();
  if (!old || old.freezesAt === null || !freezeHasBegun(old, now)) return timeIn("frozenMinutes");
  if (old.unfrozen) {
    const again = timeIn("freezeAgainMinutes");
    if (again === null || again > now) return again ?? old.freezesAt;
    throw new ClassroomError(`A new freeze must begin in the future, and this one would on ${showTime(again, zone)}.`);
  }
  if (opensAt <= old.freezesAt) return old.freezesAt;
  throw new ClassroomError(
    `The board froze on ${showTime(old.freezesAt, zone)}, so the contest can't start after that. Unfreeze it first, on the board.`,
  );
}

/** `choices` are the ids of the problems that may be set, in order. `old` is the assignment that the form edits. */
export function termsFrom(
  kind: Terms["kind"],
  fields: Fields,
  zone: string,
  choices: readonly string[],
  old?: Assignment,
): Terms {
  const scored = kind === "assignment";
  const title = checkLine(fields.title ?? "", "The title", TERMS_LIMITS.title);
  const notes = (fields.notes ?? "").replaceAll("\r\n", "\n").trim();
  if (notes.length > TERMS_LIMITS.notes) {
    throw new ClassroomError(`The notes have at most ${TERMS_LIMITS.notes} characters.`);
  }
  const [start, end] = scored ? ["opening time", "deadline"] : ["start", "end"];
  const opensAt = parseLocalTime(fields.opensAt ?? "", zone, `The ${start}`);
  const dueAt = parseLocalTime(fields.dueAt ?? "", zone, `The ${end}`);
  if (dueAt <= opensAt) throw new ClassroomError(`The ${end} must come after the ${start}.`);
  return {
    kind,
    title,
    notes,
    opensAt,
    dueAt,
    late: scored ? lateStepsOf(fields) : [],
    slowCredit: scored ? wholeNumber(fields.slowCredit || "0", "The credit for right but too slow", 0, 100) : 0,
    freezesAt: scored ? null : freezeOf(fields, zone, { opensAt, dueAt }, old),
    counterexamples: Boolean(fields.counterexamples),
    editorials: Boolean(fields.editorials),
    secret: Boolean(fields.secret),
    problems: problemsOf(fields, choices, scored),
  };
}

/** `freeze` is no field of the form. It tells a form that was opened earlier that the freeze has begun or ended since. */
function freezeFields(contest: Assignment): Fields {
  if (freezeHasBegun(contest, Date.now())) return { freeze: contest.unfrozen ? "over" : "under way" };
  const frozenMinutes = String((contest.dueAt - (contest.freezesAt ?? contest.dueAt)) / MINUTE_MS);
  return { freeze: "not begun", frozenMinutes };
}

export function fieldsFrom(terms: Assignment, zone: string): Fields {
  const tick = (on: boolean): string | undefined => (on ? "on" : undefined);
  const fields: Record<string, string | undefined> = {
    timeZone: zone,
    title: terms.title,
    notes: terms.notes,
    opensAt: localTime(terms.opensAt, zone),
    dueAt: localTime(terms.dueAt, zone),
    slowCredit: String(terms.slowCredit),
    ...freezeFields(terms),
    counterexamples: tick(terms.counterexamples),
    editorials: tick(terms.editorials),
    secret: tick(terms.secret),
  };
  for (const [index, { hours, percent }] of terms.late.entries()) {
    Object.assign(fields, { [`hours:${index + 1}`]: String(hours), [`percent:${index + 1}`]: String(percent) });
  }
  for (const { id, points } of terms.problems) {
    Object.assign(fields, { [`use:${id}`]: "on", [`points:${id}`]: String(points) });
  }
  return fields;
}

/** What messages call each field of the form. `problems` are those that it offers, and `stored` is from `fieldsFrom`. */
export function fieldLabels(
  kind: Terms["kind"],
  problems: readonly { id: string; title: string }[],
  stored: Fields,
): Fields {
  const labels: Record<string, string> = {
    timeZone: "The course's time zone",
    title: "The title",
    notes: "The text of the notes",
    opensAt: kind === "contest" ? "The start" : "The opening time",
    dueAt: kind === "contest" ? "The end" : "The deadline",
    slowCredit: "The credit for right but too slow",
    freeze: "The freeze",
    counterexamples: "Show counterexamples",
    editorials: "Open editorials",
    secret: "Keep its problems secret",
  };
  if (stored.frozenMinutes !== undefined) labels.frozenMinutes = "The length of the freeze";
  for (let row = 1; row <= TERMS_LIMITS.lateSteps; row++) {
    labels[`hours:${row}`] = `The length of late step ${row}`;
    labels[`percent:${row}`] = `The penalty of late step ${row}`;
  }
  for (const { id, title } of problems) {
    labels[`use:${id}`] = `${title} (${id})`;
    if (kind === "assignment") labels[`points:${id}`] = `The number of points for ${title} (${id})`;
  }
  return labels;
}

/** The form posts points for every problem on offer. This keeps those of the ticked problems. */
export const withoutUnusedPoints = (fields: Fields): Fields =>
  Object.fromEntries(
    Object.entries(fields).filter(([name]) => !name.startsWith("points:") || fields[name.replace("points:", "use:")]),
  );
