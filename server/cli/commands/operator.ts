import { constants, setPriority } from "node:os";
import type { Command } from "commander";
import { type CommonOptions, print, showStatus, withCommonOptions } from "../common.ts";
import { cacheOption, withServiceOptions } from "../service-options.ts";

async function prepare(options: CommonOptions & { cacheMb: number }): Promise<void> {
  setPriority(constants.priority.PRIORITY_LOW);
  const [{ openCatalogue }, { hasFixedTests }, { openDataFolder }, { Judge }, logging] = await Promise.all([
    import("../../problems/catalogue/catalogue.ts"),
    import("../../model/problem.ts"),
    import("../../store/data-folder.ts"),
    import("../../judge/judge.ts"),
    import("../logging.ts"),
  ]);
  const logger = logging.createLogger();
  const data = openDataFolder(options.data);
  const judge = new Judge(logging.loggingJudgeOptions(data, options, logger));
  const problems = openCatalogue(data.path).list();
  const failed = new Set<string>();
  // All problems' pages come first: they are quick to make, and a visitor may open any of them.
  for (const stage of ["page", "tests"]) {
    // Fixed tests need no preparing.
    for (const problem of problems.filter((each) => !hasFixedTests(each))) {
      showStatus(`${problem.id}: ${stage}`);
      try {
        const { generator } = await judge.suite(problem);
        await (stage === "page" ? judge.present(problem) : generator.quickTests().then(() => generator.ladderTests()));
      } catch (err) {
        logger.error({ err, problem: problem.id }, "A problem could not be prepared");
        failed.add(problem.id);
      }
    }
  }
  showStatus("");
  await judge.close();
  const prepared = problems.length - failed.size;
  print(options, { prepared, failed: [...failed] }, () => `${prepared} of ${problems.length} problems are ready.`);
  process.exitCode = failed.size > 0 ? 1 : 0;
}

export function addOperatorCommands(program: Command): void {
  withServiceOptions(program.command("worker"), 1)
    .description("judge for a server on another machine, through Redis")
    .action(async (options) => (await import("../start-worker.ts")).runWorker(options));

  withCommonOptions(program.command("prepare"))
    .description("make every problem's tests now, at low priority")
    .addOption(cacheOption())
    .action(prepare);

  withCommonOptions(program.command("backup"))
    .description("copy the accounts, results, installed problems and salt into one file, even while serving")
    .argument("<file>", "the file to write, which must not exist")
    .action(async (file, options) => {
      const summary = (await import("../../store/backup.ts")).backUp(options.data, file);
      print(
        options,
        summary,
        ({ users, submissions }) => `Saved ${users} accounts and ${submissions} submissions in ${file}.`,
      );
    });

  withCommonOptions(program.command("restore"))
    .description("bring a backup back, into a data folder that holds no database")
    .argument("<file>", "a file written by backup")
    .action(async (file, options) => {
      const summary = (await import("../../store/backup.ts")).restore(options.data, file);
      print(
        options,
        summary,
        ({ users, submissions, folder }) => `Restored ${users} accounts and ${submissions} submissions in ${folder}.`,
      );
    });
}
