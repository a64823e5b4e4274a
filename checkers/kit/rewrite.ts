import type { Definition } from "./definition.ts";
import type { Call } from "./faults.ts";
import type { Form } from "./shape.ts";

/** Stands for a value that can't stay. The nearest list around it drops the element that holds it. */
export const DROP = Symbol("drop");

/** What to do with the parts of a value. Each part without a rule is copied. */
export interface Rewriter {
  /** `axis` is 0 for x and for positions on a line, 1 for y, and so on. */
  coordinate?(value: number, axis: number): number;
  index?(value: number, into: string): number | typeof DROP;
  integer?(value: number): number;
  /** Gets a list whose elements are already rewritten. */
  list?(items: unknown[]): unknown[];
}

const whole = (parts: unknown[]): unknown => (parts.includes(DROP) ? DROP : parts);

/** A copy of a value that has the form, changed by the rewriter. */
export function rewrite(form: Form, value: unknown, rules: Rewriter): unknown {
  const coordinates = (list: unknown, dimension: number): number[] =>
    (list as number[]).map((number, at) => rules.coordinate?.(number, at % dimension) ?? number);
  switch (form.kind) {
    case "integer":
      return rules.integer?.(value as number) ?? value;
    case "index":
      return rules.index?.(value as number, form.into) ?? value;
    case "coordinate":
      return coordinates([value], 1)[0];
    case "interval":
      return coordinates(value, 1);
    case "point":
    case "box":
      return coordinates(value, form.dimension);
    case "segment":
      return (value as unknown[]).map((end) => coordinates(end, 2));
    case "list": {
      const items = (value as unknown[]).map((item) => rewrite(form.of, item, rules)).filter((item) => item !== DROP);
      return rules.list?.(items) ?? items;
    }
    case "tuple":
      return whole(form.of.map((part, at) => rewrite(part, (value as unknown[])[at], rules)));
    case "record": {
      const record = { ...(value as Record<string, unknown>) };
      for (const name in form.fields) record[name] = rewrite(form.fields[name], record[name], rules);
      return Object.values(record).includes(DROP) ? DROP : record;
    }
    case "nullable":
      return value === null ? null : rewrite(form.of, value, rules);
    case "variant":
      return rewrite(form.cases[(value as Record<string, string>)[form.tag]], value, rules);
    default:
      return value;
  }
}

/** The same for a whole input, with its calls. Undefined if an argument itself had to be dropped. */
export function rewriteInput(
  definition: Definition,
  input: Record<string, unknown>,
  rules: Rewriter,
): Record<string, unknown> | undefined {
  const result = rewrite({ kind: "record", fields: definition.args }, input, rules);
  if (result === DROP) return undefined;
  if (definition.kind !== "online") return result as Record<string, unknown>;
  const calls = (input.calls as Call[]).flatMap(([method, ...args]) => {
    const rewritten = rewrite({ kind: "tuple", of: definition.methods[method].args }, args, rules);
    return rewritten === DROP ? [] : [[method, ...(rewritten as unknown[])]];
  });
  return { ...(result as Record<string, unknown>), calls };
}
