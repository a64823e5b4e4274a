// Helpers that write text, code and links as Markdown, escaped for our statements' renderer.

import { clip } from "../../model/text/clip.ts";
import { StatementError } from "../statement/errors.ts";
import { renderTex } from "../statement/maths.ts";

/** An invisible character. It separates two others that together would be Markdown syntax. */
export const JOINER = "\u2060";

/** Double braces would be taken for a placeholder. */
export const separateBraces = (text: string): string => text.replace(/\{(?=\{)/g, `{${JOINER}`);

export const escapeText = (text: string): string => separateBraces(text.replace(/[\\`*_[\]<>$&#~]/g, "\\$&"));

const asCode = (text: string): string => text.replace(/\{(?=\{\s*limits\.)/g, `{${JOINER}`);

const fenceFor = (text: string, least: number): string =>
  "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));

export function codeSpan(given: string): string {
  const text = asCode(given).replace(/\s/g, " ");
  const fence = fenceFor(text, 1);
  const padding = /^`|`$|^ .*\S.* $/.test(text) ? " " : "";
  return text.trim() === "" ? text : `${fence}${padding}${text}${padding}${fence}`;
}

export const codeBlock = (text: string): string => `${fenceFor(text, 3)}\n${asCode(text)}\n${fenceFor(text, 3)}`;

export const linkTarget = (url: string): string =>
  url
    .trim()
    .replace(/[\s()<>\\]/g, (sign) => (sign < "~" ? `%${sign.charCodeAt(0).toString(16).padStart(2, "0")}` : ""));

/** Why a formula can't be shown, if it can't. */
export function formulaError(tex: string, display: boolean): string | undefined {
  try {
    renderTex(tex, display);
  } catch (error) {
    return error instanceof StatementError ? clip(error.message, 300) : "A formula is too complex";
  }
}

/** Returns the Markdown that shows a figure, or that says it is missing. */
export type PlaceFigure = (name: string, description: string) => string;
