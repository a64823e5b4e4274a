// A plain top level only declares things, so all the state that it can hold is in its variables and in ordinary objects
// that they lead to. The harness can then see whether a test has changed any, and if not, spare loading it again.
import type { AnyNode, Class } from "acorn";
import type { Editor } from "./editor.ts";
import { trustedStatements } from "./instrument.ts";
import { bindings } from "./syntax.ts";

/** Called at the top level, these and the functions of `Math` give a primitive. */
const CONVERSIONS = ["BigInt", "Number", "Symbol"];

const isNamed = (node: AnyNode, names: readonly string[]): boolean =>
  node.type === "Identifier" && names.includes(node.name);

/** A private field is hidden from the harness if it is the class's own, or put on whatever a base class returns. */
function isPlainClass({ superClass, body }: Class): boolean {
  if (superClass && !isPlain(superClass)) return false;
  return body.body.every((member) => {
    if (member.type === "StaticBlock" || (member.computed && !isPlain(member.key))) return false;
    const isPrivate = member.key.type === "PrivateIdentifier";
    if (isPrivate && superClass) return false;
    return member.type === "MethodDefinition" || !member.static || (!isPrivate && isPlain(member.value));
  });
}

/** Code of the solution's that runs unseen, as a getter does, costs a step, and the harness looks out for that. */
function isPlain(node: AnyNode | null | undefined): boolean {
  switch (node?.type) {
    case undefined:
    case "EmptyStatement":
    case "ImportDeclaration":
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return true;
    case "Identifier":
      return node.name !== "random";
    case "Literal":
      return node.regex === undefined && node.value !== "random";
    case "ClassDeclaration":
    case "ClassExpression":
      return isPlainClass(node);
    case "ExportNamedDeclaration":
      return isPlain(node.declaration);
    case "ExportDefaultDeclaration":
      return node.declaration.type.endsWith("Declaration") && declaredBy(node).length > 0 && isPlain(node.declaration);
    case "VariableDeclaration":
      return !node.kind.includes("using") && node.declarations.every(({ id, init }) => isPlain(id) && isPlain(init));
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
    case "ObjectPattern":
      return node.properties.every(isPlain);
    case "Property":
      return isPlain(node.key) && isPlain(node.value);
    case "MemberExpression":
      return !node.computed && isPlain(node.object) && isPlain(node.property);
    case "CallExpression": {
      const { callee } = node;
      const isMath = callee.type === "MemberExpression" && isNamed(callee.object, ["Math"]);
      return (isMath || isNamed(callee, CONVERSIONS)) && [callee, ...node.arguments].every(isPlain);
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

const expose = (editor: Editor, names: string[], isModule: boolean): string =>
  `${editor.hook("expose")}(()=>[${names}],${isModule});`;

/** A statement that shows the module's variables to the harness, or nothing if they might not be all of its state. */
export function exposeIfPlain(editor: Editor): string {
  const { body } = editor.module.tree;
  const names = body.flatMap(declaredBy);
  const shadows = names.some((name) => name === "Math" || CONVERSIONS.includes(name));
  return !shadows && body.every(isPlain) ? expose(editor, ["arguments", ...names], true) : "";
}

/** The same for the library. robust-predicates is left out: it writes its scratch space before it reads it. */
export function exposeLibrary(editor: Editor, exports: string): string {
  const trusted = trustedStatements(editor);
  const own = editor.module.tree.body.filter((statement) => !trusted.has(statement));
  if (!own.every(isPlain)) throw new Error("The library's top level must be plain.");
  return expose(editor, [exports, ...own.flatMap(declaredBy)], false);
}
