// Operators take more than constant time on big BigInts and long strings. In programs that can make those, they become
// calls to the meter's own versions.
import type { AnyNode, AssignmentExpression } from "acorn";
import type { Features } from "./features.ts";
import type { Rewriter } from "./rewriter.ts";
import { withoutParentheses } from "./syntax.ts";

const ARITHMETIC = new Set(["+", "-", "*", "/", "%", "**", "<<", ">>", "&", "|", "^"]);
const COMPARISONS = new Set(["<", "<=", ">", ">=", "==", "!=", "===", "!=="]);

/** Whether an operand is plainly small, whatever the program's variables hold. */
function isSmall(operand: AnyNode, features: Features): boolean {
  const node = withoutParentheses(operand);
  switch (node.type) {
    case "Literal":
      return true;
    case "Identifier":
      return node.name === "undefined" || node.name === "Infinity";
    case "MemberExpression":
      return !node.computed && node.property.type === "Identifier" && node.property.name === "length";
    case "UnaryExpression":
      return !features.bigints || isSmall(node.argument, features);
    case "BinaryExpression":
      return !features.bigints && node.operator !== "+";
    default:
      return false;
  }
}

const isNumber = (node: AnyNode): boolean => node.type === "Literal" && typeof node.value === "number";

const operatorHook = (rewriter: Rewriter, operator: string): string => `${rewriter.hook("operators")}["${operator}"]`;

/** `a.b *= c` becomes `a.b = times(a.b, c)`, with `a` and a computed `b` still evaluated once. */
function instrumentCompound(rewriter: Rewriter, node: AssignmentExpression): void {
  const { output, module } = rewriter;
  const target = withoutParentheses(node.left);
  let current = module.text.slice(target.start, target.end);
  if (target.type === "MemberExpression") {
    const { object, property } = target;
    if (object.type === "Super") return;
    output.prependRight(object.start, ` ${rewriter.hook("hold")}(`);
    if (target.computed) {
      output.update(object.end, property.start, ",(").update(property.end, target.end, `))[${rewriter.hook("key")}]`);
      current = `${rewriter.hook("held")}[${rewriter.hook("key")}]`;
    } else {
      output.appendLeft(object.end, ")");
      current = `${rewriter.hook("held")}.${module.text.slice(property.start, property.end)}`;
    }
  }
  output.update(node.left.end, node.right.start, `=${operatorHook(rewriter, node.operator.slice(0, -1))}(${current},`);
  output.appendLeft(node.end, ")");
  rewriter.book(node);
}

export function instrumentOperator(rewriter: Rewriter, node: AnyNode, features: Features): void {
  if (node.type === "BinaryExpression") {
    const { left, right, operator } = node;
    const costly = ARITHMETIC.has(operator)
      ? features.bigints && !isNumber(left) && !isNumber(right)
      : COMPARISONS.has(operator) &&
        (features.bigints || features.longStrings) &&
        !isSmall(left, features) &&
        !isSmall(right, features);
    if (!costly) return;
    rewriter.output.update(left.end, right.start, ",");
    rewriter.wrap(node, `${operatorHook(rewriter, operator)}(`, ")");
    rewriter.book(node);
  } else if (!features.bigints) {
    return;
  } else if (node.type === "AssignmentExpression") {
    if (ARITHMETIC.has(node.operator.slice(0, -1)) && !isNumber(node.right)) instrumentCompound(rewriter, node);
  } else if (node.type === "UpdateExpression" || (node.type === "UnaryExpression" && /^[-~]$/.test(node.operator))) {
    if (node.argument.type !== "Literal") rewriter.through(node, "computed");
  }
}
