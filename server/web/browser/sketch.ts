import type { Signature } from "../../../checkers/kit/definition.ts";
import { draw, type Figure, type Position, type Role } from "../../../checkers/kit/figure.ts";
import type { Form } from "../../../checkers/kit/shape.ts";
import type { InputFile } from "../../model/report.ts";
import { asList } from "./tools.ts";

/** Lists of points with such names are outlines, in which the order matters. */
const OUTLINE = /polygon|ring|hole|outer|boundary|corners/i;

const areNumbers = (value: unknown, count: number): value is number[] =>
  Array.isArray(value) &&
  value.length === count &&
  value.every((each) => typeof each === "number" && Math.abs(each) < 1e18);

function sketchValue(form: Form, value: unknown, role: Role, name: string, index?: number): Figure {
  const inner = (part: Form | undefined, of: unknown, at = index): Figure =>
    part ? sketchValue(part, of, role, name, at) : [];
  const [first, second] = asList(value);
  switch (form.kind) {
    case "coordinate":
      return areNumbers([value], 1) ? [draw.point([value as number, 0], role, index)] : [];
    case "point":
      return areNumbers(value, form.dimension) ? [draw.point([value[0], value[1] ?? 0], role, index)] : [];
    case "interval":
    case "segment": {
      // Intervals are stacked above the line, so that those which overlap can be told apart.
      const ends = [first, second].map((end) => (form.kind === "segment" ? end : [end, 1 + ((index ?? 0) % 4)]));
      if (!ends.every((end) => areNumbers(end, 2))) return [];
      return [draw.segment(ends[0], ends[1], role, index), ...ends.map((end) => draw.point(end, role))];
    }
    case "box": {
      const { dimension } = form;
      if (dimension === 1) return inner({ kind: "interval", limit: form.limit }, value);
      if (!areNumbers(value, 2 * dimension)) return [];
      return [draw.rect([value[0], value[1], value[dimension], value[dimension + 1]], role, index)];
    }
    case "list": {
      const marks = asList(value).flatMap((item, at) => inner(form.of, item, at));
      if (form.of.kind !== "point" || (form.min < 3 && !OUTLINE.test(name))) return marks;
      const corners = marks.flatMap((mark): Position[] => ("at" in mark ? [mark.at] : []));
      return [draw.polygon(corners, "guide"), ...marks];
    }
    case "tuple":
      return form.of.flatMap((part, at) => inner(part, asList(value)[at]));
    case "record":
      return Object.entries(form.fields).flatMap(([field, part]) => inner(part, Object(value)[field]));
    case "nullable":
      return inner(form.of, value);
    case "variant":
      return inner(form.cases[Object(value)[form.tag]], value);
    default:
      return [];
  }
}

/** A plain drawing of an input from its forms alone, seen from above. Whatever doesn't fit its form is left out. */
export function sketchInput(signature: Signature, { args, calls = [] }: InputFile): Figure {
  const marks = Object.entries(signature.args).flatMap(([name, form], at) => {
    const role = form.kind === "list" ? "input" : "query";
    return sketchValue(form, args[at], role, name).map((mark) =>
      at > 0 && role === "input" ? { ...mark, tone: at } : mark,
    );
  });
  const methods = new Map(signature.kind === "online" ? Object.entries(signature.methods) : []);
  const called = calls.flatMap(([method, ...values], index) =>
    sketchValue({ kind: "tuple", of: methods.get(method)?.args ?? [] }, values, "query", "", index),
  );
  return [...marks, ...called.map((mark) => ({ ...mark, label: mark.label && `call ${mark.label}` }))];
}

/** The most coordinates that any position in the problem's input has: 0 if it has no positions. */
export function dimensionOf(signature: Signature): number {
  const of = (form: Form): number => {
    if ("dimension" in form) return form.dimension;
    if ("limit" in form) return form.kind === "segment" ? 2 : 1;
    const parts =
      "of" in form
        ? [form.of].flat()
        : Object.values("fields" in form ? form.fields : "cases" in form ? form.cases : {});
    return Math.max(0, ...parts.map(of));
  };
  const methods = signature.kind === "online" ? Object.values(signature.methods) : [];
  return Math.max(0, ...[...Object.values(signature.args), ...methods.flatMap(({ args }) => args)].map(of));
}
