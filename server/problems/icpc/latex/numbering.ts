// The numbers of figures, tables and equations, and what a reference to each prints.

type FloatKind = "Figure" | "Table";

export const floatKindOf = (environment: string): FloatKind => (environment.includes("table") ? "Table" : "Figure");

/** What a `\label` names. */
export interface Target {
  kind: FloatKind | "Equation" | "Section" | "Item";
  /** Such as "2". A section has its heading in place of a number, since headings are shown unnumbered. */
  number: string;
  /** The letter of a subfigure or a subtable. */
  letter?: string;
}

export type Labels = ReadonlyMap<string, Target>;

interface Float {
  kind: FloatKind;
  /** The number that its caption has, or will get. */
  number: number;
  letters: number;
}

const letterAt = (index: number): string => String.fromCharCode(97 + (index % 26));

/** Counts as LaTeX does, through one document. */
export class Numbering {
  readonly labels = new Map<string, Target>();
  /** What a `\label` at this point would name. */
  current?: Target;
  readonly #counts = { Figure: 0, Table: 0, Equation: 0 };
  #float?: Float;
  #inSubfloat = false;

  label(name: string): void {
    if (this.current) this.labels.set(name.trim(), this.current);
  }

  /** Converts the body of an environment. As in LaTeX, a label after it names what was current before it. */
  scoped(target: Target | undefined, convert: () => string): string {
    const before = [this.current, this.#float, this.#inSubfloat] as const;
    this.current = target;
    const markdown = convert();
    [this.current, this.#float, this.#inSubfloat] = before;
    return markdown;
  }

  inFloat(kind: FloatKind, convert: () => string): string {
    const number = this.#counts[kind] + 1;
    return this.scoped({ kind, number: `${number}` }, () => {
      this.#float = { kind, number, letters: 0 };
      return convert();
    });
  }

  /** Converts a subfigure or a subtable. Labels in it name the letter that its caption will get. */
  inSubfloat(convert: () => string): string {
    const float = this.#openFloat();
    return this.scoped({ kind: float.kind, number: `${float.number}`, letter: letterAt(float.letters) }, () => {
      this.#inSubfloat = true;
      return convert();
    });
  }

  /** Numbers a caption, and returns the words before its text, such as "Figure 2: ". */
  caption(kind = this.#float?.kind ?? "Figure"): string {
    if (this.#inSubfloat) return this.subcaption();
    this.current = { kind, number: `${++this.#counts[kind]}` };
    return `${kind} ${this.current.number}: `;
  }

  /** The same for a subfigure: "(a) ". */
  subcaption(): string {
    const float = this.#openFloat();
    this.current = { kind: float.kind, number: `${float.number}`, letter: letterAt(float.letters++) };
    return `(${this.current.letter}) `;
  }

  nextEquation(): string {
    return `${++this.#counts.Equation}`;
  }

  /** A subfigure outside every figure belongs to the next one. */
  #openFloat(): Float {
    this.#float ??= { kind: "Figure", number: this.#counts.Figure + 1, letters: 0 };
    return this.#float;
  }
}

export const REFERENCE_COMMANDS = ["ref", "eqref", "subref", "autoref", "cref", "Cref"];

function referenceTo({ kind, number, letter = "" }: Target, command: string): string {
  if (command === "ref") return number + letter;
  if (command === "subref") return letter || number;
  const shown = command === "eqref" || kind === "Equation" ? `(${number}${letter})` : number + letter;
  return command === "eqref" ? shown : `${kind}\u00a0${shown}`;
}

/** The plain text of a command such as `\ref`. `\cref` may name several labels. Undefined if one is unknown. */
export function referenceText(command: string, argument: string, labels: Labels): string | undefined {
  const names = /^cref$/i.test(command) ? argument.split(",") : [argument];
  const targets = names.flatMap((name) => labels.get(name.trim()) ?? []);
  return targets.length === names.length ? targets.map((each) => referenceTo(each, command)).join(", ") : undefined;
}
