import { type Request, type Response, Router } from "express";
import { ClassroomError } from "../../../classroom/errors.ts";
import { mergeMembers, mergeObstacle } from "../../../classroom/members.ts";
import { sharedIdentifiers } from "../../../classroom/roster/search.ts";
import type { Fields } from "../../../classroom/terms-form.ts";
import { namesAgree } from "../../../model/person.ts";
import type { Member } from "../../../store/members.ts";
import type { Context } from "../../context.ts";
import { handleForm, saved } from "../../forms.ts";
import { openMember } from "../../guards.ts";
import { field, PER_PAGE, parseCount, query } from "../../request.ts";
import { refuseStaleForm } from "../../stale-form.ts";

/** What the page showed of two rows. If it has changed since, the merge may no longer be what the instructor meant. */
function shownValues(member: Member, other: Member): Fields {
  const summaryOf = ({ name, email, studentId, login, account }: Member): string =>
    [name, email, studentId, login, account && `account ${account}`].filter(Boolean).join(", ");
  return { first: summaryOf(member), second: summaryOf(other) };
}

/** Merges two rows of a roster that are one student: first the instructor finds the other row, and then confirms. */
export function mergingRoutes({ store }: Context): Router {
  const { members } = store;

  function otherRow(request: Request, { courseId }: Member): Member | undefined {
    const other = members.get(parseCount(field(request, "with") || query(request, "with")) ?? 0);
    return other?.courseId === courseId ? other : undefined;
  }

  /** The rows that the search finds, or without a search those that resemble the member's. */
  function candidatesFor(member: Member, search: string): Member[] {
    const resembles = (other: Member): boolean =>
      namesAgree(member, other) || sharedIdentifiers(member, other).length > 0;
    const rows = search
      ? members.page(member.courseId, { search, page: 1, perPage: PER_PAGE }).rows
      : members.all(member.courseId).filter(resembles);
    return rows.filter(({ id }) => id !== member.id).slice(0, PER_PAGE);
  }

  function show(request: Request, response: Response): void {
    const { member } = openMember(store, request, response);
    const [other, search] = [otherRow(request, member), query(request, "q").trim()];
    const model = other
      ? {
          other,
          // A row without an account comes from the roster, whose details are likelier to be right than typed ones.
          rows: member.userId === null ? [member, other] : [other, member],
          obstacle: mergeObstacle(member, other),
          shown: shownValues(member, other),
        }
      : { search, candidates: candidatesFor(member, search) };
    response.render("classroom/merge", { title: "Merge two rows", member, ...model });
  }

  function merge(request: Request, response: Response): void {
    const { course, member } = openMember(store, request, response);
    const other = otherRow(request, member);
    if (!other) throw new ClassroomError("The other row is not in this course. It may have been merged or removed.");
    refuseStaleForm(request, response, shownValues(member, other), { first: "One row", second: "The other row" });
    const preferred = [member, other].find(({ id }) => String(id) === field(request, "details"));
    if (!preferred) throw new ClassroomError("Choose whose details to keep.");
    const id = mergeMembers(store, preferred, preferred === member ? other : member);
    saved(response, `/courses/${course.id}/students/${id}`);
  }

  const router = Router();
  router.route("/courses/:course/students/:member/merge").get(show).post(handleForm(show, merge));
  return router;
}
