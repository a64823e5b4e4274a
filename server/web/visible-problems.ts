import pLimit from "p-limit";
import type { Judge } from "../judge/judge.ts";
import type { Language } from "../languages/language.ts";
import { DEFAULT_LANGUAGE } from "../languages/languages.ts";
import { fileOf, type Problem, pointsOf } from "../model/problem.ts";
import type { Presentation, Versions } from "../model/report.ts";
import { clip } from "../model/text/clip.ts";
import type { ProblemVisibility } from "../problems/authoring/visibility.ts";
import type { Catalogue } from "../problems/catalogue/catalogue.ts";
import { renderMarkdown } from "../problems/statement/markdown.ts";
import type { Assignments } from "../store/assignments.ts";
import type { Points } from "../store/rankings.ts";
import type { User } from "../store/users.ts";
import { HttpError } from "./errors.ts";

type PresentingJudge = Pick<Judge, "present" | "versions" | "referenceSources">;

/** The problems as the site shows them. Slow results are cached for each problem, and computed two at a time. */
export class VisibleProblems {
  readonly #catalogue: Catalogue;
  readonly #judge: PresentingJudge;
  readonly #assignments: Pick<Assignments, "secretsFrom">;
  readonly #visibility: ProblemVisibility;
  readonly #limit = pLimit(2);
  readonly #cache = new WeakMap<Problem, Map<string, Promise<unknown>>>();

  constructor(
    catalogue: Catalogue,
    judge: PresentingJudge,
    assignments: Pick<Assignments, "secretsFrom">,
    visibility: ProblemVisibility,
  ) {
    this.#visibility = visibility;
    this.#assignments = assignments;
    this.#catalogue = catalogue;
    this.#judge = judge;
  }

  /** The problems that the viewer, or else a guest, may see. A withdrawn one stays visible to the courses that use it. */
  list(viewer?: User): Problem[] {
    const secrets = this.#secretsFrom(viewer, undefined, { also: this.#visibility.withdrawnAmong() });
    return this.#catalogue.list().filter(({ id }) => !secrets.has(id));
  }

  /** The problems that an instructor may assign. That excludes secret ones which they see only as another course's student. */
  listToSet(instructor: User): Problem[] {
    return this.list(instructor).filter(({ id }) => this.maySet(instructor, id));
  }

  maySet(instructor: User, id: string): boolean {
    return !this.#visibility.isWithdrawn(id) && !this.#secretsFrom(instructor, [id], { asStaff: true }).has(id);
  }

  /** Makes no check of secrecy, so use it only for an id that the viewer may see. */
  get(id: string): Problem | undefined {
    return this.#catalogue.get(id);
  }

  titleOf(id: string): string {
    return this.get(id)?.spec.title ?? id;
  }

  /** Throws a 404 if the viewer, or else a guest, may know of no such problem. */
  find(id: string, viewer?: User): Problem {
    const problem = this.#secretsFrom(viewer, [id]).has(id) ? undefined : this.get(id);
    if (!problem) throw new HttpError(404, `There is no problem called "${clip(id, 100)}".`);
    if (this.#visibility.isWithdrawn(id) && this.#secretsFrom(viewer, [id], { also: [id] }).has(id)) {
      throw new HttpError(404, `The problem "${id}" has been withdrawn. Submissions to it keep their results.`);
    }
    return problem;
  }

  /** The public problems, and those that were public until they were withdrawn: solving one still scores. */
  scoring(): Problem[] {
    const secrets = this.secretIds();
    return this.#catalogue.list().filter(({ id }) => !secrets.has(id));
  }

  /** The ids of the problems that a guest may not know of. */
  secretIds(): Set<string> {
    return this.#secretsFrom(undefined);
  }

  points(): Points {
    return Object.fromEntries(this.scoring().map((problem) => [problem.id, pointsOf(problem)]));
  }

  presentation(problem: Problem): Promise<Presentation> {
    return this.#cached(problem, "presentation", () => this.#limit(() => this.#judge.present(problem)));
  }

  versions(problem: Problem, language: Language = DEFAULT_LANGUAGE): Promise<Versions> {
    const key = `versions ${language.id}`;
    return this.#cached(problem, key, () => this.#limit(() => this.#judge.versions(problem, language)));
  }

  referenceSources(problem: Problem): Promise<{ path: string; text: string }[]> {
    return this.#cached(problem, "sources", () => this.#limit(() => this.#judge.referenceSources(problem)));
  }

  html(problem: Problem, file: "statement" | "editorial"): Promise<string> {
    return this.#cached(problem, file, async () => {
      const { figures } = await this.presentation(problem);
      return renderMarkdown(fileOf(problem, file), { ...problem, figures });
    });
  }

  /**
   * The ids of the problems that the viewer may not see. With `ids`, the answer is reliable only for those. The problems
   * in `also` are treated as hidden. An author always sees their own.
   */
  #secretsFrom(viewer: User | undefined, ids?: string[], { asStaff = false, also = [] as string[] } = {}): Set<string> {
    if (viewer?.role === "admin") return new Set();
    const kept = [...this.#visibility.hiddenAmong(ids), ...also];
    const secrets = this.#assignments.secretsFrom(viewer?.id ?? null, Date.now(), kept, asStaff);
    if (viewer?.role !== "instructor") return secrets;
    return new Set([...secrets].filter((id) => this.#visibility.ownerOf(id) !== viewer.id));
  }

  /** Caches a result for each problem and key. A failure is not cached. */
  #cached<T>(problem: Problem, key: string, compute: () => Promise<T>): Promise<T> {
    const known = this.#cache.get(problem) ?? new Map<string, Promise<unknown>>();
    this.#cache.set(problem, known);
    if (!known.has(key)) {
      const computed = compute();
      known.set(key, computed);
      computed.catch(() => known.delete(key));
    }
    return known.get(key) as Promise<T>;
  }
}
