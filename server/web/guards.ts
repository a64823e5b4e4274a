// Access checks. A route calls one first, to load what its address names and refuse users who may not see it.
import type { Request, RequestHandler, Response } from "express";
import { teaches } from "../classroom/access.ts";
import type { Assignment } from "../model/assignment.ts";
import type { Role } from "../model/roles.ts";
import type { Course } from "../store/courses.ts";
import type { Member } from "../store/members.ts";
import type { Store } from "../store/store.ts";
import { HttpError } from "./errors.ts";
import { idParam } from "./request.ts";
import { requireLogin, userOf } from "./session.ts";

/** Admins always pass. */
export const requireRole =
  (role: Exclude<Role, "student">): RequestHandler =>
  (request, response, next) => {
    const { user } = response.locals;
    if (!user) return requireLogin(request, response, next);
    if (user.role !== role && user.role !== "admin") throw new HttpError(403, `This is for ${role}s.`);
    next();
  };

type Audience = "class" | "staff";

export interface CourseVisit {
  course: Course;
  teaching: boolean;
  /** The visitor's own place, if they are a student of the course. */
  own?: Member;
}

/** Gives 404 to a user outside the course, as if it didn't exist. Also passes the course to the page's template. */
function visit(store: Store, response: Response, courseId: number, audience: Audience, what: string): CourseVisit {
  const user = userOf(response);
  const course = store.courses.get(courseId);
  const [teaching, own] = [teaches(store, user, courseId), store.members.ofUser(courseId, user.id)];
  if (!course || !(teaching || own)) throw new HttpError(404, `You have no ${what} with this number.`);
  if (audience === "staff" && !teaching) throw new HttpError(403, "This is for the course's instructors.");
  Object.assign(response.locals, { course, teaching, section: "courses" });
  return { course, teaching, own };
}

export const openCourse = (store: Store, request: Request, response: Response, audience: Audience): CourseVisit =>
  visit(store, response, idParam(request, "course"), audience, "course");

export function openAssignment(
  store: Store,
  request: Request,
  response: Response,
  audience: Audience,
): CourseVisit & { assignment: Assignment } {
  const whole = store.assignments.get(idParam(request, "assignment"));
  const visited = visit(store, response, whole?.courseId ?? 0, audience, "assignment");
  if (!whole) throw new Error("A course was found without its assignment.");
  // Until it opens, students learn only its title and its terms.
  const assignment = visited.teaching || Date.now() >= whole.opensAt ? whole : { ...whole, problems: [], notes: "" };
  Object.assign(response.locals, { assignment, contest: assignment.kind === "contest", title: assignment.title });
  return { ...visited, assignment };
}

export function openMember(store: Store, request: Request, response: Response): { course: Course; member: Member } {
  const { course } = openCourse(store, request, response, "staff");
  const member = store.members.get(idParam(request, "member"));
  if (member?.courseId !== course.id) throw new HttpError(404, "The course has no such student.");
  return { course, member };
}
