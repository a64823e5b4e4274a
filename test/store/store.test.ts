import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Database } from "../../server/store/database.ts";
import { inJavaScript } from "../support/paths.ts";
import { reportOf, temporaryFolder, temporaryStore } from "../support/site.ts";

const FIRST = "CREATE TABLE notes (text TEXT); INSERT INTO notes VALUES ('kept')";
const SECOND = "ALTER TABLE notes ADD COLUMN author TEXT DEFAULT 'nobody'";
const newFile = () => join(temporaryFolder(), "test.sqlite");

test("each migration runs once, and a failing one changes nothing", () => {
  const file = newFile();
  new Database(file, [FIRST]).close();
  expect(() => new Database(file, [FIRST, SECOND, "NONSENSE"])).toThrow("can't be used");
  const db = new Database(file, [FIRST, SECOND]);
  expect(db.all("SELECT * FROM notes")).toEqual([{ text: "kept", author: "nobody" }]);
  db.close();
});

test("only an unsynced transaction goes without waiting for the disk, even if it fails", () => {
  const db = new Database(newFile(), [FIRST]);
  const waits = () => db.all("SELECT synchronous = 2 AS full FROM pragma_synchronous")[0].full === 1;
  expect([waits(), db.unsyncedTransaction(waits), waits()]).toEqual([true, false, true]);
  expect(() => db.unsyncedTransaction(() => db.run("NONSENSE"))).toThrow("syntax error");
  expect([waits(), db.transaction(() => db.unsyncedTransaction(waits))]).toEqual([true, true]);
  db.close();
});

test("a commit flushes the drive's cache too, which macOS does only on request", () => {
  const db = new Database(newFile(), [FIRST]);
  expect(db.get("PRAGMA fullfsync")).toEqual({ fullfsync: 1 });
  db.close();
});

test("a database from a newer release, or a file that is none, is refused untouched", () => {
  const [newer, junk] = [newFile(), newFile()];
  new Database(newer, [FIRST, SECOND]).close();
  writeFileSync(junk, "These are not the pages of a database. ".repeat(20));
  for (const [file, reason] of [
    [newer, "newer release"],
    [junk, "not a database"],
  ]) {
    const before = readFileSync(file);
    expect(() => new Database(file, [FIRST])).toThrow(reason);
    expect(readFileSync(file).equals(before)).toBe(true);
  }
});

test("a report that is delivered twice takes effect once", () => {
  const { users, submissions, judgings, rankings } = temporaryStore();
  const user = users.add("ann", "student", "none");
  const id = submissions.add(user.id, "alpha", inJavaScript("x"));
  const judging = judgings.open(id, "normal");
  expect(judgings.unfinished()).toEqual([judging]);
  judgings.saveReport(judging, reportOf("wrong-answer"));
  judgings.saveReport(judging, reportOf("accepted"));
  judgings.saveExplanation(judging, {});
  expect(submissions.get(id).verdict).toBe("wrong-answer");
  expect(rankings.standingsOf(user.id).get("alpha")).toMatchObject({ tries: 1, solvedAt: null });
  expect(judgings.unfinished()).toEqual([]);
});

test("an expired secret stands for nobody", () => {
  const { users, credentials } = temporaryStore();
  const { id } = users.add("ann", "student", "none");
  const [fresh, stale] = [60_000, -1].map((lifetimeMs) => credentials.issue("session", id, { lifetimeMs }));
  expect(credentials.find("session", fresh).userId).toBe(id);
  expect(credentials.find("token", fresh)).toBeUndefined();
  expect(credentials.find("session", stale)).toBeUndefined();
});
