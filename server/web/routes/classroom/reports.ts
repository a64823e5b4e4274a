// What an instructor learns from an assignment's submissions.

import { Router } from "express";
import { withheldBy } from "../../../classroom/access.ts";
import { failureReport } from "../../../classroom/failures.ts";
import {
  type Fingerprints,
  fingerprinterWithout,
  LEAST_SIMILARITY,
  matchingLines,
  similarityOf,
  similarPairs,
} from "../../../classroom/similarity.ts";
import { DEFAULT_LANGUAGE } from "../../../languages/languages.ts";
import { VERDICTS } from "../../../model/report.ts";
import type { Source } from "../../../model/text/source.ts";
import type { User } from "../../../store/users.ts";
import type { Context } from "../../context.ts";
import { HttpError } from "../../errors.ts";
import { openAssignment } from "../../guards.ts";
import { problemsOf } from "../../models/coursework.ts";
import { type ListingLine, listingOf } from "../../models/listing.ts";
import { pagerOf } from "../../models/pager.ts";
import { idParam, pageRequest, param, parseCount, query } from "../../request.ts";
import { userOf } from "../../session.ts";

const PAIRS_SHOWN = 100;
const STUCK_NAMES_SHOWN = 5;

/** One side of a comparison. */
interface Side {
  name?: string;
  submissionId?: number;
  source: Source;
}

const percent = (share: number): number => Math.round(100 * share);

function markedListing(source: Source, own: Fingerprints, other: Fingerprints): ListingLine[] {
  const matching = matchingLines(own, other);
  return listingOf(source).map((line) => (matching.has(line.number) ? { ...line, mark: "heat-2" } : line));
}

export function reportRoutes(context: Context): Router {
  const { store, visibleProblems } = context;
  const router = Router();

  /**
   * A problem's starter and reference, both empty if the problem is gone. If the viewer is a student in an assignment that
   * withholds the reference, that is empty too, and `withheld` is the assignment's title.
   */
  async function starterAndReference(
    id: string,
    viewer: User,
  ): Promise<{ starter: Source; reference: Source; withheld?: string }> {
    const [problem, withheld] = [visibleProblems.get(id), withheldBy(store, viewer, id, "editorials")];
    const files = problem && !withheld ? await visibleProblems.referenceSources(problem) : [];
    return {
      starter: { text: problem ? DEFAULT_LANGUAGE.starter(problem) : "", language: DEFAULT_LANGUAGE.id },
      reference: { text: files.map(({ text }) => text).join("\n"), language: DEFAULT_LANGUAGE.id },
      withheld,
    };
  }

  router.get("/assignments/:assignment/submissions", (request, response) => {
    const { course, assignment } = openAssignment(store, request, response, "staff");
    const [problem, memberId] = [query(request, "problem"), parseCount(query(request, "student"))];
    const verdict = VERDICTS.find((name) => name === query(request, "verdict"));
    const scope = { courseId: course.id, assignmentId: assignment.id, problems: problem ? [problem] : undefined };
    const stuckOn = problem && query(request, "stuck");
    const failures = stuckOn ? failureReport(assignment, store.assignments.attempts(scope)).failures : [];
    const failure = failures.find(({ key }) => key === stuckOn);
    const submissionIds = stuckOn ? (failure?.stuck ?? []).map(({ id }) => id) : undefined;
    const filter = { ...scope, memberId, verdict, submissionIds };
    const page = store.assignments.attemptPage(filter, pageRequest(request));
    const student = store.members.get(memberId ?? 0);
    response.render("classroom/assignment-submissions", {
      rows: page.rows.map((row) => ({
        ...row,
        problemTitle: visibleProblems.titleOf(row.problem),
        late: row.createdAt > row.dueAt,
      })),
      stuckOn,
      failure,
      student: student?.courseId === course.id ? student : undefined,
      problems: problemsOf(context, assignment).map((each) => ({ ...each, selected: each.id === problem })),
      verdicts: VERDICTS.map((name) => ({ name, selected: name === verdict })),
      pager: pagerOf(request, page),
    });
  });

  router.get("/assignments/:assignment/failures", (request, response) => {
    const { course, assignment } = openAssignment(store, request, response, "staff");
    const attempts = store.assignments.attempts({ courseId: course.id, assignmentId: assignment.id });
    const { listed } = store.members.counts(course.id);
    const problems = problemsOf(context, assignment).map((problem) => {
      const report = failureReport(
        assignment,
        attempts.filter((attempt) => attempt.problem === problem.id),
      );
      const failures = report.failures.map((failure) => ({
        ...failure,
        named: failure.stuck
          .slice(0, STUCK_NAMES_SHOWN)
          .map(({ id, memberId }) => ({ id, name: store.members.get(memberId)?.name })),
        more: Math.max(0, failure.stuck.length - STUCK_NAMES_SHOWN),
        address: `/assignments/${assignment.id}/submissions?${new URLSearchParams({ problem: problem.id, stuck: failure.key })}`,
      }));
      const untried = listed - report.solved - report.tooLate - report.stuck - report.waiting;
      return { ...problem, ...report, failures, untried };
    });
    response.render("classroom/failures", { problems, listed });
  });

  router.get("/assignments/:assignment/similarity", async (request, response) => {
    const { course, assignment } = openAssignment(store, request, response, "staff");
    const names = new Map(store.members.all(course.id).map(({ id, name }) => [id, name]));
    const grades = store.grades.of([...names.keys()], assignment.id);
    const problems = [];
    for (const problem of problemsOf(context, assignment)) {
      const handedIn = grades
        .filter((grade) => grade.problem === problem.id)
        .map(({ submissionId: id, memberId }) => ({ id, name: names.get(memberId) }))
        .sort((a, b) => a.id - b.id);
      const { starter, reference, withheld } = await starterAndReference(problem.id, userOf(response));
      const sources = handedIn.values().map(({ id }) => store.submissions.source(id));
      const found = await similarPairs(sources, starter, reference);
      const pairs = found.slice(0, PAIRS_SHOWN).map(({ left, right, similarity }) => ({
        left: handedIn[left],
        right: right === undefined ? { id: "reference", name: "the reference" } : handedIn[right],
        percent: percent(similarity),
      }));
      problems.push({ ...problem, pairs, withheld, compared: handedIn.length, omitted: found.length - pairs.length });
    }
    response.render("classroom/similarity", { problems, least: percent(LEAST_SIMILARITY) });
  });

  router.get("/assignments/:assignment/similarity/:left/:right", async (request, response) => {
    const { assignment } = openAssignment(store, request, response, "staff");
    function handedIn(side: string): Side & { problem: string } {
      const submission = store.submissions.get(idParam(request, side));
      const places = submission ? store.assignments.placesOf(submission, null) : [];
      const place = places.find(({ assignmentId }) => assignmentId === assignment.id);
      if (!submission || !place) throw new HttpError(404, "The assignment has no submission with this number.");
      const { id, problem } = submission;
      return { name: place.name, submissionId: id, problem, source: store.submissions.source(id) };
    }
    const left = handedIn("left");
    const { starter, reference, withheld } = await starterAndReference(left.problem, userOf(response));
    const againstReference = param(request, "right") === "reference";
    if (againstReference && withheld) {
      throw new HttpError(
        403,
        `You are a student in ${withheld}, which keeps this reference from you until it closes.`,
      );
    }
    const right = againstReference ? { name: "The reference", source: reference } : handedIn("right");
    const prints = [left, right].map(({ source }) => source).map(fingerprinterWithout(starter));
    response.render("classroom/similarity-pair", {
      problemTitle: visibleProblems.titleOf(left.problem),
      percent: percent(similarityOf(prints[0], prints[1])),
      sides: [left, right].map((side, at) => ({
        ...side,
        lines: markedListing(side.source, prints[at], prints[1 - at]),
      })),
    });
  });
  return router;
}
