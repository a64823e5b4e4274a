import pLimit, { type LimitFunction } from "p-limit";
import type { Logger } from "pino";
import type { Problem } from "../../model/problem.ts";
import type { Database } from "../../store/database.ts";
import type { User } from "../../store/users.ts";
import type { ImportFindings, InstalledProblems, InstalledVersion, InstallOptions } from "../catalogue/installed.ts";
import { isProblemId } from "../catalogue/load.ts";
import { type Draft, Drafts } from "./drafts.ts";
import { AuthoringError } from "./errors.ts";
import { ProblemFolder } from "./folder.ts";
import { TaskProcess, type TaskProcessOptions } from "./task-process.ts";
import { Verifications } from "./verifications.ts";
import type { ProblemVisibility } from "./visibility.ts";

const VERIFY_SECONDS = 1200;
const PREVIEW_SECONDS = 60;

export interface AuthoringOptions extends TaskProcessOptions {
  db: Database;
  installed: InstalledProblems;
  visibility: ProblemVisibility;
  logger: Logger;
  /** The queue that verifications share with imports, so that only one runs at a time. */
  limit: LimitFunction;
  /** A folder of problems to keep installed. */
  problemsFolder?: string;
}

/** What the author saw and chose before publishing. */
export interface PublishRequest {
  /** The revision whose checks they saw. */
  revision: number;
  /** The version ahead that they were warned of. */
  replaces?: number;
  /** Overrides the draft's stored choice. */
  hidden?: boolean;
  /** Whether they have confirmed that an import which was held back may be published. */
  despiteHolds?: boolean;
}

const rightsOf = ({ id, role }: User): Omit<InstallOptions, "state"> => ({ by: id, anyOwner: role === "admin" });

const mayEdit = (user: User, owner: number | null): boolean => user.role === "admin" || owner === user.id;

/** Authoring on the site: from a new draft to a published version. */
export class Authoring {
  readonly drafts: Drafts;
  readonly verifications: Verifications;
  /** Has a process of its own, so that no preview waits for a verification. */
  readonly previews: TaskProcess;
  readonly folder?: ProblemFolder;
  readonly installed: InstalledProblems;
  readonly visibility: ProblemVisibility;
  readonly #verifier: TaskProcess;
  readonly #publishing = pLimit(1);

  constructor(options: AuthoringOptions) {
    const { db, logger, problemsFolder } = options;
    this.installed = options.installed;
    this.visibility = options.visibility;
    this.#verifier = new TaskProcess(options, options.limit, VERIFY_SECONDS);
    this.previews = new TaskProcess(options, pLimit(1), PREVIEW_SECONDS);
    this.drafts = new Drafts(db, this.installed);
    this.verifications = new Verifications(this.drafts, this.#verifier, logger);
    this.folder = problemsFolder ? new ProblemFolder(problemsFolder, db, this.#verifier, logger) : undefined;
  }

  close(): void {
    for (const part of [this.folder, this.verifications, this.#verifier, this.previews]) part?.close();
  }

  /** The draft, if the user is its owner or an admin. */
  draftFor(user: User, id: number): Draft | undefined {
    const draft = this.drafts.get(id);
    return draft && mayEdit(user, draft.owner) ? draft : undefined;
  }

  /** The problem's versions, newest first. Empty unless the user may edit the problem. */
  versionsFor(user: User, id: string): InstalledVersion[] {
    const latest = this.installed.latest(id);
    if (!latest || !mayEdit(user, latest.owner)) return [];
    return this.installed.versionsOf(id).flatMap((version) => this.installed.version(id, version) ?? []);
  }

  /** The ids of the installed problems that the user may edit. */
  problemsFor(user: User): string[] {
    return this.installed.ids().filter((id) => mayEdit(user, this.installed.latest(id)?.owner ?? null));
  }

  /** Starts a new problem as a copy of `source`. The caller checks that the user may copy it. */
  start(user: User, id: string, source: Problem): number {
    this.#checkNewId(user, id);
    const origin = this.installed.latest(source.id, "published");
    const draft = this.drafts.create(user.id, id, source, origin?.problem === source ? origin : undefined);
    if (this.visibility.isConfidential(source.id)) this.drafts.setHidden(draft, true);
    return draft;
  }

  /**
   * A draft of a problem's next version, as a copy of one of `versionsFor(user)`. `seen` is the newest that the user
   * knew of, so that publishing warns of any that came after it.
   */
  resume(user: User, origin: InstalledVersion, seen = Infinity): number {
    const { problem, version, state } = origin;
    const draft = this.drafts.create(user.id, problem.id, problem, origin);
    const latest = Math.min(seen, this.installed.versionsOf(problem.id)[0]);
    this.drafts.setBase(draft, latest, version === latest && state === "published" ? 1 : null);
    return draft;
  }

  changeId(user: User, draft: Draft, id: string): void {
    if (id === draft.problem) return;
    this.#checkNewId(user, id);
    const hidden = this.isConfidential(draft);
    this.drafts.setProblem(draft, id);
    if (hidden) this.drafts.setHidden(draft.id, true);
  }

  /** Only a problem's first published version can hide it. */
  mayHide({ problem }: Draft): boolean {
    return !this.installed.latest(problem, "published");
  }

  /** Whether "Hide from students" is ticked. Until the author chooses, a copy is as confidential as its original. */
  willHide(draft: Draft): boolean {
    if (draft.hidden !== null) return draft.hidden === 1;
    const originals = [draft.problem, draft.originProblem ?? draft.problem];
    return this.mayHide(draft) && originals.some((id) => this.visibility.isConfidential(id));
  }

  /** Whether the draft's files, under another id or on another site, should start hidden. */
  isConfidential(draft: Draft): boolean {
    return this.willHide(draft) || (!this.mayHide(draft) && this.visibility.isConfidential(draft.problem));
  }

  /** The report of the unpublished import that the draft continues, until the draft is published. */
  pendingFindings(draft: Draft): ImportFindings | undefined {
    const origin = this.drafts.originOf(draft);
    return origin?.state === "draft" && draft.publishedRevision === null ? origin.findings : undefined;
  }

  discard({ id }: Draft): void {
    this.verifications.stop(id);
    this.drafts.delete(id);
  }

  /** The problem's newest version, if it was installed after the draft began. */
  versionAhead(user: User, { problem, baseVersion }: Draft): number | undefined {
    const latest = this.installed.latest(problem);
    return latest && mayEdit(user, latest.owner) && latest.version !== baseVersion ? latest.version : undefined;
  }

  /** Installs exactly what was verified, and returns its version. Asking twice is harmless. */
  publish(user: User, id: number, request: PublishRequest): Promise<number> {
    const { revision, replaces, despiteHolds } = request;
    return this.#publishing(async () => {
      const draft = this.draftFor(user, id);
      if (draft?.revision !== revision) {
        throw new AuthoringError("The draft has changed. Verify it again, then publish.", "conflict");
      }
      const hidden = request.hidden ?? this.willHide(draft);
      if (hidden) this.visibility.checkCanHide(draft.problem);
      const ahead = this.versionAhead(user, draft);
      if (draft.publishedRevision === revision && !ahead) return draft.baseVersion;
      const status = this.verifications.statusOf(id);
      if (status?.state !== "passed" || status.revision !== revision) {
        throw new AuthoringError("A draft can be published only as it stood when it passed verification. Verify it.");
      }
      if (ahead && ahead !== replaces) {
        throw new AuthoringError(`Version ${ahead} of ${draft.problem} came after this draft began.`, "conflict");
      }
      const holds = this.pendingFindings(draft)?.holds ?? [];
      if (holds.length > 0 && !despiteHolds) {
        throw new AuthoringError(`The import was held back, so confirm that it may be published. ${holds.join(" ")}`);
      }
      // A new problem belongs to the draft's owner, even if an admin publishes it.
      const rights = this.installed.latest(draft.problem) ? rightsOf(user) : { by: draft.owner };
      const { version } = await this.installed.install(this.drafts.problemOf(draft), {
        ...rights,
        state: "published",
        hidden,
      });
      this.drafts.setBase(id, version, revision);
      this.drafts.setHidden(id, null);
      return version;
    });
  }

  #checkNewId(user: User, id: string): void {
    if (!isProblemId(id)) {
      throw new AuthoringError("An id has up to 64 lower-case letters, digits and hyphens, as in closest-pair.");
    }
    this.installed.checkId(id, rightsOf(user));
    if (this.installed.latest(id)) {
      throw new AuthoringError(`There is a problem called ${id} already. Edit it, or choose another id.`);
    }
  }
}
