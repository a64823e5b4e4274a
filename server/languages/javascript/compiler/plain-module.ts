// A module is called plain here if its top level only declares things. All its state is then in its variables and in the
// ordinary objects that they lead to. The harness can see whether a test has changed any, and if not, needn't load it again.
import type { AnyNode, Class, ClassBody, VariableDeclarator } from "acorn";
import { trustedStatements } from "./instrument.ts";
import type { Rewriter } from "./rewriter.ts";
import { bindings, walk } from "./syntax.ts";

/** Called at the top level, these give a primitive. */
const CONVERSIONS = ["BigInt", "Number", "Symbol"];
const OWNERS = new Map<string, object>([
  ["Math", Math],
  ["Number", Number],
]);

const isBuiltInName = (name: string): boolean => OWNERS.has(name) || CONVERSIONS.includes(name);

/**
 * Only constants and pure functions of `Math` and `Number` may be read. A part taken from one of the module's own
 * objects could outlive it, and still reach it through `super` or a class's name.
 */
function isBuiltIn(owner: AnyNode | null | undefined, key: AnyNode, computed: boolean): boolean {
  const builtIn = owner?.type === "Identifier" && OWNERS.get(owner.name);
  return (
    !!builtIn && !computed && key.type === "Identifier" && key.name !== "random" && Object.hasOwn(builtIn, key.name)
  );
}

function isPlainVariable({ id, init }: VariableDeclarator): boolean {
  if (id.type !== "ObjectPattern") return id.type === "Identifier" && isPlain(init);
  return id.properties.every(
    (field) =>
      field.type === "Property" && field.value.type === "Identifier" && isBuiltIn(init, field.key, field.computed),
  );
}

/** The harness can't see a private method, so nothing may be kept on one. */
function onlyCallsPrivateMethods(body: ClassBody): boolean {
  const methods = body.body.flatMap((member) =>
    member.type === "MethodDefinition" && member.key.type === "PrivateIdentifier" ? [member.key.name] : [],
  );
  let onlyCalls = true;
  walk(body, (node, ancestors) => {
    if (node.type !== "MemberExpression" || node.property.type !== "PrivateIdentifier") return;
    const parent = ancestors.at(-1);
    const isCalled = parent?.type === "CallExpression" && parent.callee === node;
    if (!isCalled && methods.includes(node.property.name)) onlyCalls = false;
  });
  return onlyCalls;
}

/** Nor can it see a private field that is the class's own, or is put on whatever a base class returns. */
function isPlainClass({ id, superClass, body }: Class): boolean {
  if ((id && isBuiltInName(id.name)) || !isPlain(superClass) || !onlyCallsPrivateMethods(body)) return false;
  return body.body.every((member) => {
    if (member.type === "StaticBlock" || (member.computed && !isPlainKey(member.key))) return false;
    const isPrivate = member.key.type === "PrivateIdentifier";
    if (isPrivate && superClass) return false;
    return member.type === "MethodDefinition" || !member.static || (!isPrivate && isPlain(member.value));
  });
}

const isPlainKey = (key: AnyNode): boolean =>
  isPlain(key) || (key.type === "MemberExpression" && !key.computed && isNamed(key.object, ["Symbol"]));

const isNamed = (node: AnyNode, names: readonly string[]): boolean =>
  node.type === "Identifier" && names.includes(node.name);

/** Code of the solution's that runs unseen, as a getter does, costs a step, and the harness looks out for that. */
function isPlain(node: AnyNode | null | undefined): boolean {
  switch (node?.type) {
    case undefined:
    case "EmptyStatement":
    case "ImportDeclaration":
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
    case "Identifier":
      return true;
    case "Literal":
      return node.regex === undefined;
    case "ClassDeclaration":
    case "ClassExpression":
      return isPlainClass(node);
    case "ExportNamedDeclaration":
      return isPlain(node.declaration);
    case "ExportDefaultDeclaration":
      return node.declaration.type.endsWith("Declaration") && declaredBy(node).length > 0 && isPlain(node.declaration);
    case "VariableDeclaration":
      return !node.kind.includes("using") && node.declarations.every(isPlainVariable);
    case "ExpressionStatement":
    case "ParenthesizedExpression":
      return isPlain(node.expression);
    case "UnaryExpression":
      return node.operator !== "delete" && isPlain(node.argument);
    case "BinaryExpression":
    case "LogicalExpression":
      return isPlain(node.left) && isPlain(node.right);
    case "ConditionalExpression":
      return [node.test, node.consequent, node.alternate].every(isPlain);
    case "TemplateLiteral":
      return node.expressions.every(isPlain);
    case "ArrayExpression":
      return node.elements.every(isPlain);
    case "ObjectExpression":
      return node.properties.every(isPlain);
    case "Property":
      return isPlainKey(node.key) && isPlain(node.value);
    case "MemberExpression":
      return isBuiltIn(node.object, node.property, node.computed);
    case "CallExpression": {
      const { callee } = node;
      const isPure = callee.type === "MemberExpression" ? isPlain(callee) : isNamed(callee, CONVERSIONS);
      return isPure && node.arguments.every(isPlain);
    }
    default:
      return false;
  }
}

function declaredBy(node: AnyNode | null | undefined): string[] {
  if (!node) return [];
  if ("declaration" in node) return declaredBy(node.declaration);
  if (node.type === "VariableDeclaration") return node.declarations.flatMap(declaredBy);
  return "id" in node ? bindings(node.id).map(({ name }) => name) : [];
}

const expose = (rewriter: Rewriter, names: string[], isModule: boolean): string =>
  `${rewriter.hook("expose")}(()=>[${names}],${isModule});`;

/** A statement that shows the module's variables to the harness, or nothing if they might not be all of its state. */
export function exposeIfPlain(rewriter: Rewriter): string {
  const { body } = rewriter.module.tree;
  const names = body.flatMap(declaredBy);
  const imported = body.flatMap((node) => (node.type === "ImportDeclaration" ? node.specifiers : []));
  const shadows = [...names, ...imported.map(({ local }) => local.name)].some(isBuiltInName);
  return !shadows && body.every(isPlain) ? expose(rewriter, ["arguments", ...names], true) : "";
}

/** The same for the library. robust-predicates is left out: it writes its scratch space before it reads it. */
export function exposeLibrary(rewriter: Rewriter, exports: string): string {
  const trusted = trustedStatements(rewriter);
  const own = rewriter.module.tree.body.filter((statement) => !trusted.has(statement));
  if (!own.every(isPlain)) throw new Error("The library's top level must be plain.");
  return expose(rewriter, [exports, ...own.flatMap(declaredBy)], false);
}
