import type { Spec } from "../../model/spec.ts";
import { StatementError } from "./errors.ts";

export type Notation = "tex" | "text" | "code";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** A round number as factor × base^exponent, where that reads better than its digits. */
function asPower(value: number): { factor: string; base: number; exponent: number } | undefined {
  const [factor, exponent] = value.toExponential().split("e");
  if (factor.length === 1 && Math.abs(Number(exponent)) >= 5) return { factor, base: 10, exponent: Number(exponent) };
  const bits = Math.round(Math.log2(value));
  return bits >= 20 && 2 ** bits === value ? { factor: "1", base: 2, exponent: bits } : undefined;
}

/** 10000000 as 10⁷, 200000 as 2·10⁵, 131072 as 131,072. Code gets plain digits. */
export function formatLimit(value: number, notation: Notation): string {
  if (notation === "code") return String(value);
  const power = asPower(value);
  if (!power) {
    const digits = value.toLocaleString("en", { maximumFractionDigits: 20 });
    return notation === "tex" ? digits.replaceAll(",", "{,}") : digits;
  }
  const { factor, base, exponent } = power;
  if (notation === "tex") return `${factor === "1" ? "" : `${factor} \\cdot `}${base}^{${exponent}}`;
  const raised = String(exponent).replace(/./g, (sign) => (sign === "-" ? "⁻" : SUPERSCRIPTS[Number(sign)]));
  return `${factor === "1" ? "" : `${factor}·`}${base}${raised}`;
}

/**
 * Fills in each `{{limits.NAME}}`. In prose, any other placeholder is a mistake; TeX and code have braces of their
 * own.
 */
export function fillLimits(text: string, { limits }: Pick<Spec, "limits">, notation: Notation): string {
  return text.replace(/\{\{([^{}]*)\}\}/g, (placeholder, inside: string) => {
    const name = /^\s*limits\.(.*?)\s*$/.exec(inside)?.[1];
    if (name === undefined) {
      if (notation !== "text") return placeholder;
      throw new StatementError(
        `Unknown placeholder ${placeholder}. Write {{limits.NAME}}, or {{figure NAME}} on a line of its own.`,
      );
    }
    if (!Object.hasOwn(limits, name)) {
      const known = Object.keys(limits).join(", ") || "none";
      throw new StatementError(`Unknown placeholder ${placeholder}. The limits in problem.json are: ${known}.`);
    }
    const written = formatLimit(limits[name], notation);
    return notation === "tex" ? `{${written}}` : written;
  });
}
