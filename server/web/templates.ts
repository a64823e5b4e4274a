import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import Handlebars from "handlebars";
import { mathsStyles } from "../problems/statement/maths.ts";
import { loadAssets } from "./assets.ts";
import { HELPERS } from "./template-helpers.ts";

export const VIEWS_FOLDER = fileURLToPath(new URL("views", import.meta.url));

const handlebars = Handlebars.create();

handlebars.registerHelper(HELPERS);

// Every file under views/ is a template, and a partial too, by its base name.
const templates = new Map<string, Handlebars.TemplateDelegate>();
for (const path of readdirSync(VIEWS_FOLDER, { recursive: true, encoding: "utf8" })) {
  if (!path.endsWith(".hbs")) continue;
  const template = handlebars.compile(readFileSync(join(VIEWS_FOLDER, path), "utf8"), { preventIndent: true });
  templates.set(basename(path, ".hbs"), template);
  handlebars.registerPartial(basename(path, ".hbs"), template);
}

/** A template alone, without the layout. */
export function renderFragment(name: string, model: object): string {
  const template = templates.get(name);
  if (!template) throw new Error(`There is no template called ${name}.`);
  return template(model);
}

async function renderPage(name: string, model: object): Promise<string> {
  const { urls } = await loadAssets();
  const body = renderFragment(name, model);
  return renderFragment("layout", { ...model, body, view: name, assets: urls, mathsStyles: mathsStyles(body) });
}

/** Express's view engine: `response.render(name, model)` gives that template inside the layout. */
export function viewEngine(path: string, model: object, done: (error: unknown, html?: string) => void): void {
  renderPage(basename(path, ".hbs"), model).then((html) => done(null, html), done);
}
