// Prints what others can rely on in a copy of geojudge: `node surface.ts <folder>`. A line is "subject: name name …".
import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";

const root = resolve(process.argv[2]);
const load = (path) => import(pathToFileURL(resolve(root, path)).href);
const captures = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1]);
const show = (subject, names) => console.log(`${subject}: ${[...new Set(names)].sort().join(" ")}`.trim());

async function geojudge(...args) {
  return (await promisify(execFile)(process.execPath, [join(root, "server/launch/geojudge.js"), ...args])).stdout;
}

/** A class's public methods, or the keys of a table of functions such as `shape`. */
function membersOf(value, source) {
  if (/^class\b/.test(typeof value === "function" ? String(value) : "")) {
    const hidden = ["constructor", ...captures(source, /\b(?:private|protected) (?:get |\*)?(\w+)/g)];
    return Object.getOwnPropertyNames(value.prototype).filter((name) => !hidden.includes(name));
  }
  return value?.constructor === Object ? Object.keys(value) : [];
}

async function showModules() {
  const manifest = join(root, "package.json");
  const specifiers = Object.entries(JSON.parse(readFileSync(manifest, "utf8")).exports).flatMap(([key, target]) => {
    if (!key.endsWith("*")) return [key];
    const paths = readdirSync(join(root, target.slice(0, -1)), { recursive: true });
    return paths.filter((path) => /(?<!\.d)\.ts$/.test(path)).map((path) => key.replace("*", path));
  });
  const files = specifiers
    .map((key) => key.replace(".", "geojudge"))
    .sort()
    .map((specifier) => [specifier, createRequire(manifest).resolve(specifier)]);
  const sources = new Map(files.map(([, file]) => [file, readFileSync(file, "utf8")]));
  for (const [specifier, file] of files) {
    const source = sources.get(file);
    // Types are gone once a module runs, so their names come from its text.
    const declared = captures(source, /^export (?:interface|type) (\w+)/gm);
    const listed = captures(source, /^export (?:type )?\{([^}]*)\}/gm).flatMap((list) =>
      captures(list, /(\w+)\s*(?:,|$)/g),
    );
    const values = Object.entries(await load(file)).flatMap(([name, value]) => {
      const home = [source, ...sources.values()].find((text) => new RegExp(`\\bclass ${name}\\b`).test(text));
      return [name, ...membersOf(value, home ?? "").map((member) => `${name}.${member}`)];
    });
    show(`module ${specifier}`, [...declared, ...listed, ...values]);
  }
}

/** A form without its limits. */
function typeOf(form) {
  const named = (forms) => Object.entries(forms).map(([name, each]) => `${name}=${typeOf(each)}`);
  const inner = form.of ? [form.of].flat().map(typeOf) : (form.values ?? named(form.fields ?? form.cases ?? {}));
  const details = [form.dimension, form.into, form.tag, ...inner].filter((each) => each !== undefined);
  return details.length > 0 ? `${form.kind}(${details.join().replaceAll(" ", "_")})` : form.kind;
}

async function showProblems(problems) {
  for (const { id } of problems) {
    const { kind, args, answer, methods = {} } = (await load(`problems/${id}/problem.ts`)).default;
    const inputs = Object.entries(args).map(([name, form]) => `${name}=${typeOf(form)}`);
    const calls = Object.entries(methods).map(
      ([name, each]) => `${name}(${each.args.map(typeOf)})>${typeOf(each.result)}`,
    );
    show(`problem ${id}`, [kind, answer ? `solve(${inputs})>${typeOf(answer)}` : `build(${inputs})`, ...calls]);
  }
}

async function showCommand(words) {
  const [own, commands = ""] = (await geojudge(...words, "--help")).split("\nCommands:");
  const flags = captures(own, /^ {2}(-\S+(?: --\S+)?)/gm).flatMap((each) => each.split(", "));
  const places = captures(own.split("\n")[0].replace(/\[(options|command)\]/g, ""), /([<[])/g);
  const choices = captures(own, /choices:([^)]*)/g).flatMap((list) => captures(list, /("\w+")/g));
  show(["command geojudge", ...words].join(" "), [
    ...flags,
    ...places.flatMap((mark, index) => [`argument${index + 1}`, ...(mark === "[" ? [`optional${index + 1}`] : [])]),
    ...choices,
    ...captures(own, /env:\s+(\w+)/g),
  ]);
  for (const name of captures(commands, /^ {2}(?!help\b)(\w\S*)/gm)) await showCommand([...words, name]);
}

/** The suite holds this table against the routes that are really served. */
async function showRoutes() {
  const routes = Object.keys((await load("test/web/access.ts")).ACCESS).map((route) => route.split(" "));
  for (const [path, own] of Map.groupBy(routes, ([, each]) => each.replace(/:\w+/g, "*"))) {
    show(
      `route ${path}`,
      own.map(([method]) => method),
    );
  }
}

async function showApi() {
  const { paths, components } = (await load("server/web/openapi/description.ts")).describeApi();
  function fieldsOf(schema, at) {
    if (schema.$ref) return fieldsOf(components.schemas[schema.$ref.split("/").at(-1)], at);
    const values = schema.enum ?? ("const" in schema ? [schema.const] : []);
    const types = [schema.type ?? []].flat().filter((type) => !["object", "array"].includes(type));
    return [
      ...(values.length > 0 ? values.map((value) => `${at}=${value}`) : types.map((type) => `${at}:${type}`)),
      ...[schema.anyOf, schema.oneOf, schema.allOf].flat().flatMap((each) => (each ? fieldsOf(each, at) : [])),
      ...(schema.items ? fieldsOf(schema.items, `${at}[]`) : []),
      ...Object.entries(schema.properties ?? {}).flatMap(([name, each]) => {
        const inner = fieldsOf(each, `${at}.${name}`);
        return inner.length > 0 ? inner : [`${at}.${name}`];
      }),
    ];
  }
  const contentOf = (part) => (part ? fieldsOf(part.content["application/json"].schema, "") : []);
  for (const [path, methods] of Object.entries(paths)) {
    for (const [method, { operationId, parameters, requestBody, responses }] of Object.entries(methods)) {
      const given = parameters.map((each) => `${each.in}:${each.name}`);
      show(`api ${method} ${path}`, [operationId, ...given, ...contentOf(requestBody)]);
      for (const [status, reply] of Object.entries(responses))
        show(`api ${method} ${path} ${status}`, contentOf(reply));
    }
  }
}

const data = mkdtempSync(join(tmpdir(), "geojudge-surface-"));
const problems = JSON.parse(await geojudge("problems", "--json", "--data", data));
rmSync(data, { recursive: true });
await showModules();
await showProblems(problems);
await showCommand([]);
show("fields of geojudge problems", problems.flatMap(Object.keys));
await showRoutes();
await showApi();
