import { basename, extname } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { RequestHandler } from "express";
import { build } from "../bundler.ts";
import { HttpError } from "./errors.ts";
import { param } from "./request.ts";

const local = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

interface Assets {
  /** Addresses by entry point. Each holds a hash of the content, so browsers may keep it for ever. */
  urls: Record<string, string>;
  files: Map<string, { body: Buffer; gzipped?: Buffer }>;
}

async function bundle(): Promise<Assets> {
  const entryPoints = {
    site: local("browser/site.ts"),
    workbench: local("browser/workbench.ts"),
    draftEditor: local("browser/draft-editor/main.ts"),
    styles: local("styles/index.css"),
    icon: local("styles/icon.svg"),
    maths: fileURLToPath(import.meta.resolve("katex/dist/katex.min.css")),
  };
  const { outputFiles } = await build({
    entryPoints,
    entryNames: "[name]-[hash]",
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    target: "es2022",
    tsconfigRaw: {},
    outdir: local("assets"),
    publicPath: "/assets",
    // Each of KaTeX's fonts lists WOFF2 first, which every current browser takes.
    loader: { ".woff2": "file", ".woff": "empty", ".ttf": "empty", ".svg": "copy" },
    write: false,
    logLevel: "silent",
  });
  const assets: Assets = { urls: {}, files: new Map() };
  for (const { path, contents } of outputFiles) {
    const [name, body] = [basename(path), Buffer.from(contents)];
    assets.files.set(name, { body, gzipped: name.endsWith(".woff2") ? undefined : await promisify(gzip)(body) });
    const entry = name.slice(0, name.lastIndexOf("-"));
    if (entry in entryPoints) assets.urls[entry] = `/assets/${name}`;
  }
  return assets;
}

let bundled: Promise<Assets> | undefined;

/** The browser's scripts, styles and fonts, bundled in memory on first need. */
export function loadAssets(): Promise<Assets> {
  bundled ??= bundle().catch((error) => {
    bundled = undefined;
    throw error;
  });
  return bundled;
}

export const serveAsset: RequestHandler = async (request, response) => {
  const name = param(request, "name");
  const file = (await loadAssets()).files.get(name);
  if (!file) throw new HttpError(404, "There is no such file. Reload the page that asked for it.");
  response.type(extname(name)).vary("Accept-Encoding").set("Cache-Control", "public, max-age=31536000, immutable");
  if (file.gzipped && request.acceptsEncodings("gzip")) response.set("Content-Encoding", "gzip").send(file.gzipped);
  else response.send(file.body);
};
