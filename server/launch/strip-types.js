// Node strips types itself, except inside node_modules. This hook does it there too, so an installed copy runs the
// same files as a checkout and needs no build script, which npm may have been told to skip.
import { readFileSync } from "node:fs";
import { enableCompileCache, registerHooks, stripTypeScriptTypes } from "node:module";

const root = new URL("../../", import.meta.url).href;

enableCompileCache();

if (root.includes("/node_modules/")) {
  // The first call warns that the function is experimental. The version of Node is pinned, so that is no news.
  const { emitWarning } = process;
  process.emitWarning = () => {};
  stripTypeScriptTypes("");
  process.emitWarning = emitWarning;

  registerHooks({
    load(url, context, next) {
      if (!url.startsWith(root) || !url.endsWith(".ts")) return next(url, context);
      const source = stripTypeScriptTypes(readFileSync(new URL(url), "utf8"));
      return { format: "module", source, shortCircuit: true };
    },
  });
}
