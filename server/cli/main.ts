import { Command, CommanderError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { InvalidInput, JudgeError } from "../model/errors.ts";
import { ProblemFormatError } from "../model/problem.ts";
import { SourceError } from "../model/text/source.ts";
import { DataFolderError, ownerWarning } from "../store/data-folder.ts";
import { addOperatorCommands } from "./commands/operator.ts";
import { addRosterCommand } from "./commands/roster.ts";
import { addServeCommand } from "./commands/serve.ts";
import { addUserCommand } from "./commands/user.ts";
import { DISK_FULL, printable, UsageError, withCommonOptions } from "./common.ts";

const USAGE_ERRORS = [UsageError, InvalidInput, SourceError, DataFolderError, ProblemFormatError];

// Commands import their code when they run, so that each one starts quickly.
const actions = (): Promise<typeof import("./offline-actions.ts")> => import("./offline-actions.ts");

const languageOption = (): Option =>
  new Option("--language <id>", "the solution's language (default: by the file's extension)");

const program = new Command("geojudge").description(manifest.description).version(manifest.version).exitOverride();

program.hook("preAction", (_program, command) => {
  const mayWrite = !["backup", "problems", "submit"].includes(command.name());
  const warning = mayWrite && ownerWarning(command.opts().data);
  if (warning) console.error(printable(warning));
});

addServeCommand(program);

withCommonOptions(program.command("problems"))
  .description("list the problems")
  .action(async (options) => (await actions()).listProblems(options));

withCommonOptions(program.command("judge"))
  .description("judge a solution on this machine; exits 0 if it is accepted and 1 if not")
  .argument("<problem>", "a problem's id or folder")
  .argument("<file>", "the solution")
  .addOption(languageOption())
  .option("--no-explain", "stop at the verdict, without a profile or a counterexample")
  .action(async (problem, file, options) => (await actions()).judgeFile(problem, file, options));

withCommonOptions(program.command("run"))
  .description("run a solution, or else the reference, on one input")
  .argument("<problem>", "a problem's id or folder")
  .argument("[file]", "the solution")
  .addOption(languageOption())
  .requiredOption(
    "--input <file>",
    'JSON: { "args": [...] }, with "calls" for an online problem; text for a stdio problem',
  )
  .action(async (problem, file, options) => (await actions()).runFile(problem, file, options));

program
  .command("submit")
  .description("submit a solution to a site and wait for the verdict; exits 0 if it is accepted and 1 if not")
  .argument("<problem>", "a problem's id")
  .argument("<file>", "the solution")
  .addOption(languageOption())
  .addOption(new Option("--server <url>", "the site").env("GEOJUDGE_SERVER").default("http://127.0.0.1:3000"))
  .addOption(new Option("--token <token>", "an API token, from your account page").env("GEOJUDGE_TOKEN"))
  .option("--no-wait", "stop once the site has the submission")
  .option("--no-explain", "stop at the verdict")
  .option("--json", "print JSON")
  .action(async (problem, file, options) => (await import("./commands/submit.ts")).submitFile(problem, file, options));

withCommonOptions(program.command("init"))
  .description("write a problem's starter, its samples and the library's types into a folder")
  .argument("<problem>", "a problem's id or folder")
  .argument("[folder]", "where to write (default: the problem's id)")
  .action(async (problem, folder, options) =>
    (await import("./commands/init.ts")).initWorkspace(problem, folder, options),
  );

withCommonOptions(program.command("new"))
  .description("write a small working problem to make your own, with types for an editor")
  .argument("<id>", "the problem's id, which names its folder, or a path that ends in it")
  .addOption(new Option("--kind <kind>", "the template").choices(["batch", "online", "stdio"]).default("batch"))
  .addOption(new Option("--from <problem>", "copy this problem in place of a template").conflicts("kind"))
  .addOption(new Option("--types", "only add or renew the types of an existing problem").conflicts(["kind", "from"]))
  .action(async (id, options) => (await import("./commands/new.ts")).newProblem(id, options));

withCommonOptions(program.command("verify"))
  .description("check problems: inputs, brute force, checker, growth and example solutions")
  .argument("[problems...]", "ids or folders (default: every problem)")
  .option("--quick", "leave out the ladders and the example solutions")
  .option("--verbose", "show the checks that pass too")
  .action(async (problems, options) => (await actions()).verifyProblems(problems, options));

withCommonOptions(program.command("import"))
  .description("install a problem from an ICPC package or from geojudge's own format")
  .argument("<path>", "a folder or a zip")
  .option("--id <id>", "the problem's id (default: the folder's name)")
  .option("--draft", "keep it a draft, even if it passes every check")
  .option("--hidden", "hide it from students until an assignment or a contest that sets it opens")
  .option("--replace", "let it take the place of a different problem that has this id")
  .option("--owner <name>", "the instructor whose problem it is (default: the admins)")
  .action(async (path, options) => (await import("./commands/import.ts")).importPath(path, options));

addUserCommand(program);
addRosterCommand(program);
addOperatorCommands(program);

// A program that reads the output, such as `head`, may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? process.exitCode : 1),
);

try {
  await program.parseAsync();
} catch (error) {
  const isUsageError = USAGE_ERRORS.some((kind) => error instanceof kind);
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else if (isUsageError || error instanceof JudgeError) {
    console.error(printable((error as Error).message));
    process.exitCode = isUsageError ? 2 : 1;
  } else {
    const { isDiskFull } = await import("../store/database.ts");
    console.error(isDiskFull(error) ? DISK_FULL : error);
    process.exitCode = 1;
  }
}
