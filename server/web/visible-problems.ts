import pLimit from "p-limit";
import type { Judge } from "../judge/judge.ts";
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

/** The problems as the site shows them. What takes work is done once for each problem, a few at a time. */
export class VisibleProblems {
  readonly #catalogue: Catalogue;
  readonly #judge: PresentingJudge;
  readonly #assignments: Pick<Assignments, "secretsFrom">;
  readonly #visibility: ProblemVisibility;
  readonly #limit = pLimit(2);
  readonly #known = new WeakMap<Problem, Map<string, Promise<unknown>>>();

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

  /** Those that the viewer, or else a guest, may know of. A withdrawn one stays for the courses that set it. */
  list(viewer?: User): Problem[] {
    const secrets = this.#secretsFrom(viewer, undefined, { also: this.#visibility.withdrawnAmong() });
    return this.#catalogue.list().filter(({ id }) => !secrets.has(id));
  }

  /** Those that an instructor may set. A secret that they know as another course's student is not theirs to pass on. */
  listToSet(instructor: User): Problem[] {
    return this.list(instructor).filter(({ id }) => this.maySet(instructor, id));
  }

  maySet(instructor: User, id: string): boolean {
    return !this.#visibility.isWithdrawn(id) && !this.#secretsFrom(instructor, [id], { asStaff: true }).has(id);
  }

  /** Secret or not, so only for an id that the viewer knows already. */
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
    return this.#once(problem, "presentation", () => this.#limit(() => this.#judge.present(problem)));
  }

  versions(problem: Problem): Promise<Versions> {
    return this.#once(problem, "versions", () => this.#limit(() => this.#judge.versions(problem)));
  }

  referenceSources(problem: Problem): Promise<{ path: string; text: string }[]> {
    return this.#once(problem, "sources", () => this.#limit(() => this.#judge.referenceSources(problem)));
  }

  html(problem: Problem, file: "statement" | "editorial"): Promise<string> {
    return this.#once(problem, file, async () => {
      const { figures } = await this.presentation(problem);
      return renderMarkdown(fileOf(problem, file), { ...problem, figures });
    });
  }

  /** Complete for `ids`, or else for all. `also` are kept like hidden ones. No problem is a secret from its author. */
  #secretsFrom(viewer: User | undefined, ids?: string[], { asStaff = false, also = [] as string[] } = {}): Set<string> {
    if (viewer?.role === "admin") return new Set();
    const kept = [...this.#visibility.hiddenAmong(ids), ...also];
    const secrets = this.#assignments.secretsFrom(viewer?.id ?? null, Date.now(), kept, asStaff);
    if (viewer?.role !== "instructor") return secrets;
    return new Set([...secrets].filter((id) => this.#visibility.ownerOf(id) !== viewer.id));
  }

  /** A failure is not remembered. */
  #once<T>(problem: Problem, key: string, compute: () => Promise<T>): Promise<T> {
    const known = this.#known.get(problem) ?? new Map<string, Promise<unknown>>();
    this.#known.set(problem, known);
    if (!known.has(key)) {
      const computed = compute();
      known.set(key, computed);
      computed.catch(() => known.delete(key));
    }
    return known.get(key) as Promise<T>;
  }
}
