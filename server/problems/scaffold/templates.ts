import { fileURLToPath } from "node:url";
import type { Kind, Problem } from "../../model/problem.ts";
import { loadProblem } from "../catalogue/load.ts";

/** What a new problem can start from, and how each is described to its author. */
export const TEMPLATES: Readonly<Record<Kind, string>> = {
  batch: "Batch: solutions export solve",
  online: "Online: solutions export build, and answer calls",
  stdio: "Standard input: solutions read and print text",
};

export const isTemplate = (name: string): name is Kind => Object.hasOwn(TEMPLATES, name);

/** A small problem that passes verification as it stands. */
export const templateOf = (kind: Kind): Problem =>
  loadProblem(fileURLToPath(new URL(`templates/${kind}`, import.meta.url)));
