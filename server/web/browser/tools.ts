import type { Signature } from "../../../checkers/kit/definition.ts";
import type { Form } from "../../../checkers/kit/shape.ts";
import type { InputFile } from "../../model/report.ts";

/** Where a click fell: x, y, and the value for any further coordinates. */
export type Click = readonly [x: number, y: number, z: number];

/** One way to change an input on the canvas. A tool that needs no clicks acts as soon as it is chosen. */
export interface Tool {
  label: string;
  clicks: number;
  apply(input: InputFile, clicks: readonly Click[]): InputFile;
}

/** The forms (shapes of values) directly inside this one. A list counts at its minimum length. */
function partsOf(form: Form): readonly Form[] {
  if (form.kind === "tuple") return form.of;
  if (form.kind === "record") return Object.values(form.fields);
  if (form.kind === "nullable") return [form.of];
  if (form.kind === "variant") return Object.values(form.cases).slice(0, 1);
  return form.kind === "list" ? Array(Math.min(form.min, 100)).fill(form.of) : [];
}

const CLICKS: Partial<Record<Form["kind"], number>> = { coordinate: 1, point: 1, interval: 2, segment: 2, box: 2 };

const clicksFor = (form: Form): number =>
  CLICKS[form.kind] ?? partsOf(form).reduce((sum, part) => sum + clicksFor(part), 0);

/** Builds a value of the form. Coordinates come from `next`; other fields get a default, to be edited as text. */
function build(form: Form, next: () => Click): unknown {
  const position = (dimension: number): number[] => {
    const click = next();
    return Array.from({ length: dimension }, (_, axis) => click[Math.min(axis, 2)]);
  };
  const box = (dimension: number): number[] => {
    const [a, b] = [position(dimension), position(dimension)];
    return [Math.min, Math.max].flatMap((pick) => a.map((value, axis) => pick(value, b[axis])));
  };
  switch (form.kind) {
    case "coordinate":
      return next()[0];
    case "point":
      return position(form.dimension);
    case "segment":
      return [position(2), position(2)];
    case "interval":
      return box(1);
    case "box":
      return box(form.dimension);
    case "tuple":
    case "list":
      return partsOf(form).map((part) => build(part, next));
    case "record":
      return Object.fromEntries(Object.entries(form.fields).map(([name, field]) => [name, build(field, next)]));
    case "nullable":
      return build(form.of, next);
    case "variant": {
      const [[name, first]] = Object.entries(form.cases);
      return { [form.tag]: name, ...(build(first, next) as object) };
    }
    case "integer":
      return Math.max(form.min, Math.min(1, form.max));
    case "oneOf":
      return form.values[0];
    default:
      return { real: 1, index: 0, boolean: false, text: "", nothing: null }[form.kind];
  }
}

function valueFrom(form: Form, clicks: readonly Click[]): unknown {
  let used = 0;
  return build(form, () => clicks[used++] ?? [0, 0, 0]);
}

export const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** An input with nothing in its lists. */
export function emptyInput(signature: Signature): InputFile {
  const args = Object.values(signature.args).map((form) => (form.kind === "list" ? [] : valueFrom(form, [])));
  return signature.kind === "online" ? { args, calls: [] } : { args };
}

function argumentTools(signature: Signature, name: string, form: Form, index: number): Tool[] {
  const tool = (label: string, made: Form | undefined, change: (old: unknown[], value: unknown) => unknown): Tool => ({
    label,
    clicks: made ? clicksFor(made) : 0,
    apply(input, clicks) {
      const args = emptyInput(signature).args.map((blank, at) => input.args[at] ?? blank);
      return { ...input, args: args.with(index, change(asList(args[index]), made && valueFrom(made, clicks))) };
    },
  });
  if (form.kind !== "list") return clicksFor(form) > 0 ? [tool(`Set ${name}`, form, (_, value) => value)] : [];
  const item = form.of;
  if (item.kind === "list" && item.min < item.max && clicksFor(item.of) > 0) {
    return [
      tool(`Add to ${name}`, item.of, (old, value) => [...old.slice(0, -1), [...asList(old.at(-1)), value]]),
      tool(`Start the next of ${name}`, undefined, (old) => [...old, []]),
    ];
  }
  return clicksFor(item) > 0 ? [tool(`Add to ${name}`, item, (old, value) => [...old, value])] : [];
}

/** What clicks can add to a problem's input: a tool for each argument that has coordinates, and for each method. */
export function toolsFor(signature: Signature): Tool[] {
  const tools = Object.entries(signature.args).flatMap(([name, form], at) => argumentTools(signature, name, form, at));
  for (const [method, { args }] of signature.kind === "online" ? Object.entries(signature.methods) : []) {
    const form: Form = { kind: "tuple", of: args };
    tools.push({
      label: `Call ${method}`,
      clicks: clicksFor(form),
      apply: (input, clicks) => ({
        ...input,
        calls: [...(input.calls ?? []), [method, ...asList(valueFrom(form, clicks))]],
      }),
    });
  }
  return tools;
}
