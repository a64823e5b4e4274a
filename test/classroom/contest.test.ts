import { expect, test } from "vitest";
import { contestBoard } from "../../server/classroom/contest.ts";

const CONTEST = { opensAt: 1_000_000, dueAt: 1_000_000 + 300 * 60_000, problems: [{ id: "a" }, { id: "b" }] };

/** Each entry is "member problem minute verdict", and ends in "?" if it is hidden. Gives "rank member solved penalty". */
function rank(entries, revealed = false) {
  const attempts = entries.map((entry, id) => {
    const [memberId, problem, minute, verdict, hidden] = entry.split(" ");
    const createdAt = CONTEST.opensAt + Math.round(minute * 60_000);
    return {
      id,
      memberId,
      problem,
      createdAt,
      verdict: verdict === "waiting" ? null : verdict,
      hiddenByFreeze: hidden ? 1 : 0,
    };
  });
  const rows = contestBoard(CONTEST, [...new Set(attempts.map(({ memberId }) => memberId))], attempts, revealed);
  return rows.map(({ rank, memberId, solved, penalty }) => `${rank} ${memberId} ${solved} ${penalty}`);
}

test("the penalty is whole minutes to the first accept, and 20 for each rejection before it", () => {
  const before = ["wrong-answer", "too-slow", "runtime-error", "compile-error", "judge-error", "waiting"];
  const entries = [...before.map((verdict) => `ann a 1 ${verdict}`), "ann a 10.99 accepted"];
  expect(rank([...entries, "ann a 11 wrong-answer", "ann a 12 accepted", "ann b 5 wrong-answer"])).toEqual([
    "1 ann 1 70",
  ]);
});

test("solved comes first, then penalty, then the earliest last accept, and ties share a rank", () => {
  const solves = { ann: [10, 50], bob: [30.9, 30.9], cyd: [30, 30], dee: [1], eve: [25, 34] };
  const entries = Object.entries(solves).flatMap(([name, minutes]) =>
    minutes.map((minute, index) => `${name} ${"ab"[index]} ${minute} accepted`),
  );
  expect(rank(entries)).toEqual(["1 eve 2 59", "2 bob 2 60", "2 cyd 2 60", "4 ann 2 60", "5 dee 1 1"]);
});

test("only the time of submission counts, from the start up to the end", () => {
  const entries = [
    "ann a 20 accepted",
    "ann a 10 wrong-answer",
    "bob a -1 accepted",
    "bob b 300 accepted",
    "cyd a 0 accepted",
  ];
  expect(rank(entries)).toEqual(["1 cyd 1 0", "2 ann 1 40", "3 bob 0 0"]);
});

test("a hidden accept moves nobody until it is revealed", () => {
  const entries = ["ann a 250 accepted ?", "ann b 251 accepted ?", "bob a 100 accepted"];
  expect(rank(entries)).toEqual(["1 bob 1 100", "2 ann 0 0"]);
  expect(rank(entries, true)).toEqual(["1 ann 2 501", "2 bob 1 100"]);
});

test("submissions after a hidden accept are still pending, or their absence would give it away", () => {
  const attempts = ["accepted", "compile-error", "wrong-answer"].map((verdict, id) => {
    return { id, memberId: 1, problem: "a", createdAt: CONTEST.opensAt + id, verdict, hiddenByFreeze: 1 };
  });
  expect(contestBoard(CONTEST, [1], attempts, false)[0].cells[0]).toEqual({ rejections: 0, pending: 3 });
});
