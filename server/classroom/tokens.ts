import { parser } from "@lezer/javascript";

const typescript = parser.configure({ dialect: "ts" });

/** More than any honest solution has. Parsing the rest would hold up other people's pages. */
const MAX_CHARACTERS = 64 * 1024;

/** Nodes that are left out with all that they hold: comments, imports and types. */
const UNREAD = /Comment$|^Import|^Type|Type$|^InterfaceDeclaration$|^Privacy$|^readonly$|^as$|^satisfies$|^Optional$/;

/** Nodes that a formatter, or a quick hand, adds and removes. What they hold still counts. */
const LAYOUT =
  /^(?:[()[\]{},;.:⚠]|Script|Block|ParenthesizedExpression|BinaryExpression|ExpressionStatement|PostfixExpression|ExportDeclaration|export|let|const|var)$/;

const NAME = /^(?:Variable|Property|PrivateProperty)(?:Name|Definition)$|^Label$/;

/** Names that nobody can change without breaking the program. */
const BUILT_IN = new Set([Array.prototype, Map.prototype, Set.prototype, Math].flatMap(Object.getOwnPropertyNames));

export interface Token {
  kind: string;
  /** Counted from 1. */
  line: number;
}

function kindOf(node: string, text: () => string): string {
  if (NAME.test(node)) return node === "PropertyName" && BUILT_IN.has(text()) ? text() : "name";
  return node.endsWith("Op") ? text().replace(/^([=!]=)=$/, "$1") : node;
}

/** The shape of a program, without its names, comments, types and layout. Source with errors has one too. */
export function tokensOf(whole: string): Token[] {
  const source = whole.slice(0, MAX_CHARACTERS);
  const tokens: Token[] = [];
  let [line, read] = [1, 0];
  const cursor = typescript.parse(source).cursor();
  for (let enter = true; cursor.next(enter); ) {
    const { name, from, to } = cursor;
    enter = !UNREAD.test(name);
    if (!enter || LAYOUT.test(name)) continue;
    const kind = kindOf(name, () => source.slice(from, to));
    // TypeScript's `!` after a value says nothing at run time.
    if (kind === "!" && cursor.matchContext(["PostfixExpression"])) continue;
    for (; read < from; read++) if (source[read] === "\n") line++;
    tokens.push({ kind, line });
  }
  return tokens;
}
