import { randomInt } from "node:crypto";
import { isFrozen } from "../model/assignment.ts";
import { clip } from "../model/text/clip.ts";
import { tidy } from "../model/text/words.ts";
import type { Course } from "../store/courses.ts";
import type { Store } from "../store/store.ts";
import type { User } from "../store/users.ts";
import { deleteAssignment } from "./assignments.ts";
import { ClassroomError } from "./errors.ts";
import { checkLine } from "./text.ts";
import { checkZone } from "./times.ts";

/** Leaves out the characters that are easily confused: I, L, O, 0 and 1. */
const CODE_ALPHABET = "ABCDEFGHJKMNPQRSTUVWXYZ23456789";
const CODE_LENGTH = 8;

export const newJoinCode = (): string =>
  Array.from({ length: CODE_LENGTH }, () => CODE_ALPHABET[randomInt(CODE_ALPHABET.length)]).join("");

export const detailsOf = (title: string, timeZone: string): Pick<Course, "title" | "timeZone"> => ({
  title: checkLine(title, "The title", 100),
  timeZone: checkZone(timeZone),
});

export function createCourse({ db, courses }: Store, instructor: User, title: string, timeZone: string): Course {
  const details = detailsOf(title, timeZone);
  return db.transaction(() => {
    const course = courses.add({ ...details, joinCode: newJoinCode() });
    courses.addStaff(course.id, instructor.id);
    return course;
  });
}

export function addInstructor({ users, courses, members }: Store, course: Course, name: string): void {
  const user = users.named(name);
  if (!user || user.role === "student") {
    throw new ClassroomError(
      `No instructor has the user name "${clip(name, 60)}". An admin can give an account that role.`,
    );
  }
  if (members.ofUser(course.id, user.id)) throw new ClassroomError(`${user.name} is a student of this course.`);
  courses.addStaff(course.id, user.id);
}

export function removeInstructor({ courses }: Store, course: Course, userId: number): void {
  if (courses.staff(course.id).every(({ id }) => id === userId)) {
    throw new ClassroomError("A course needs an instructor. Add another one first.");
  }
  courses.removeStaff(course.id, userId);
}

/** Deletes the course with its roster and assignments. Accounts and submissions stay. */
export function deleteCourse(store: Store, course: Course, typedTitle: string): void {
  if (tidy(typedTitle) !== course.title) throw new ClassroomError("To delete the course, type its title exactly.");
  store.db.transaction(() => {
    // Deleting a frozen contest also puts the results that it hid on the public boards.
    for (const assignment of store.assignments.ofCourse(course.id)) {
      if (isFrozen(assignment, Date.now())) deleteAssignment(store, assignment);
    }
    store.courses.remove(course.id);
  });
}
