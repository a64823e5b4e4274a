import type { AnyNode, Pattern } from "acorn";
import { CompileError } from "../../../model/errors.ts";
import { bindings, locationOf, type Module, walk, withoutParentheses } from "./syntax.ts";

/** Which operators can do more than constant work in a program. Only those are instrumented. */
export interface Features {
  bigints: boolean;
  longStrings: boolean;
}

const BIGINT_SOURCE = /Big(Int|Uint)/;
const STRING_BUILDERS = ["join", "repeat", "padStart", "padEnd", "stringify", "fromCharCode", "fromCodePoint"];

const isText = (node: AnyNode): boolean =>
  node.type === "TemplateLiteral" ||
  (node.type === "Literal" && typeof node.value === "string") ||
  (node.type === "BinaryExpression" && node.operator === "+" && (isText(node.right) || isText(node.left)));

export function featuresOf(module: Module): Features {
  let bigints = [...module.words].some((word) => BIGINT_SOURCE.test(word));
  let longStrings = STRING_BUILDERS.some((word) => module.words.has(word));
  walk(module.tree, (node) => {
    if (node.type === "Literal") bigints ||= node.bigint !== undefined || BIGINT_SOURCE.test(node.raw ?? "");
    if (node.type === "AssignmentExpression") longStrings ||= isText(node.right);
    if (node.type === "VariableDeclarator") longStrings ||= node.init?.type === "Literal" && node.init.value === "";
  });
  return { bigints, longStrings };
}

function declaredBy(node: AnyNode): (Pattern | null | undefined)[] {
  if (node.type === "CatchClause") return [node.param];
  if ("local" in node && node.type !== "ExportSpecifier") return [node.local];
  return [...("id" in node ? [node.id] : []), ...("params" in node ? node.params : [])];
}

function identifierIn(node: AnyNode): string | undefined {
  const inner = withoutParentheses(node);
  return inner.type === "Identifier" ? inner.name : undefined;
}

const USE_EXPORT = "A solution is an ES module: write `export function solve(…)` instead of `module.exports`.";
const unmetered = (what: string): string => `${what} is not available, because the judge can't count its steps.`;

/** Why a node is refused, and the global that it must refer to for that to hold. */
type Objection = { message: string; global?: string } | undefined;

function objectToUnmetered(node: AnyNode): Objection {
  const isCall = node.type === "CallExpression" || node.type === "NewExpression";
  const global = isCall ? identifierIn(node.callee) : node.type === "MemberExpression" && identifierIn(node.object);
  const refused = isCall ? ["eval", "Function"] : ["WebAssembly"];
  return global && refused.includes(global) ? { global, message: unmetered(global) } : undefined;
}

function objectToNode(node: AnyNode, hasExports: boolean): Objection {
  if (node.type === "ImportExpression") {
    return { message: 'import() is not available. Write `import { … } from "geojudge"` at the top of the file.' };
  }
  if (node.type === "MetaProperty" && node.meta.name === "import") return { message: "import.meta is not available." };
  if (node.type === "CallExpression" || node.type === "NewExpression") {
    const global = identifierIn(node.callee);
    if (global === "require") {
      return { global, message: 'require is not available. A solution can only `import { … } from "geojudge"`.' };
    }
  }
  if (node.type === "MemberExpression") {
    const global = identifierIn(node.object);
    if (!hasExports && (global === "module" || global === "exports")) return { global, message: USE_EXPORT };
  }
  return undefined;
}

/** Refuses, with its place, what would fail in the sandbox anyway. The sandbox doesn't rely on this. */
export function refuseUnavailable(module: Module): void {
  const hasExports = module.tree.body.some((node) =>
    node.type === "ExportNamedDeclaration"
      ? node.declaration || node.specifiers.length
      : node.type.startsWith("Export"),
  );
  refuse(module, (node) => objectToUnmetered(node) ?? objectToNode(node, hasExports));
}

/** The same for a program that has the stand-ins for Node. */
export const refuseUnmetered = (module: Module): void => refuse(module, objectToUnmetered);

function refuse(module: Module, objection: (node: AnyNode) => Objection): void {
  const declared = new Set<string>();
  const objections: { node: AnyNode; message: string; global?: string }[] = [];
  walk(module.tree, (node) => {
    for (const pattern of declaredBy(node)) for (const { name } of bindings(pattern)) declared.add(name);
    const found = objection(node);
    if (found) objections.push({ node, ...found });
  });
  const first = objections.find(({ global }) => global === undefined || !declared.has(global));
  if (first) throw new CompileError(first.message, locationOf(module, first.node));
}
