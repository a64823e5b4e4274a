import { parser as grammar } from "@lezer/javascript";
import type { Token } from "../language.ts";

export const parser = grammar.configure({ dialect: "ts" });

/** More than any honest solution has. Parsing the rest would hold up other people's pages. */
const MAX_CHARACTERS = 64 * 1024;

/** Nodes that are left out with all that they hold: comments, imports and types. */
const UNREAD = /Comment$|^Import|^Type|Type$|^InterfaceDeclaration$|^Privacy$|^readonly$|^as$|^satisfies$|^Optional$/;

/** Nodes that a formatter, or a quick hand, adds and removes. What they hold still counts. */
const LAYOUT =
  /^(?:[()[\]{},;.:⚠]|Script|Block|ArgList|(?:Parenthesized|Binary|Postfix|Instantiation)Expression|ExpressionStatement|ExportDeclaration|export|let|const|var)$/;

const NAME = /^(?:Variable|Property|PrivateProperty)(?:Name|Definition)$|^Label$/;

/** Names that nobody can change without breaking the program. */
const BUILT_IN = new Set([Array.prototype, Map.prototype, Set.prototype, Math].flatMap(Object.getOwnPropertyNames));

type Cursor = ReturnType<ReturnType<typeof parser.parse>["cursor"]>;

/** Nothing for what doesn't bear on the shape. */
function kindOf(cursor: Cursor, source: string): string | undefined {
  const { name, from, to } = cursor;
  const inside = (...parents: string[]): boolean => parents.some((parent) => cursor.matchContext([parent]));
  if (LAYOUT.test(name)) return undefined;
  if (name.endsWith("Op")) {
    const operator = source.slice(from, to);
    // TypeScript's `!` after a value says nothing at run time.
    return operator === "!" && inside("PostfixExpression") ? undefined : operator.replace(/^([=!]=)=$/, "$1");
  }
  if (!NAME.test(name)) return name;
  // Renaming a variable turns `{ x }` into `{ x: a }`.
  if (inside("Property", "PatternProperty") && cursor.node.nextSibling?.name === ":") return undefined;
  const word = source.slice(from, to);
  return name === "PropertyName" && inside("MemberExpression") && BUILT_IN.has(word) ? word : "name";
}

/** The shape of a program, without its names, comments, types and layout. Source with errors has one too. */
export function tokensOf(whole: string): Token[] {
  const source = whole.slice(0, MAX_CHARACTERS);
  const tokens: Token[] = [];
  let [line, read] = [1, 0];
  const cursor = parser.parse(source).cursor();
  for (let enter = true; cursor.next(enter); ) {
    enter = !UNREAD.test(cursor.name);
    const kind = enter && kindOf(cursor, source);
    if (!kind) continue;
    for (; read < cursor.from; read++) if (source[read] === "\n") line++;
    tokens.push({ kind, line });
  }
  return tokens;
}
