import { type AnyNode, type Identifier, type Literal, type Pattern, type Program, parse, tokTypes } from "acorn";
import { CompileError } from "../../../model/errors.ts";
import type { SourceLocation } from "../../../model/report.ts";
import { clip } from "../../../model/text/clip.ts";

/** Deeper trees are refused, so that no later pass, ours or V8's, runs out of stack. */
const MAX_DEPTH = 1200;
export const TOO_DEEP = "The code is nested too deeply. Split the longest expression or chain of blocks.";

/** Finds the student's own position for one in the JavaScript that was parsed. Both count from 1. */
export type Origin = (line: number, column: number) => SourceLocation | undefined;

/** A file in plain JavaScript, parsed. */
export interface Module {
  text: string;
  tree: Program;
  origin: Origin;
  /** Every identifier and property name. */
  words: ReadonlySet<string>;
  /** The offsets at which a semicolon was left out. */
  missingSemicolons: ReadonlySet<number>;
  /** The line comments that start in the first column. */
  headings: readonly { start: number; text: string }[];
}

export function parseModule(text: string, origin: Origin, sourceType: "module" | "commonjs" = "module"): Module {
  const words = new Set<string>();
  const missingSemicolons = new Set<number>();
  const headings: { start: number; text: string }[] = [];
  try {
    const tree = parse(text, {
      ecmaVersion: "latest",
      sourceType,
      locations: true,
      preserveParens: true,
      onInsertedSemicolon: (offset) => missingSemicolons.add(offset),
      onToken(token) {
        if (token.type === tokTypes.name && "value" in token) words.add(String(token.value));
      },
      onComment(block, comment, start, _end, at) {
        if (!block && at?.column === 0) headings.push({ start, text: comment.trim() });
      },
    });
    return { text, tree, origin, words, missingSemicolons, headings };
  } catch (error) {
    if (error instanceof RangeError) throw new CompileError(TOO_DEEP);
    if (!(error instanceof SyntaxError)) throw error;
    if (error.message.includes("stack space")) throw new CompileError(TOO_DEEP);
    const { loc } = error as SyntaxError & { loc: { line: number; column: number } };
    throw new CompileError(clip(error.message.replace(/ \(\d+:\d+\)$/, ""), 300), origin(loc.line, loc.column + 1));
  }
}

export function locationOf(module: Module, node: AnyNode): SourceLocation | undefined {
  return node.loc ? module.origin(node.loc.start.line, node.loc.start.column + 1) : undefined;
}

const isNode = (value: unknown): value is AnyNode => typeof (value as AnyNode | null)?.type === "string";

/** Visits every node under `root`, children first. `ancestors` ends with the node's parent. */
export function walk(root: AnyNode, visit: (node: AnyNode, ancestors: readonly AnyNode[]) => void): void {
  const ancestors: AnyNode[] = [];
  function descend(node: AnyNode): void {
    if (ancestors.push(node) > MAX_DEPTH) throw new CompileError(TOO_DEEP);
    for (const field of Object.values(node)) {
      if (isNode(field)) descend(field);
      else if (Array.isArray(field)) for (const child of field) if (isNode(child)) descend(child);
    }
    ancestors.pop();
    visit(node, ancestors);
  }
  descend(root);
}

/** The name in an import or export list, which may be quoted. */
export const nameOf = (node: Identifier | Literal): string =>
  node.type === "Identifier" ? node.name : String(node.value);

export function withoutParentheses(node: AnyNode): AnyNode {
  return node.type === "ParenthesizedExpression" ? withoutParentheses(node.expression) : node;
}

/** The names that a pattern binds, and whether each is the target of a `...rest` inside it. */
export function bindings(pattern: Pattern | null | undefined, rest = false): { name: string; rest: boolean }[] {
  switch (pattern?.type) {
    case "Identifier":
      return [{ name: pattern.name, rest }];
    case "ArrayPattern":
      return pattern.elements.flatMap((element) => bindings(element));
    case "ObjectPattern":
      return pattern.properties.flatMap((field) => bindings(field.type === "Property" ? field.value : field));
    case "AssignmentPattern":
      return bindings(pattern.left);
    case "RestElement":
      return bindings(pattern.argument, true);
    default:
      return [];
  }
}
