import { type Command, Option } from "commander";
import { type ServiceOptions, wholeNumber, withServiceOptions } from "../service-options.ts";

export interface ServeOptions extends ServiceOptions {
  port: number;
  host: string;
  proxies: number;
  prepare: boolean;
  problems?: string;
}

export function addServeCommand(program: Command): void {
  const command = program
    .command("serve")
    .description("serve the site and judge its submissions")
    .option("--port <number>", "the port, or 0 for any free one", wholeNumber(0, 65_535), 3000)
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option("--proxies <number>", "reverse proxies in front, whose X-Forwarded headers count", wholeNumber(0, 9), 0)
    .addOption(
      new Option("--problems <folder>", "verify and publish the problems in this folder, and each change to them").env(
        "GEOJUDGE_PROBLEMS",
      ),
    )
    .option("--no-prepare", "make each problem's tests on first need, and none in the background");
  withServiceOptions(command, 0).action(async (options) => (await import("../start-server.ts")).serve(options));
}
