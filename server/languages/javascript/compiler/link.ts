// Turns a module's import and export statements into plain ones, since the sandbox runs scripts.

import { isBuiltin } from "node:module";
import type { AnyNode, ExportDefaultDeclaration } from "acorn";
import { CompileError } from "../../../model/errors.ts";
import { clip } from "../../../model/text/clip.ts";
import type { Rewriter } from "./rewriter.ts";
import { bindings, locationOf, type Module, nameOf, walk } from "./syntax.ts";

/** What a module takes from another. `name` is "*" for all of it. */
export interface Import {
  from: string;
  name: string;
  local: string;
  node: AnyNode;
}

export interface Linkage {
  imports: Import[];
  /** An expression for the exports, to stand after the module's last statement. */
  exports: string;
}

/** Returns the variable that holds the default export. */
function linkDefault(rewriter: Rewriter, node: ExportDefaultDeclaration): string {
  const { declaration } = node;
  if (declaration.type.endsWith("Declaration") && "id" in declaration && declaration.id) {
    rewriter.output.update(node.start, declaration.start, ";");
    return declaration.id.name;
  }
  const local = `${rewriter.hooks}default`;
  rewriter.output.update(node.start, declaration.start, `;const ${local}={default:`);
  rewriter.output.appendLeft(declaration.end, "}.default;");
  return local;
}

/** The imports of Node's modules whose names appear nowhere else. Editors add these by themselves. */
function unusedNodeImports({ tree }: Module): Set<AnyNode> {
  const imports = tree.body.filter((node) => node.type === "ImportDeclaration");
  const fromNode = imports.filter(({ source }) => isBuiltin(String(source.value)));
  if (fromNode.length === 0) return new Set();
  const used = new Set<string>();
  walk(tree, (node, ancestors) => {
    if (node.type !== "Identifier" || ancestors[1]?.type === "ImportDeclaration") return;
    const parent = ancestors.at(-1);
    const isProperty = parent?.type === "MemberExpression" && parent.property === node && !parent.computed;
    if (!isProperty) used.add(node.name);
  });
  return new Set(fromNode.filter(({ specifiers }) => !specifiers.some(({ local }) => used.has(local.name))));
}

const onlyTheLibrary = (path: string): string | undefined =>
  path === "geojudge" ? undefined : `Can't import "${path}": a solution can import only "geojudge".`;

/** `whyNot` gives the reason why a path can't be imported, if there is one. */
export function link(rewriter: Rewriter, whyNot = onlyTheLibrary): Linkage {
  const { module, output } = rewriter;
  const imports: Import[] = [];
  const exported = new Map<string, string>();
  function refuse(node: AnyNode, message: string): never {
    throw new CompileError(message, locationOf(module, node));
  }
  if (module.text.startsWith("#!")) output.update(0, 2, "//");

  const unused = unusedNodeImports(module);
  for (const node of module.tree.body) {
    if (unused.has(node)) {
      output.update(node.start, node.end, ";");
      continue;
    }
    const from = "source" in node ? clip(String(node.source?.value), 80) : "";
    if ("source" in node && node.source) {
      const reason = whyNot(from);
      if (reason) refuse(node.source, reason);
      if (node.attributes.length > 0) refuse(node.attributes[0], "Import attributes are not available.");
    }
    if (node.type === "ExportAllDeclaration") {
      refuse(node, "`export *` is not available. Export your own functions by name.");
    } else if (node.type === "ExportDefaultDeclaration") {
      exported.set("default", linkDefault(rewriter, node));
    } else if (node.type === "ImportDeclaration") {
      for (const item of node.specifiers) {
        const whole = item.type === "ImportNamespaceSpecifier" ? "*" : "default";
        const name = item.type === "ImportSpecifier" ? nameOf(item.imported) : whole;
        imports.push({ from, name, local: item.local.name, node: item });
      }
      output.update(node.start, node.end, ";");
    } else if (node.type === "ExportNamedDeclaration" && node.declaration) {
      const { declaration } = node;
      const declared = declaration.type === "VariableDeclaration" ? declaration.declarations : [declaration];
      for (const { name } of declared.flatMap(({ id }) => bindings(id))) exported.set(name, name);
      output.update(node.start, declaration.start, ";");
    } else if (node.type === "ExportNamedDeclaration") {
      for (const item of node.specifiers) {
        const local = node.source ? `${rewriter.hooks}${imports.length}` : nameOf(item.local);
        if (node.source) imports.push({ from, name: nameOf(item.local), local, node: item });
        exported.set(nameOf(item.exported), local);
      }
      output.update(node.start, node.end, ";");
    }
  }
  // The exports resolve a promise, which would call one named `then`.
  exported.delete("then");
  const fields = [...exported].map(([name, local]) => `[${JSON.stringify(name)}]:${local}`);
  return { imports, exports: `{__proto__:null,${fields.join(",")}}` };
}
