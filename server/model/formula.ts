import type { Parameters } from "../../checkers/kit/definition.ts";

/** A bound such as "(n + k) log n", "sqrt(n) + k" or "n^(1 - 1/d)". */
export interface Formula {
  value(parameters: Parameters): number;
  /** The highest power of a logarithm in any term. */
  logPower: number;
  /** The value, if the formula is a plain number. */
  constant?: number;
}

export class FormulaError extends Error {}

const OPERATORS: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
};

function combine(operator: string, left: Formula, right: Formula): Formula {
  const apply = OPERATORS[operator];
  let logPower = Math.max(left.logPower, right.logPower);
  if (operator === "*") logPower = left.logPower + right.logPower;
  if (operator === "^") logPower = left.logPower * (right.constant ?? 1);
  return { value: (at) => apply(left.value(at), right.value(at)), logPower };
}

const number = (constant: number): Formula => ({ value: () => constant, logPower: 0, constant });

/** Reads a formula. Factors side by side multiply, and `log x` is to base 2 and never less than 1. */
export function parseFormula(text: string): Formula {
  const plain = text.replaceAll("²", "^2 ").replaceAll("³", "^3 ").replaceAll("√", " sqrt ").replaceAll("−", "-");
  const tokens = plain.match(/[A-Za-z]+|\d+(?:\.\d+)?|\S/g) ?? [];
  let next = 0;

  function fail(problem: string): never {
    throw new FormulaError(`The bound "${text}" ${problem}. Write it like "n log n" or "sqrt(n) + k".`);
  }

  function take(token: string): boolean {
    if (tokens[next] !== token) return false;
    next++;
    return true;
  }

  function sum(): Formula {
    let result = product();
    while (tokens[next] === "+" || tokens[next] === "-") result = combine(tokens[next++], result, product());
    return result;
  }

  function product(): Formula {
    let result = power();
    for (;;) {
      if (take("/")) result = combine("/", result, power());
      else if (take("*") || /^[\w(]/.test(tokens[next] ?? "")) result = combine("*", result, power());
      else return result;
    }
  }

  function power(): Formula {
    const base = atom();
    return take("^") ? combine("^", base, atom()) : base;
  }

  function logarithm(): Formula {
    const exponent = take("^") ? atom() : number(1);
    const of = atom();
    return combine("^", { value: (at) => Math.log2(Math.max(2, of.value(at))), logPower: 1 }, exponent);
  }

  function atom(): Formula {
    const token = tokens[next++] ?? fail("ends too early");
    if (token === "log") return logarithm();
    if (token === "sqrt") return combine("^", atom(), number(0.5));
    if (token === "O") fail("needs no O(…) around it");
    if (token === "(") {
      const inner = sum();
      return take(")") ? inner : fail("lacks a closing bracket");
    }
    if (/^\d/.test(token)) return number(Number(token));
    if (!/^[A-Za-z]/.test(token)) fail(`has an unexpected "${token}"`);
    const value = (at: Parameters): number =>
      typeof at[token] === "number" ? at[token] : fail(`uses "${token}", which \`parameters\` doesn't give`);
    return { value, logPower: 0 };
  }

  const formula = sum();
  return next === tokens.length ? formula : fail(`has an unexpected "${tokens[next]}"`);
}

/** The letters that a formula uses, each once. */
export const lettersOf = (text: string): string[] => [
  ...new Set(text.match(/[A-Za-z]+/g)?.filter((word) => word !== "log" && word !== "sqrt")),
];

/** The formula as people read it: "n log² n", "√n + k". */
export function showFormula(text: string): string {
  return text
    .replace(/\^2(?![\d.])/g, "²")
    .replace(/\^3(?![\d.])/g, "³")
    .replace(/sqrt\s*(?:\((\w+)\))?/g, "√$1")
    .replaceAll("-", "−");
}
