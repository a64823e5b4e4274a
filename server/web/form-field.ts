import { type Attributes, element, escapeMarkup } from "../problems/figures/markup.ts";

export interface FieldOptions {
  name: string;
  hint?: string;
  /** The input's other attributes. */
  [attribute: string]: string | number | boolean | null | undefined;
}

/** A labelled input with its hint. */
export function formField(label: string, { hint, ...given }: FieldOptions): string {
  const id = String(given.id ?? given.name);
  const attributes: Attributes = { id, "aria-describedby": hint && `${id}-hint` };
  for (const [key, value] of Object.entries(given)) {
    if (value !== false && value !== null && value !== undefined) attributes[key] = value === true ? "" : String(value);
  }
  const input = element("input", attributes).replace(/<\/input>$/, "");
  const caption = element("label", { for: id }, escapeMarkup(label));
  const help = hint ? element("small", { id: `${id}-hint` }, escapeMarkup(hint)) : "";
  return given.type === "checkbox"
    ? element("div", { class: "field tick" }, input + caption + help)
    : element("div", { class: "field" }, caption + input + help);
}
