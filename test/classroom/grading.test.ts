import { describe, expect, test } from "vitest";
import { failureReport } from "../../server/classroom/failures.ts";
import { spreadsheet } from "../../server/classroom/spreadsheet.ts";
import { fieldsFrom, termsFrom } from "../../server/classroom/terms-form.ts";
import { parseLocalTime } from "../../server/classroom/times.ts";
import { HOUR_MS } from "../../server/model/assignment.ts";
import { gradeOf } from "../../server/model/grading.ts";

const late = [
  { hours: 24, percent: 10 },
  { hours: 48, percent: 80 },
];

/** Each attempt is [verdict, hours after the deadline, stage of its last test]. */
function grade(...attempts) {
  const made = attempts.map(([verdict, hours = 0, lastStage = "ladder"], id) => {
    return { id, verdict, lastStage, dueAt: 0, createdAt: hours * HOUR_MS };
  });
  const result = gradeOf({ late, slowCredit: 33 }, 7, made);
  return result && `${result.hundredths / 100} ${result.outcome} ${result.submissionId}`;
}

test.each([
  ["on the deadline", [["accepted"]], "7 solved 0"],
  ["a moment late", [["accepted", 1e-6]], "6.3 solved 0"],
  ["on the edge of a step", [["accepted", 24]], "6.3 solved 0"],
  ["in the last step", [["accepted", 48]], "1.4 solved 0"],
  ["after the last step", [["accepted", 48.001]], "0 too-late 0"],
  ["right but too slow", [["too-slow"]], "2.31 slow 0"],
  ["slow and late", [["too-slow", 1]], "2.08 slow 0"],
  ["too slow on a sample", [["too-slow", 0, "sample"]], "0 failed 0"],
  ["wrong on a ladder", [["wrong-answer"]], "0 failed 0"],
  ["slow on time, then right but very late", [["too-slow"], ["accepted", 30]], "2.31 slow 0"],
  ["right, then wrong, then right", [["accepted"], ["wrong-answer"], ["accepted"]], "7 solved 0"],
  ["wrong twice", [["wrong-answer"], ["runtime-error"]], "0 failed 1"],
  ["waiting, or a judge error", [[null], ["judge-error"]], undefined],
])("work that is %s", (_, attempts, expected) => {
  expect(grade(...attempts)).toBe(expected);
});

test("failures count students, by family of tests", () => {
  const entries = [
    "1 wrong-answer small/grid/3",
    "1 wrong-answer small/grid/9",
    "1 accepted",
    "2 compile-error",
    "2 wrong-answer small/grid/1",
    "3 judge-error",
  ];
  const attempts = entries.map((entry, id) => {
    const [memberId, verdict, failedTest = null] = entry.split(" ");
    return { id, memberId, verdict, failedTest, createdAt: 0, dueAt: 0 };
  });
  expect(failureReport({ kind: "assignment", late }, attempts)).toEqual({
    solved: 1,
    tooLate: 0,
    stuck: 1,
    waiting: 1,
    failures: [
      {
        key: "wrong-answer/small/grid",
        verdict: "wrong-answer",
        tests: "small/grid",
        students: 2,
        stuck: [attempts[4]],
        example: 4,
      },
      { key: "compile-error/", verdict: "compile-error", tests: "", students: 1, stuck: [], example: 3 },
    ],
  });
});

describe("terms", () => {
  const FIELDS = {
    title: "Hulls",
    opensAt: "2030-01-01T08:00",
    dueAt: "2030-07-01T08:00",
    "use:a": "on",
    "points:a": "5",
  };
  const read = (changes, kind = "assignment") => termsFrom(kind, { ...FIELDS, ...changes }, "Europe/Prague", ["a"]);

  test("are read in the course's zone, summer or winter, and survive the form", () => {
    const terms = read({ "hours:2": "1", "percent:2": "5", editorials: "on" });
    expect([terms.opensAt, terms.dueAt]).toEqual(["2030-01-01T07:00Z", "2030-07-01T06:00Z"].map(Date.parse));
    const contest = read({ frozenMinutes: "60" }, "contest");
    expect(contest.freezesAt).toBe(contest.dueAt - HOUR_MS);
    for (const each of [terms, contest]) expect(read(fieldsFrom(each, "Europe/Prague"), each.kind)).toEqual(each);
  });

  test("take the later of a time that comes twice", () => {
    expect(parseLocalTime("2030-10-27T02:30", "Europe/Prague", "It")).toBe(Date.parse("2030-10-27T01:30Z"));
  });

  test.each([
    [{ title: " " }, "The title is missing."],
    [{ dueAt: "2030-02-30T10:00" }, "The deadline needs a date and a time"],
    [{ dueAt: "2029-01-01T10:00" }, "must come after"],
    [{ "use:a": "", "use:unknown": "on" }, "Choose from 1"],
    [{ "points:a": "-1" }, "The points for a must be a whole number"],
    [{ "hours:1": "5" }, "The penalty of late step 1"],
    [{ "hours:1": "5", "percent:1": "50", "hours:2": "9", "percent:2": "10" }, "no smaller a penalty"],
  ])("refuse %j", (changes, message) => {
    expect(() => read(changes)).toThrow(message);
  });
});

test("a spreadsheet has a byte-order mark, and no cell that runs under either separator", () => {
  const texts = ["=1+1", "+1", "-1", " @SUM(A1)", "\t=1", "a;=1", 'Dvořáková, "Žofie"', "Anna-Marie"];
  expect(spreadsheet([texts, [7.5]])).toBe(
    `\uFEFF'=1+1,'+1,'-1,' @SUM(A1),"'\t'=1","a;'=1","Dvořáková, ""Žofie""",Anna-Marie\r\n7.5\r\n`,
  );
  expect(spreadsheet([["Ann", 7.5]], ";")).toBe("\uFEFFAnn;7,5\r\n");
});
