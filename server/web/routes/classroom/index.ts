import { Router } from "express";
import type { Context } from "../../context.ts";
import { requireLogin } from "../../session.ts";
import { assignmentRoutes } from "./assignments.ts";
import { contestRoutes } from "./contests.ts";
import { courseRoutes } from "./courses.ts";
import { gradeRoutes } from "./grades.ts";
import { invitationRoutes } from "./invitations.ts";
import { mergingRoutes } from "./merging.ts";
import { rejudgeRoutes } from "./rejudges.ts";
import { reportRoutes } from "./reports.ts";
import { rosterRoutes } from "./roster.ts";
import { studentRoutes } from "./students.ts";

const PARTS = [
  courseRoutes,
  rosterRoutes,
  studentRoutes,
  invitationRoutes,
  mergingRoutes,
  assignmentRoutes,
  gradeRoutes,
  reportRoutes,
  contestRoutes,
  rejudgeRoutes,
];

export function classroomRoutes(context: Context): Router {
  const router = Router().use(["/courses", "/join", "/assignments"], requireLogin);
  // Reading a grade finishes the backlog in one go. Waiting for it here lets other pages be served meanwhile.
  router.use(["/courses/:course", "/assignments"], async (_request, _response, next) => {
    await context.store.backlog.settle();
    next();
  });
  for (const routes of PARTS) router.use(routes(context));
  return router;
}
