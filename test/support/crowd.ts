import { createCourse } from "../../server/classroom/courses.ts";
import { person, termsOf } from "./classroom.ts";

/**
 * Fills an empty store with one course of this many students, a hundred judged submissions each, and an assignment for
 * every five problems. The rows are the same each time, and have no sources or reports.
 */
export function addCrowd(store, students, problems, versions = { meter: "m1", problem: "p1" }) {
  const { db, users, members, assignments } = store;
  return db.transaction(() => {
    const instructor = users.add("lecturer", "instructor", "none");
    const course = createCourse(store, instructor, "A large course", "UTC");
    for (let index = 0; index < students; index++) {
      const { id } = users.add(`student${index}`, "student", "none");
      members.link(members.add(course.id, person(`Student No${(index * 7919) % 10_007}`)), id);
    }
    for (let first = 0; first < problems.length; first += 5) {
      const set = problems.slice(first, first + 5).map((id) => ({ id, points: 10 }));
      assignments.save(
        course.id,
        termsOf({ title: `Week ${first / 5 + 1}`, opensAt: 0, slowCredit: 40, problems: set }),
      );
    }
    db.run(
      `WITH RECURSIVE tries (n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM tries WHERE n < 99)
       INSERT INTO submissions (user_id, problem, created_at)
       SELECT user_id, :problems ->> CAST((n * n + user_id * n + user_id) % :count AS INTEGER), 1000000 * n + user_id
       FROM tries CROSS JOIN members`,
      { problems: JSON.stringify(problems), count: problems.length },
    );
    db.run(
      `INSERT INTO judgings (submission_id, counts, priority, verdict, steps, meter_version, problem_version, last_stage)
       SELECT id, 1, 'normal', '["accepted", "too-slow", "wrong-answer"]' ->> (id * id % 1009 % 3), 1000 + id * id % 99991,
              :meter, :problem, 'ladder' FROM submissions`,
      versions,
    );
    store.derive({});
    return { course, instructor };
  });
}
