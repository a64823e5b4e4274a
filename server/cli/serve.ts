import { availableParallelism } from "node:os";
import { type Command, InvalidArgumentError } from "commander";
import type { Site } from "../web/site.ts";
import { type CommonOptions, print, UsageError, withCommonOptions } from "./common.ts";

interface ServeOptions extends CommonOptions {
  port: number;
  host: string;
  workers: number;
  proxies: number;
}

const wholeNumber =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };

function reasonNotListening(error: unknown, { host, port }: ServeOptions): string | undefined {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (syscall !== "listen" && syscall !== "getaddrinfo") return undefined;
  if (code === "EADDRINUSE") return `Port ${port} is in use. Stop what is using it, or choose another with --port.`;
  if (code === "EACCES") return `You may not listen on port ${port}. Choose one above 1023 with --port.`;
  return `Can't listen on ${host} (${code}). Give --host one of this machine's addresses.`;
}

function welcome({ url, setupUrl }: Pick<Site, "url" | "setupUrl">): string {
  const setup = setupUrl ? `\nThere is no admin yet. This link makes one, and works once:\n  ${setupUrl}` : "";
  return `geojudge is listening on ${url}${setup}`;
}

async function serve(options: ServeOptions): Promise<void> {
  const [{ pino }, { loadCatalogue }, { openDataFolder }, { Judge }, { DatabaseError }, { startSite }] =
    await Promise.all([
      import("pino"),
      import("../catalogue/catalogue.ts"),
      import("../data/folder.ts"),
      import("../judge/judge.ts"),
      import("../store/database.ts"),
      import("../web/site.ts"),
    ]);
  const data = openDataFolder(options.data);
  const catalogue = loadCatalogue();
  const logger = pino({ base: undefined }, process.stderr);
  const judge = new Judge(data);
  const stopped = new Promise((resolve) => process.on("SIGINT", resolve).on("SIGTERM", resolve));
  try {
    const site = await startSite({ ...options, folder: data.path, catalogue, judge, logger });
    print(options, { url: site.url, setupUrl: site.setupUrl }, welcome);
    await stopped;
    await site.close();
  } catch (error) {
    const reason = error instanceof DatabaseError ? error.message : reasonNotListening(error, options);
    throw reason ? new UsageError(reason) : error;
  } finally {
    await judge.close();
  }
}

export function addServeCommand(program: Command): void {
  withCommonOptions(program.command("serve"))
    .description("serve the site and judge its submissions")
    .option("--port <number>", "the port, or 0 for any free one", wholeNumber(0, 65_535), 3000)
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option(
      "--workers <number>",
      "submissions judged at once",
      wholeNumber(1, 256),
      Math.min(4, availableParallelism()),
    )
    .option("--proxies <number>", "reverse proxies in front, whose X-Forwarded headers count", wholeNumber(0, 9), 0)
    .action(serve);
}
