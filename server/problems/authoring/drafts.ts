import { type Asset, assetOf, MAX_IMAGE_BYTES } from "../../model/asset.ts";
import type { Problem } from "../../model/problem.ts";
import { clip } from "../../model/text/clip.ts";
import type { Database } from "../../store/database.ts";
import { showBytes } from "../archive/tree.ts";
import type { InstalledProblems, InstalledVersion } from "../catalogue/installed.ts";
import { problemFromFolder } from "../catalogue/load.ts";
import type { Check } from "../verify/verify.ts";
import { AuthoringError } from "./errors.ts";
import { checkNewPath } from "./paths.ts";

/** Tests and images from an installed problem are not copied into the draft, so they don't count towards `bytes`. */
export const DRAFT_LIMITS = { fileBytes: MAX_IMAGE_BYTES, bytes: 32 * 1024 ** 2, files: 20_000, perOwner: 200 };

/** A problem's files while someone edits them. They may be incomplete or invalid. */
export interface Draft {
  id: number;
  /** The id that it will be published under. */
  problem: string;
  owner: number;
  ownerName: string;
  /** Rises with every change. */
  revision: number;
  changedAt: number;
  /** The version of `problem` that it continues, or 0. */
  baseVersion: number;
  /** The revision whose files are the published `baseVersion`, if there is one. */
  publishedRevision: number | null;
  /** The installed version that it was copied from, if any. */
  originProblem: string | null;
  originVersion: number | null;
  /** The stored choice to hide it from students, as 0 or 1. `Authoring.willHide` knows what null stands for. */
  hidden: number | null;
}

export interface DraftFile {
  path: string;
  /** The draft's revision when this file last changed. */
  revision: number;
  size: number;
}

export interface Verified {
  revision: number;
  checks: Check[];
}

interface Row extends DraftFile {
  sha256: string;
  bytes: Buffer | null;
}

const DRAFTS = `SELECT d.id, problem, owner, name AS ownerName, revision, changed_at AS changedAt,
  base_version AS baseVersion, published_revision AS publishedRevision, origin_problem AS originProblem,
  origin_version AS originVersion, hidden FROM drafts d JOIN users u ON u.id = owner`;

/** Stores drafts. Each change gives the file's revision as its author saw it, and is refused if that is out of date. */
export class Drafts {
  readonly #db: Database;
  readonly #installed: InstalledProblems;

  constructor(db: Database, installed: InstalledProblems) {
    this.#db = db;
    this.#installed = installed;
  }

  get(id: number): Draft | undefined {
    return this.#db.get(`${DRAFTS} WHERE d.id = :id`, { id });
  }

  /** One owner's drafts, or with null everyone's, most recently changed first. */
  list(owner: number | null): Draft[] {
    return this.#db.all(`${DRAFTS} WHERE :owner IS NULL OR owner = :owner ORDER BY changed_at DESC`, { owner });
  }

  /** Creates a draft as a copy of `source`. If `source` is an installed version, pass that as `origin`. */
  create(owner: number, problem: string, source: Problem, origin?: InstalledVersion): number {
    return this.#db.transaction(() => {
      this.#checkUnused(owner, problem);
      if (this.list(owner).length >= DRAFT_LIMITS.perOwner) {
        throw new AuthoringError(`You have ${DRAFT_LIMITS.perOwner} drafts, which is the limit. Delete one first.`);
      }
      const draft = this.#db.insert(
        `INSERT INTO drafts (problem, owner, changed_at, origin_problem, origin_version)
         VALUES (:problem, :owner, :now, :from, :version)`,
        { problem, owner, now: Date.now(), from: origin ? source.id : null, version: origin?.version ?? null },
      );
      for (const [path, text] of source.files) this.#put(draft, path, 1, assetOf(Buffer.from(text)));
      for (const [path, asset] of source.assets) this.#put(draft, path, 1, asset, !origin);
      return draft;
    });
  }

  delete(id: number): void {
    this.#db.run("DELETE FROM drafts WHERE id = :id", { id });
  }

  /** Changes the id. Tests are seeded by it, so the draft gets a new revision and must be verified again. */
  setProblem({ id, owner }: Draft, problem: string): void {
    this.#db.transaction(() => {
      this.#checkUnused(owner, problem);
      this.#db.run("UPDATE drafts SET problem = :problem, base_version = 0 WHERE id = :id", { id, problem });
      this.#nextRevision(id);
    });
  }

  setBase(id: number, version: number, publishedRevision: number | null): void {
    const sql = "UPDATE drafts SET base_version = :version, published_revision = :publishedRevision WHERE id = :id";
    this.#db.run(sql, { id, version, publishedRevision });
  }

  /** This changes no file, so a verification stays valid. */
  setHidden(id: number, hidden: boolean | null): void {
    this.#db.run("UPDATE drafts SET hidden = :hidden WHERE id = :id", { id, hidden: hidden === null ? null : +hidden });
  }

  verified(id: number): Verified | undefined {
    const row = this.#db.get<{ verified: string | null }>("SELECT verified FROM drafts WHERE id = :id", { id });
    return row?.verified ? JSON.parse(row.verified) : undefined;
  }

  setVerified(id: number, verified: Verified): void {
    this.#db.run("UPDATE drafts SET verified = :json WHERE id = :id", { id, json: JSON.stringify(verified) });
  }

  files(draft: number): DraftFile[] {
    return this.#db.all("SELECT path, revision, size FROM draft_files WHERE draft_id = :draft ORDER BY path", {
      draft,
    });
  }

  read(draft: number, path: string): { revision: number; asset: Asset } | undefined {
    const row = this.#db.get<Row>("SELECT * FROM draft_files WHERE draft_id = :draft AND path = :path", {
      draft,
      path,
    });
    return row && { revision: row.revision, asset: assetIn(row, this.#originAssets(draft)) };
  }

  /** Every file, by path. */
  contents(draft: number): Map<string, Asset> {
    const origin = this.#originAssets(draft);
    const rows = this.#db.all<Row>("SELECT * FROM draft_files WHERE draft_id = :draft ORDER BY path", { draft });
    return new Map(rows.map((row) => [row.path, assetIn(row, origin)]));
  }

  /** Throws a `ProblemFormatError` while problem.json is missing or broken. */
  problemOf({ id, problem }: Draft): Problem {
    return problemFromFolder(problem, this.contents(id));
  }

  /** `seen` is the revision that the author edited, or 0 for a new file. Returns the file's new revision. */
  write(draft: number, path: string, seen: number, bytes: Uint8Array): number {
    return this.#db.transaction(() => {
      const [old, asset] = [this.read(draft, path), assetOf(bytes)];
      // A save whose reply was lost may come again.
      if (old && seen > 0 && old.asset.sha256 === asset.sha256) return old.revision;
      if (seen > 0) this.#checkRevision(draft, path, seen);
      else checkNewPath(path, this.#otherPaths(draft));
      const revision = this.#nextRevision(draft);
      this.#put(draft, path, revision, asset);
      this.#checkSize(draft);
      return revision;
    });
  }

  rename(draft: number, path: string, seen: number, to: string): void {
    this.#db.transaction(() => {
      this.#checkRevision(draft, path, seen);
      checkNewPath(to, this.#otherPaths(draft, path));
      this.#db.run("UPDATE draft_files SET path = :to, revision = :revision WHERE draft_id = :draft AND path = :path", {
        ...{ draft, path, to },
        revision: this.#nextRevision(draft),
      });
    });
  }

  remove(draft: number, path: string, seen: number): void {
    this.#db.transaction(() => {
      this.#checkRevision(draft, path, seen);
      this.#db.run("DELETE FROM draft_files WHERE draft_id = :draft AND path = :path", { draft, path });
      this.#nextRevision(draft);
    });
  }

  #otherPaths(draft: number, except?: string): string[] {
    return this.files(draft).flatMap(({ path }) => (path === except ? [] : path));
  }

  #checkRevision(draft: number, path: string, seen: number): void {
    const revision = this.read(draft, path)?.revision;
    if (revision === seen) return;
    const change = revision === undefined ? "renamed or deleted" : "changed";
    throw new AuthoringError(`${clip(path, 200)} was ${change} elsewhere, since you opened it here.`, "conflict");
  }

  #nextRevision(id: number): number {
    const sql = "UPDATE drafts SET revision = revision + 1, changed_at = :now WHERE id = :id RETURNING revision";
    const row = this.#db.get<{ revision: number }>(sql, { id, now: Date.now() });
    if (!row) throw new AuthoringError("The draft has been deleted.");
    return row.revision;
  }

  #put(draft: number, path: string, revision: number, asset: Asset, withBytes = true): void {
    const hex = withBytes ? Buffer.from(asset.bytes).toString("hex") : null;
    this.#db.run("REPLACE INTO draft_files VALUES (:draft, :path, :revision, :size, :sha256, unhex(:hex))", {
      ...{ draft, path, revision, hex },
      size: asset.size,
      sha256: asset.sha256,
    });
  }

  #checkUnused(owner: number, problem: string): void {
    if (this.#db.get("SELECT 1 FROM drafts WHERE owner = :owner AND problem = :problem", { owner, problem })) {
      throw new AuthoringError(`There is a draft called ${problem} already. Open it, or choose another id.`);
    }
  }

  #checkSize(draft: number): void {
    const { bytes, files } = DRAFT_LIMITS;
    const sql = "SELECT count(*) > :files OR total(length(bytes)) > :bytes FROM draft_files WHERE draft_id = :draft";
    if (this.#db.number(sql, { draft, files, bytes })) {
      throw new AuthoringError(
        `A draft may hold ${showBytes(bytes)} in ${files} files. Import a larger problem as a zip.`,
      );
    }
  }

  originOf({ originProblem, originVersion }: Draft): InstalledVersion | undefined {
    return originProblem && originVersion ? this.#installed.version(originProblem, originVersion) : undefined;
  }

  /** The tests and images of the version that the draft was copied from, by hash. */
  #originAssets(id: number): Map<string, Asset> {
    const draft = this.get(id);
    const assets = draft && this.originOf(draft)?.problem.assets;
    return new Map([...(assets?.values() ?? [])].map((asset) => [asset.sha256, asset]));
  }
}

function assetIn({ path, size, sha256, bytes }: Row, origin: ReadonlyMap<string, Asset>): Asset {
  if (bytes) return { size, sha256, bytes };
  return (
    origin.get(sha256) ?? {
      size,
      sha256,
      get bytes(): never {
        throw new AuthoringError(`${path} is gone with the version that it came from. Delete it, or upload it again.`);
      },
    }
  );
}
