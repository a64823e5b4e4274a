import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import { LAUNCHER } from "./paths.ts";

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export const hasEnded = (child) => child.exitCode !== null || child.signalCode !== null;

export async function stop(child, signal = "SIGKILL") {
  if (!hasEnded(child)) await Promise.all([once(child, "exit"), child.kill(signal)]);
  return child.exitCode;
}

/** Starts `serve` or `worker` with --json, and waits for what it prints. `shell` runs first, in the same process. */
export async function startService(args, { shell = "true", env = {} } = {}) {
  const command = ["-c", `${shell}; exec "$@"`, "sh", process.execPath, LAUNCHER, ...args.map(String), "--json"];
  // The channel makes the service end with this process.
  const child = spawn("/bin/sh", command, {
    stdio: ["ignore", "pipe", "pipe", "ipc"],
    env: { ...process.env, ...env },
  });
  const service = { child, log: "" };
  child.stderr.on("data", (chunk) => {
    service.log += chunk;
  });
  for await (const line of createInterface(child.stdout)) return Object.assign(service, JSON.parse(line));
  if (!child.stderr.closed) await once(child.stderr, "close");
  throw new Error(`geojudge ${args[0]} ended: ${service.log}`);
}

/** The living processes, without zombies. */
export function processes() {
  const lines = execFileSync("ps", ["-axww", "-o", "pid=,ppid=,nice=,rss=,stat=,args="], { encoding: "utf8" });
  const rows = lines
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/));
  return rows
    .filter((row) => !row[4].startsWith("Z"))
    .map(([pid, parent, nice, rss, _, ...args]) => ({
      pid: +pid,
      parent: +parent,
      nice: +nice,
      rssKb: +rss,
      command: args.join(" "),
    }));
}

export function descendantsOf(pid, all = processes()) {
  return all.filter(({ parent }) => parent === pid).flatMap((child) => [child, ...descendantsOf(child.pid, all)]);
}

export const sandboxesOf = (pid) => descendantsOf(pid).filter(({ command }) => command.includes("child-main"));
