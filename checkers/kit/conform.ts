import { preview } from "./faults.ts";
import type { Form } from "./shape.ts";

/** The input's arguments by name: an index is checked against the list that it points into. */
type Scope = Readonly<Record<string, unknown>>;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const expected = (what: string, value: unknown): string =>
  ` should be ${what}, but is ${value === null ? "nothing (null or undefined)" : value === undefined ? "missing" : preview(value)}`;

function integerProblem(value: unknown, min: number, max: number, what = "an integer"): string | undefined {
  if (!Number.isInteger(value)) return expected(what, value);
  if ((value as number) < min || (value as number) > max) return expected(`${what} from ${min} to ${max}`, value);
}

function firstProblem(
  values: unknown[],
  problemOf: (value: unknown, index: number) => string | undefined,
): string | undefined {
  for (let index = 0; index < values.length; index++) {
    const problem = problemOf(values[index], index);
    if (problem) return `[${index}]${problem}`;
  }
}

function coordinatesProblem(value: unknown, count: number, limit: number, what: string): string | undefined {
  if (!Array.isArray(value) || value.length !== count) return expected(`${what} of ${count} integers`, value);
  return firstProblem(value, (coordinate) => integerProblem(coordinate, -limit, limit));
}

function boxProblem(value: unknown, dimension: number, limit: number): string | undefined {
  const problem = coordinatesProblem(value, 2 * dimension, limit, dimension === 1 ? "an interval" : "a list");
  if (problem) return problem;
  const box = value as number[];
  for (let axis = 0; axis < dimension; axis++) {
    if (box[axis] > box[axis + dimension]) return `, ${preview(box)}, has a low end above its high end`;
  }
}

function listProblem(form: Form & { kind: "list" }, value: unknown, scope: Scope): string | undefined {
  if (!Array.isArray(value)) return expected("an array", value);
  if (value.length < form.min) return ` has ${value.length} elements, but needs at least ${form.min}`;
  if (value.length > form.max) return ` has ${value.length} elements, but may have at most ${form.max}`;
  return firstProblem(value, (item) => misfit(form.of, item, scope));
}

function recordProblem(fields: Readonly<Record<string, Form>>, value: unknown, scope: Scope): string | undefined {
  if (!isRecord(value)) return expected(`an object with ${Object.keys(fields).join(", ")}`, value);
  for (const name in fields) {
    const problem = misfit(fields[name], value[name], scope);
    if (problem) return `.${name}${problem}`;
  }
}

/** Why a value doesn't have the form, as words that follow its name: "[3] should be an integer, but is 2.5". */
export function misfit(form: Form, value: unknown, scope: Scope): string | undefined {
  switch (form.kind) {
    case "nothing":
      return undefined;
    case "integer":
      return integerProblem(value, form.min, form.max);
    case "coordinate":
      return integerProblem(value, -form.limit, form.limit);
    case "index": {
      const list = scope[form.into];
      if (!Array.isArray(list)) throw new Error(`shape.index("${form.into}") names no list among the arguments.`);
      return integerProblem(value, 0, list.length - 1, "an index");
    }
    case "real":
      return Number.isFinite(value) ? undefined : expected("a number", value);
    case "boolean":
      return typeof value === "boolean" ? undefined : expected("true or false", value);
    case "text":
      if (typeof value === "string" && value.length <= form.maxLength) return undefined;
      return expected(`a string of at most ${form.maxLength} characters`, value);
    case "oneOf":
      if (form.values.includes(value as string)) return undefined;
      return expected(form.values.map(preview).join(" or "), value);
    case "point":
      return coordinatesProblem(value, form.dimension, form.limit, "a point");
    case "interval":
      return boxProblem(value, 1, form.limit);
    case "box":
      return boxProblem(value, form.dimension, form.limit);
    case "segment":
      if (!Array.isArray(value) || value.length !== 2) return expected("a segment of two points", value);
      return firstProblem(value, (end) => coordinatesProblem(end, 2, form.limit, "a point"));
    case "list":
      return listProblem(form, value, scope);
    case "tuple":
      if (!Array.isArray(value) || value.length !== form.of.length) {
        return expected(`an array of ${form.of.length} elements`, value);
      }
      return firstProblem(value, (item, index) => misfit(form.of[index], item, scope));
    case "record":
      return recordProblem(form.fields, value, scope);
    case "nullable":
      return value === null ? undefined : misfit(form.of, value, scope);
    case "variant":
      return (
        recordProblem({ [form.tag]: { kind: "oneOf", values: Object.keys(form.cases) } }, value, scope) ??
        misfit(form.cases[(value as Record<string, string>)[form.tag]], value, scope)
      );
  }
}
