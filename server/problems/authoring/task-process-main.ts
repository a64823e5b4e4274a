// The child process that `TaskProcess` starts. Its sandboxes inherit its priority, and die with it.
import { constants, getPriority, setPriority } from "node:os";
import { Judge } from "../../judge/judge.ts";
import { openDataFolder } from "../../store/data-folder.ts";
import { InstalledProblems } from "../catalogue/installed.ts";
import type { Reply, TaskProcessOptions } from "./task-process.ts";
import { TASKS, type TaskContext, type Tasks } from "./tasks.ts";

setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));

const { folder, cacheMb }: TaskProcessOptions = JSON.parse(process.argv[2]);
const { salt, cacheFolder } = openDataFolder(folder);
const reply = (message: Reply): void => void process.send?.(message);

const context: TaskContext = {
  judge: new Judge({ salt, cacheFolder, cacheBytes: cacheMb && cacheMb * 1024 ** 2 }),
  installed: new InstalledProblems(folder),
  onProgress: (progress) => reply({ progress }),
};

process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
process.on("message", ([name, ...args]: [keyof Tasks, ...unknown[]]) => {
  const task = TASKS[name] as (context: TaskContext, ...args: unknown[]) => Promise<unknown>;
  task(context, ...args).then(
    (result) => reply({ result }),
    (error: Error) => reply({ error: error.message }),
  );
});
