// Adds the step counter to loops and functions, and charges for the syntax that hides a loop.
import type { AnyNode, CallExpression, MemberExpression, NewExpression, Pattern, RestElement } from "acorn";
import type { Features } from "./features.ts";
import { instrumentOperator } from "./operators.ts";
import type { Rewriter } from "./rewriter.ts";
import { bindings, nameOf, walk, withoutParentheses } from "./syntax.ts";

type Ancestors = readonly AnyNode[];
type FunctionNode = Extract<AnyNode, { params: Pattern[] }>;
type Loop = Extract<AnyNode, { type: `${"For" | "ForIn" | "ForOf" | "While" | "DoWhile"}Statement` }>;

const ENDS_IN_SEMICOLON = /Statement$|^VariableDeclaration$|^PropertyDefinition$/;
/** These run no code, or take their name from where they stand and so must stay there. */
const INERT = /^(Literal|Identifier|ThisExpression|(Arrow)?FunctionExpression|ClassExpression)$/;

const CALL = /^(Call|New|TaggedTemplate)Expression$/;

const isInside = (inner: AnyNode | undefined, outer: AnyNode): boolean =>
  inner !== undefined && inner.start >= outer.start && inner.end <= outer.end;

/** Charges for the copies that a declaration's `...rest` elements have just made. */
function restCharges(rewriter: Rewriter, patterns: (Pattern | null | undefined)[], at: AnyNode): string[] {
  const copies = patterns.flatMap((pattern) => bindings(pattern)).filter(({ rest }) => rest);
  return copies.map(({ name }) => `${rewriter.hook("copied")}(${name},${rewriter.site(at)})`);
}

/** "SortedSet.add" or "orient2d": what a profile calls a function of the library, if it is a public one. */
function libraryName({ module }: Rewriter, node: FunctionNode, ancestors: Ancestors): string | undefined {
  const method = ancestors.at(-1);
  const owner = ancestors.find((ancestor) => "id" in ancestor) ?? node;
  const local = "id" in owner ? bindings(owner.id)[0]?.name : undefined;
  // The bundler may have renamed it.
  const exported = module.tree.body
    .flatMap((statement) => (statement.type === "ExportNamedDeclaration" ? statement.specifiers : []))
    .find((specifier) => nameOf(specifier.local) === local)?.exported;
  if (!exported || method?.type !== "MethodDefinition") return exported && nameOf(exported);
  if (method.kind === "constructor") return `new ${nameOf(exported)}`;
  return method.key.type === "Identifier" ? `${nameOf(exported)}.${method.key.name}` : nameOf(exported);
}

function instrumentFunction(rewriter: Rewriter, node: FunctionNode, ancestors: Ancestors): void {
  // A plain `...args` was paid for by the caller's spread.
  const patterns = node.params.map((param) => (param.type === "RestElement" ? param.argument : param));
  const steps = [rewriter.tick(node, "call"), ...restCharges(rewriter, patterns, node)];
  if (rewriter.isLibrary && rewriter.mode === "profiled") {
    const name = libraryName(rewriter, node, ancestors);
    if (name) steps.unshift(`${rewriter.hook("label")}(${JSON.stringify(name)})`);
  }
  if (node.body.type === "BlockStatement") {
    // "use strict" counts only before every other statement.
    const directive = node.body.body.findLast((statement) => "directive" in statement);
    rewriter.output.appendLeft(directive?.end ?? node.body.start + 1, `${steps.join(";")};`);
  } else rewriter.wrap(node.body, `(${steps.join(",")},`, ")");
}

function instrumentLoop(rewriter: Rewriter, node: Loop): void {
  const steps = [rewriter.tick(node, "step")];
  if ("left" in node && node.left.type === "VariableDeclaration") {
    steps.push(...restCharges(rewriter, [node.left.declarations[0].id], node));
  }
  rewriter.wrap(node.body, `{${steps.join(";")};`, "}");
  if (node.type === "ForInStatement") rewriter.through(node.right, "enumerate", ',"for…in"');
  if (node.type === "ForOfStatement" && rewriter.hasLines) {
    // The iterator runs between the iterations, outside any call.
    rewriter.wrap(node.right, `${rewriter.hook("stay")}(`, `,${rewriter.site(node)})`);
    rewriter.wrap(node.body, `try{`, `}finally{${rewriter.hook("enter")}(${rewriter.site(node)})}`);
  }
}

/** Parameter defaults and class fields run before any function body does, and can recurse. */
function instrumentInitialiser(rewriter: Rewriter, value: AnyNode | null | undefined): void {
  if (!value || INERT.test(withoutParentheses(value).type)) return;
  if (isInside(rewriter.latest.call, value)) rewriter.wrap(value, `(${rewriter.tick(value, "step")},`, ")");
}

function isAssigned(node: AnyNode, parent: AnyNode | undefined): boolean {
  if (parent?.type === "AssignmentExpression") return parent.left === node && parent.operator !== "-=";
  return parent?.type === "ArrayPattern" || (parent?.type === "AssignmentPattern" && parent.left === node);
}

function instrumentLength(rewriter: Rewriter, node: MemberExpression, parent: AnyNode | undefined): void {
  const { property, object } = node;
  const name = node.computed ? property.type === "Literal" && property.value : "name" in property && property.name;
  if (name !== "length" || property.type === "PrivateIdentifier" || object.type === "Super") return;
  if (isAssigned(node, parent)) rewriter.through(object, "resizable", `,${rewriter.site(node)}`);
}

/** In `[a, ...target] = b`, the copy goes through a setter that charges for it. */
function instrumentAssignedRest(rewriter: Rewriter, node: RestElement, ancestors: Ancestors): void {
  let child: AnyNode = node;
  let level = ancestors.length - 1;
  while (/Pattern$|^Property$|^RestElement$/.test(ancestors[level].type)) child = ancestors[level--];
  const owner = ancestors[level];
  if (!("left" in owner) || owner.left !== child) return;
  const target = withoutParentheses(node.argument);
  if (isInside(rewriter.latest.suspension, target) || target.type.endsWith("Pattern")) return;
  const value = `${rewriter.hooks}value`;
  rewriter.wrap(node.argument, `${rewriter.hook("sink")}(${value}=>`, `=${value},${rewriter.site(node)}).value`);
}

function instrumentCall(rewriter: Rewriter, node: CallExpression | NewExpression, ancestors: Ancestors): void {
  const { callee, arguments: args } = node;
  if (callee.type === "Identifier" && callee.name === "Array" && args.length === 1) {
    if (args[0].type !== "SpreadElement") rewriter.through(args[0], "allocate", ",Array");
  }
  // A link of an optional chain can't be wrapped without breaking the chain.
  let link: AnyNode = node;
  let level = ancestors.length - 1;
  for (; level >= 0; link = ancestors[level--]) {
    const outer = ancestors[level];
    const continues =
      outer.type === "MemberExpression" ? outer.object : outer.type === "CallExpression" && outer.callee;
    if (continues !== link) break;
  }
  if (link !== node && ancestors[level]?.type === "ChainExpression") return;
  rewriter.book(node, callee.type === "MemberExpression" ? callee.property : node);
}

function instrumentNode(rewriter: Rewriter, node: AnyNode, ancestors: Ancestors): void {
  const parent = ancestors.at(-1);
  if (CALL.test(node.type)) rewriter.latest.call = node;
  switch (node.type) {
    case "AwaitExpression":
    case "YieldExpression":
      rewriter.latest.suspension = node;
      break;
    case "ChainExpression":
      // In `(a?.b)()` and `delete a?.b` the chain is a reference, and must stay one.
      if (parent?.type !== "ParenthesizedExpression" && parent?.type !== "UnaryExpression") rewriter.book(node);
      break;
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      instrumentFunction(rewriter, node, ancestors);
      break;
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      instrumentLoop(rewriter, node);
      break;
    case "CatchClause":
      rewriter.output.appendLeft(
        node.body.start + 1,
        `${rewriter.hook("caught")}();${restCharges(rewriter, [node.param], node)};`,
      );
      break;
    case "TryStatement":
      if (node.finalizer) rewriter.output.appendLeft(node.finalizer.start + 1, `${rewriter.hook("check")}();`);
      break;
    case "VariableDeclarator":
      if (!node.init) break;
      for (const charge of restCharges(rewriter, [node.id], node))
        rewriter.output.appendLeft(node.end, `,{}=${charge}`);
      break;
    case "AssignmentPattern":
      instrumentInitialiser(rewriter, node.right);
      break;
    case "PropertyDefinition":
      instrumentInitialiser(rewriter, node.value);
      break;
    case "SpreadElement":
      if (parent?.type === "ObjectExpression") rewriter.through(node.argument, "enumerate", ',"spread"');
      else rewriter.through(node.argument, "spread");
      break;
    case "RestElement":
      instrumentAssignedRest(rewriter, node, ancestors);
      break;
    case "MemberExpression":
      instrumentLength(rewriter, node, parent);
      break;
    case "CallExpression":
    case "NewExpression":
      instrumentCall(rewriter, node, ancestors);
      break;
  }
}

/** The top-level statements that esbuild's path comments assign to robust-predicates. */
export function trustedStatements({ module }: Rewriter): Set<AnyNode> {
  const trusted = new Set<AnyNode>();
  const paths = module.headings.filter(({ text }) => /^\S.*\.\w+$|^<stdin>$/.test(text));
  for (const statement of module.tree.body) {
    const path = paths.findLast(({ start }) => start < statement.start)?.text ?? "";
    if (/(^|\/)robust-predicates\/esm\/\w+\.js$/.test(path) && !statement.type.startsWith("Export")) {
      trusted.add(statement);
    }
  }
  return trusted;
}

/** Meters a module. `ours` is for bundles that we made: only in them do comments mark robust-predicates as free. */
export function instrument(rewriter: Rewriter, features: Features, ours: boolean): void {
  const { module, output } = rewriter;
  const metered = rewriter.mode !== "bare";
  const trusted = ours ? trustedStatements(rewriter) : new Set<AnyNode>();
  const semicolons = new Set(module.missingSemicolons);
  for (const statement of module.tree.body) {
    if (trusted.has(statement)) {
      if (metered && statement.type === "VariableDeclaration") {
        rewriter.wrap(statement, `${rewriter.hook("waive")}(true);`, `;${rewriter.hook("waive")}(false);`);
      }
      continue;
    }
    walk(statement, (node, ancestors) => {
      // A script, unlike a module, would take `<!--` for the start of a comment.
      if (node.type === "UnaryExpression" && module.text.startsWith("<!--", node.start - 1))
        rewriter.wrap(node, "", "");
      if (metered) {
        instrumentNode(rewriter, node, ancestors);
        instrumentOperator(rewriter, node, features);
      }
      if (ENDS_IN_SEMICOLON.test(node.type) && semicolons.delete(node.end)) output.appendLeft(node.end, ";");
    });
  }
}
