import { type Request, type Response, Router } from "express";
import { assignmentTable, courseTable, gradebookOf, gradedAssignments } from "../../../classroom/gradebook.ts";
import { spreadsheet } from "../../../classroom/spreadsheet.ts";
import { maximumOf } from "../../../model/assignment.ts";
import { foldedWords } from "../../../model/text/words.ts";
import type { Context } from "../../context.ts";
import { openAssignment, openCourse } from "../../guards.ts";
import { gradeModel, problemsOf, unjudgedModel } from "../../models/coursework.ts";
import { freezesOverLeaderboard } from "../../models/other-freezes.ts";
import { pagerOf } from "../../models/pager.ts";
import { boardRequest, query } from "../../request.ts";

function sendTable(request: Request, response: Response, title: string, table: (string | number)[][]): void {
  const csv = spreadsheet(table, query(request, "separator") === "semicolon" ? ";" : ",");
  response.attachment(`${[...foldedWords(title), "grades"].join("-")}.csv`).send(csv);
}

export function gradeRoutes(context: Context): Router {
  const { store } = context;
  const router = Router();

  router.get("/courses/:course/gradebook", (request, response) => {
    const { course } = openCourse(store, request, response, "staff");
    const wanted = boardRequest(request);
    const [page, assignments] = [store.members.page(course.id, wanted), gradedAssignments(store, course.id)];
    response.render("classroom/gradebook", {
      title: course.title,
      search: wanted.search,
      assignments: assignments.map((each) => ({ ...each, maximum: maximumOf(each) })),
      maximum: maximumOf({ problems: assignments.flatMap(({ problems }) => problems) }),
      rows: gradebookOf(store, assignments, page.rows),
      pager: pagerOf(request, page),
    });
  });

  router.get("/courses/:course/gradebook.csv", (request, response) => {
    const { course } = openCourse(store, request, response, "staff");
    sendTable(request, response, course.title, courseTable(store, course.id));
  });

  router.get("/assignments/:assignment/grades", (request, response) => {
    const { course, assignment } = openAssignment(store, request, response, "staff");
    const wanted = boardRequest(request);
    const page = store.members.page(course.id, wanted);
    const grades = store.grades.of(
      page.rows.map(({ id }) => id),
      assignment.id,
    );
    const unjudged = store.assignments.attempts({ courseId: course.id, assignmentId: assignment.id, unjudged: true });
    const rows = page.rows.map((member) => {
      const own = grades.filter(({ memberId }) => memberId === member.id);
      const cells = assignment.problems.map(({ id }) => {
        const grade = own.find(({ problem }) => problem === id);
        const attempts = unjudged.filter(({ memberId, problem }) => memberId === member.id && problem === id);
        return { grade: gradeModel(grade), unjudged: unjudgedModel(attempts, grade) };
      });
      return { member, cells, total: own.reduce((sum, { hundredths }) => sum + hundredths, 0) };
    });
    const model = {
      search: wanted.search,
      rows,
      problems: problemsOf(context, assignment),
      maximum: maximumOf(assignment),
    };
    response.render("classroom/assignment-grades", { ...model, pager: pagerOf(request, page) });
  });

  router.get("/assignments/:assignment/grades.csv", (request, response) => {
    const { assignment } = openAssignment(store, request, response, "staff");
    sendTable(request, response, assignment.title, assignmentTable(store, assignment));
  });

  router.get("/courses/:course/leaderboard", (request, response) => {
    const { course, own, teaching } = openCourse(store, request, response, "class");
    const wanted = boardRequest(request);
    const board = store.grades.board(course.id, wanted, { searchRealNames: teaching });
    const otherFreezes = freezesOverLeaderboard(
      store,
      course.id,
      teaching ? board.rows.map(({ memberId }) => memberId) : [],
    );
    const model = { ...wanted, ...board, otherFreezes, ownId: own?.id, pager: pagerOf(request, board) };
    response.render("classroom/course-leaderboard", { title: course.title, ...model });
  });
  return router;
}
