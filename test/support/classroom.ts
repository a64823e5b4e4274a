import iconv from "iconv-lite";
import { saveAssignment } from "../../server/classroom/assignments.ts";
import { createCourse } from "../../server/classroom/courses.ts";
import { importRoster, joinByCode } from "../../server/classroom/enrolment.ts";
import { requestRejudge } from "../../server/classroom/rejudging.ts";
import { HOUR_MS } from "../../server/model/assignment.ts";
import { addAuthored } from "../authoring/support.ts";
import { inJavaScript } from "./paths.ts";
import { reportOf } from "./site.ts";
import { REFERENCE } from "./stand-in.ts";

export const hoursFromNow = (hours) => Date.now() + hours * HOUR_MS;

export const person = (name, more = {}) => ({ name, email: "", studentId: "", login: "", ...more });

/** An assignment on alpha that opened a day ago and is due in a day. */
export const termsOf = (changes = {}) => ({
  kind: "assignment",
  title: "Homework",
  notes: "",
  opensAt: hoursFromNow(-24),
  dueAt: hoursFromNow(24),
  late: [],
  slowCredit: 0,
  freezesAt: null,
  counterexamples: true,
  editorials: true,
  secret: false,
  problems: [{ id: "alpha", points: 10 }],
  ...changes,
});

/** Stores a judged submission that was made at a time of the test's choosing. Returns its id. */
export function submitAt(store, user, problem, verdict, at = Date.now(), source = `// ${verdict}`) {
  const tests = [{ name: "ladder/circle/64", stage: "ladder", verdict, steps: 1, referenceSteps: 1, budget: 9 }];
  return store.db.transaction(() => {
    const id = store.submissions.add(user.id, problem, inJavaScript(source), at);
    const judging = store.judgings.open(id, "normal");
    store.judgings.saveReport(judging, { ...reportOf(verdict), tests, failedTest: tests[0].name });
    store.judgings.saveExplanation(judging, {});
    return id;
  });
}

/** A course in Prague with its instructor. */
export function addCourse(site) {
  const { store } = site.context;
  const instructor = site.addUser(undefined, "instructor");
  const course = createCourse(store, instructor, "Computational geometry", "Europe/Prague");
  return {
    ...course,
    instructor,
    enrol(name) {
      const user = site.addUser();
      joinByCode(store, user, course.joinCode, person(name));
      return { ...user, memberId: store.members.ofUser(course.id, user.id).id };
    },
    set: (changes) => saveAssignment(store, course.id, termsOf(changes)),
  };
}

/** Judges one submission again, to this verdict, and leaves the rejudge open. */
export function proposeVerdict(store, user, id, verdict, versions) {
  const subject = {
    key: `submission ${id}`,
    title: `Submission ${id}`,
    submissions: () => [store.submissions.get(id)],
  };
  const rejudge = requestRejudge(store, user, subject);
  store.judgings.saveReport(store.judgings.nextOf(rejudge)[0], reportOf(verdict, undefined, versions));
  return rejudge;
}

/** A course in mid-term with something on every page, one person in each role, and a value for each route parameter. */
export const addTerm = (site) =>
  site.context.store.db.transaction(() => {
    const { store, accounts } = site.context;
    const course = addCourse(site);
    const [author, classmate, disabled] = ["Žofie Dvořáková", "Šimon Černý", "Dana Malá"].map(course.enrol);
    store.users.update({ ...store.users.get(disabled.id), disabled: 1 });
    const problems = ["alpha", "gamma"].map((id) => ({ id, points: 10 }));
    const assignment = course.set({
      problems,
      slowCredit: 50,
      late: [{ hours: 24, percent: 20 }],
      notes: "Work alone.",
    });
    const contest = course.set({
      kind: "contest",
      title: "Sprint",
      opensAt: hoursFromNow(-3),
      freezesAt: hoursFromNow(-1),
      problems: ["alpha", "beta"].map((id) => ({ id, points: 0 })),
    });
    submitAt(store, author, "alpha", "wrong-answer", hoursFromNow(-2.5));
    const submission = submitAt(store, author, "alpha", "accepted", hoursFromNow(-2), REFERENCE);
    const copy = submitAt(
      store,
      classmate,
      "alpha",
      "too-slow",
      hoursFromNow(-2),
      REFERENCE.replaceAll("kept", "hull"),
    );
    const frozen = submitAt(store, author, "beta", "wrong-answer", hoursFromNow(-0.5));
    const { invitations } = importRoster(store, course, [{ row: 2, ...person("Ota Novák") }], "");
    const stranger = site.addUser();
    return {
      course,
      contest,
      frozen,
      people: {
        guest: { visitor: site.guest() },
        disabled,
        stranger,
        classmate,
        author,
        otherInstructor: addCourse(site).instructor,
        instructor: course.instructor,
        admin: site.addUser(undefined, "admin"),
      },
      values: {
        ...addAuthored(site, course.instructor),
        course: course.id,
        assignment,
        member: author.memberId,
        submission,
        left: submission,
        right: copy,
        user: stranger.id,
        name: author.name,
        rejudge: proposeVerdict(store, course.instructor, copy, "accepted"),
        welcome: invitations[0].link.split("/").at(-1),
        reset: accounts.issueResetSecret(stranger.id),
      },
    };
  });

/** Text as a program that knows no Unicode saves it. */
export const inCodePage = (text, encoding) => iconv.encode(text, encoding);
