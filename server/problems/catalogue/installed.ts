import { randomUUID } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { link, mkdir, rename, rm, rmdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Asset } from "../../model/asset.ts";
import { FILES, type Problem } from "../../model/problem.ts";
import { BUILT_IN_FOLDER } from "../../paths.ts";
import { isDiskFull } from "../../store/database.ts";
import { assetOnDisk } from "../archive/disk.ts";
import type { Check } from "../verify/verify.ts";
import { isProblemId, problemFromFiles } from "./load.ts";

export type State = "draft" | "published";

/** What the import that made a version found. */
export interface ImportFindings {
  /** What was changed or left out. */
  notes: string[];
  /** What the package needs from its importer. Any of these, or of `failures`, keeps the version a draft. */
  holds: string[];
  /** The checks of `verify` that failed. */
  failures: Check[];
}

/** One version of an installed problem. It never changes: editing or publishing writes the next one. */
export interface InstalledVersion {
  problem: Problem;
  /** From 1 up. */
  version: number;
  /** A user's id, or null for a problem that the operator installed. */
  owner: number | null;
  state: State;
  /** Whether the problem was first published hidden from students. The database knows if it has been shown since. */
  hidden: boolean;
  /** In milliseconds since 1970. */
  installedAt: number;
  findings?: ImportFindings;
}

export interface InstallOptions {
  state: State;
  /** Who installs: a user may add versions only to their own problems, and null, the operator, to any. */
  by: number | null;
  /** Lets `by` add a version to anyone's problem, as an admin may. The owner stays. */
  anyOwner?: boolean;
  /** Ignored once a version is published. By default it is the same as in the previous version. */
  hidden?: boolean;
  findings?: ImportFindings;
}

/** The problem can't be installed, and nothing has changed. The message is for whoever tried. */
export class InstallError extends Error {}

/**
 * A version's manifest. Assets are stored beside it under their hashes, so authors' file names are never used on
 * the disk.
 */
interface Manifest extends Omit<InstalledVersion, "problem" | "version"> {
  format: 1;
  files: [path: string, text: string][];
  assets: [path: string, metadata: Omit<Asset, "bytes">][];
}

const MANIFEST = "manifest.json";

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "")) return [];
    throw error;
  }
}

/** The problems in the data folder, as problems/<id>/<version>/. Every call sees what other processes have written. */
export class InstalledProblems {
  private readonly folder: string;
  /** A cache by folder. Versions never change, and callers use the `Problem` object as the key of their own caches. */
  private readonly cache = new Map<string, InstalledVersion>();

  constructor(dataFolder: string) {
    this.folder = join(dataFolder, "problems");
  }

  ids(): string[] {
    return namesIn(this.folder).filter(isProblemId).sort();
  }

  /** The newest first. */
  versionsOf(id: string): number[] {
    const names = isProblemId(id) ? namesIn(join(this.folder, id)) : [];
    return names
      .filter((name) => /^[1-9]\d*$/.test(name))
      .map(Number)
      .sort((a, b) => b - a);
  }

  version(id: string, version: number): InstalledVersion | undefined {
    return this.versionsOf(id).includes(version) ? this.read(id, version) : undefined;
  }

  /** The newest version, or the newest in a state. A later draft leaves the published version on offer. */
  latest(id: string, state?: State): InstalledVersion | undefined {
    for (const version of this.versionsOf(id)) {
      const installation = this.read(id, version);
      if (installation && (!state || installation.state === state)) return installation;
    }
  }

  /** Throws if the id is a built-in problem's or someone else's. `install` checks this too, but only at the end. */
  checkId(id: string, { by, anyOwner }: Omit<InstallOptions, "state">): void {
    if (existsSync(join(BUILT_IN_FOLDER, id, FILES.spec))) {
      throw new InstallError(`"${id}" is the id of a built-in problem. Choose another.`);
    }
    const previous = this.latest(id);
    if (previous && by !== null && !anyOwner && previous.owner !== by) {
      throw new InstallError(`"${id}" is the id of someone else's problem. Choose another.`);
    }
  }

  /** Writes the problem's next version: all of it, or nothing. */
  async install(problem: Problem, options: InstallOptions): Promise<InstalledVersion> {
    const { id } = problemFromFiles(problem.id, problem.files, problem.assets);
    this.checkId(id, options);
    const staging = join(this.folder, `.staging-${randomUUID()}`);
    try {
      await mkdir(staging, { recursive: true });
      await this.writeAssets(problem, staging);
      for (;;) {
        const version = await this.commit(problem, options, staging);
        if (version) return this.read(id, version) as InstalledVersion;
      }
    } catch (error) {
      await rm(staging, { recursive: true, force: true }).catch(() => {});
      await rmdir(join(this.folder, id)).catch(() => {});
      if (error instanceof InstallError || isDiskFull(error)) throw error;
      throw new InstallError(`The problem can't be saved: ${(error as Error).message}`);
    }
  }

  /** Assets that the previous version has too are hard-linked, to save space. */
  private async writeAssets({ id, assets }: Problem, staging: string): Promise<void> {
    const earlier = join(this.folder, id, String(this.versionsOf(id)[0]));
    for (const [sha256, asset] of new Map([...assets.values()].map((each) => [each.sha256, each]))) {
      const file = join(staging, sha256);
      await link(join(earlier, sha256), file).catch(() => writeFile(file, asset.bytes, { flush: true, mode: 0o400 }));
    }
  }

  /** Renames the finished folder into place. Undefined if another writer took its number first. */
  private async commit(problem: Problem, options: InstallOptions, staging: string): Promise<number | undefined> {
    const { id, files, assets } = problem;
    const version = (this.versionsOf(id)[0] ?? 0) + 1;
    this.checkId(id, options);
    const previous = this.latest(id);
    const manifest: Manifest = {
      format: 1,
      owner: previous ? previous.owner : options.by,
      state: options.state,
      hidden: this.latest(id, "published")?.hidden ?? options.hidden ?? previous?.hidden ?? false,
      installedAt: Date.now(),
      findings: options.findings,
      files: [...files],
      assets: [...assets].map(([path, { size, sha256 }]) => [path, { size, sha256 }]),
    };
    await writeFile(join(staging, MANIFEST), JSON.stringify(manifest), { flush: true });
    await mkdir(join(this.folder, id), { recursive: true });
    try {
      await rename(staging, join(this.folder, id, String(version)));
      return version;
    } catch (error) {
      if (!this.versionsOf(id).includes(version)) throw error;
    }
  }

  /** A damaged version is skipped with a warning, so that the other problems still load. */
  private read(id: string, version: number): InstalledVersion | undefined {
    const folder = join(this.folder, id, String(version));
    try {
      if (!this.cache.has(folder)) this.cache.set(folder, readVersion(folder, id, version));
    } catch (error) {
      if (!warned.has(folder)) process.emitWarning(`${folder} is passed over: ${(error as Error).message}`);
      warned.add(folder);
    }
    return this.cache.get(folder);
  }
}

const warned = new Set<string>();

function readVersion(folder: string, id: string, version: number): InstalledVersion {
  const manifest: Manifest = JSON.parse(readFileSync(join(folder, MANIFEST), "utf8"));
  const { format, owner, state, installedAt, findings } = manifest;
  if (format !== 1) throw new Error("a newer release of geojudge wrote it");
  const assets = manifest.assets.map(([path, metadata]): [string, Asset] => [
    path,
    assetOnDisk(join(folder, metadata.sha256), metadata),
  ]);
  return {
    problem: problemFromFiles(id, new Map(manifest.files), new Map(assets)),
    version,
    owner,
    state,
    hidden: manifest.hidden === true,
    installedAt,
    findings,
  };
}
