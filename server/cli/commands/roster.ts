import type { Command } from "commander";
import { type CommonOptions, withCommonOptions } from "../common.ts";

export interface RosterOptions extends CommonOptions {
  course?: string;
  dryRun?: boolean;
  encoding?: string;
  url: string;
}

export function addRosterCommand(program: Command): void {
  withCommonOptions(program.command("roster"))
    .description("import a class list into a course, and print each new student's one-time link")
    .argument("<file>", "CSV as Excel, Moodle or Canvas saves it")
    .option("--course <number>", "the course, by the number in its address")
    .option("--dry-run", "only print the rows as they are read; needs no course")
    .option("--encoding <name>", "the code page of a file that is not Unicode, such as windows-1250, macintosh or gbk")
    .option("--url <address>", "the site's address, for the links", "http://127.0.0.1:3000")
    .action(async (file, options) => (await import("../import-roster.ts")).runRoster(file, options));
}
