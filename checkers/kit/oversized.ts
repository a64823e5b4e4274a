// When growth is in doubt, the judge climbs a ladder past the problem's limits on size.
import type { Definition } from "./definition.ts";

/** A copy of a form, or of anything that holds forms, with no upper limit on lists and counts. Coordinates keep theirs. */
function lifted<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(lifted) as T;
  const copy = Object.fromEntries(Object.entries(value).map(([name, part]) => [name, lifted(part)]));
  return (copy.kind === "list" || copy.kind === "integer" ? { ...copy, max: Number.MAX_SAFE_INTEGER } : copy) as T;
}

/** The same problem, with every promise but its limits on size. */
export function oversized(definition: Definition): Definition {
  const common = {
    args: lifted(definition.args),
    validate: (input) => definition.validate?.(input, true),
  } satisfies Partial<Definition>;
  return definition.kind === "online"
    ? { ...definition, ...common, methods: lifted(definition.methods), maxCalls: Infinity }
    : { ...definition, ...common, answer: lifted(definition.answer) };
}
