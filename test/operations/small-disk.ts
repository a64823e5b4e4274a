import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmdirSync, rmSync, statfsSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** A file system of its own for the calling test, which is skipped where none can be mounted. */
export function smallDisk({ skip }, megabytes) {
  const path = mkdtempSync(join(tmpdir(), "geojudge-disk-"));
  const { status, stderr, error } = spawnSync("mount", ["-t", "tmpfs", "-o", `size=${megabytes}m`, "tmpfs", path]);
  onTestFinished(() => {
    if (status === 0) execFileSync("umount", ["--lazy", path]);
    rmdirSync(path);
  });
  skip(status !== 0, `A tmpfs can't be mounted here: ${error?.message ?? stderr}`);
  const ballast = join(path, "ballast");
  return {
    path,
    fill() {
      const { bavail, bsize } = statfsSync(path);
      appendFileSync(ballast, Buffer.alloc(bavail * bsize));
    },
    free: () => rmSync(ballast),
  };
}
