// Who gets which row of a roster, how an instructor corrects that, and how long links work.
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { DAY_MS } from "../../server/accounts/accounts.ts";
import { addCourse, hoursFromNow, person, submitAt } from "../support/classroom.ts";
import { PASSWORD, textOf } from "../support/site.ts";
import { useStandInSite } from "../support/stand-in.ts";

const site = useStandInSite();
const linksIn = ({ text }) => text.match(/\/(welcome|reset)\/[\w-]{43}/g) ?? [];
const statusesOf = (links) => Promise.all(links.map(async (link) => (await site.guest().send(link)).status));

const ROSTER = `Name,University Email,Student ID
Ann Marie Zeman,ann@example.edu,0048
Bob Adler,bob@example.edu,0049
Eva Müller,eva@example.edu,N/A
Ida Müller,n/a,N/A`;

async function courseWith(roster) {
  const course = addCourse(site);
  const post = (path, fields) => course.instructor.visitor.post(`/courses/${course.id}/${path}`, fields);
  const members = () => site.context.store.members.all(course.id);
  return {
    ...course,
    post,
    members,
    links: roster && linksIn(await post("roster", { text: roster })),
    read: async (path) => textOf((await course.instructor.visitor.send(`/courses/${course.id}/${path}`)).text),
    named: (name) => members().find((each) => each.name === name),
    seated: () => members().flatMap(({ name, userId }) => (userId === null ? [] : [name])),
    async join(fields, user = site.addUser()) {
      const { status, text } = await user.visitor.post("/join", { code: course.joinCode, ...fields });
      return { ...user, status, text, row: site.context.store.members.ofUser(course.id, user.id) };
    },
  };
}

describe("joining by code", () => {
  test.each([
    [{ name: "Ann Marie Zeman", studentId: "48" }, "Ann Marie Zeman"],
    [{ name: "zeman, ann", studentId: "00-48", email: "private@example.com" }, "Ann Marie Zeman"],
    [{ name: "Annie Z", studentId: "48", email: "ann@example.edu" }, "Ann Marie Zeman"],
    [{ name: "Eva Mueller", email: "eva@example.edu" }, "Eva Müller"],
    [{ name: "Ida Muller", studentId: "N/A" }, "Ida Müller"],
    [{ name: "Bob Adler", studentId: "none" }, "Bob Adler"],
  ])("%o takes the row of %s", async (fields, name) => {
    const course = await courseWith(ROSTER);
    await course.join(fields);
    expect([course.seated(), course.members().length]).toEqual([[name], 4]);
  });

  test.each([
    [{ name: "Ann Marie Zeman", studentId: "0049" }, "that student ID under another name"],
    [{ name: "Cyd Stranger", studentId: "49", asNew: "on" }, "that student ID under another name"],
    [{ name: "Ida Müller", email: "eva@example.edu" }, "that email under another name"],
    [{ name: "Bob Adler", studentId: "48", email: "bob@example.edu" }, "fits two students"],
    [{ name: "Bob Adler", studentId: "94" }, "has a name like yours"],
    [{ name: "Ann Zeman" }, "has a name like yours"],
  ])("%o seats nobody, and names nobody else", async (fields, message) => {
    const course = await courseWith(ROSTER);
    const { status, text } = await course.join(fields);
    expect([status, course.seated(), course.members().length]).toEqual([400, [], 4]);
    expect(text).toContain(message);
    const names = course.members().map(({ name }) => name);
    expect(names.filter((name) => name !== fields.name && text.includes(name))).toEqual([]);
  });

  test("a classmate whose name holds mine doesn't lose their row to my mistyped ID", async () => {
    const course = await courseWith("Name,ID\nMaria Garcia,1\nMaria Garcia Lopez,2");
    expect((await course.join({ name: "Maria Garcia", studentId: "2" })).status).toBe(400);
  });

  test("a roster without names goes by the email", async () => {
    const course = await courseWith("Email,ID\nann@example.edu,1\nbob@example.edu,2");
    expect((await course.join({ name: "Ann Zeman", studentId: "2" })).status).toBe(400);
    await course.join({ name: "Ann Zeman", email: "ann@example.edu" });
    expect(course.seated()).toEqual(["ann@example.edu"]);
  });

  test("a namesake, or a student who is not listed, gets a new row", async () => {
    const course = await courseWith(ROSTER);
    await course.join({ name: "Bob Adler", studentId: "94", asNew: "on" });
    await course.join({ name: "Cyd Stranger", studentId: "N/A" });
    await course.join({ name: "Dee Stranger", studentId: "n/a" });
    expect([course.seated(), course.members().length]).toEqual([["Bob Adler", "Cyd Stranger", "Dee Stranger"], 7]);
  });

  test('an "N/A" that an earlier release stored is no ID', async () => {
    const course = await courseWith();
    site.context.store.members.add(course.id, person("Eva Müller", { studentId: "N/A" }));
    await course.join({ name: "Eva Müller", studentId: "7" });
    expect([course.seated(), course.members().length]).toEqual([["Eva Müller"], 1]);
  });
});

describe("importing after students have joined", () => {
  test("doesn't give a mistyped ID's account to a classmate", async () => {
    const course = await courseWith();
    await course.join({ name: "Eva Müller", studentId: "2" });
    await course.join({ name: "Cyd Stranger", studentId: "3" });
    const text = "Name,ID\nEva Müller,1\nIda Müller,2\nBob Adler,3";
    const preview = textOf((await course.post("roster/preview", { text })).text);
    expect(preview).toMatch(
      /Ida Müller: Eva Müller has joined with this student ID.*Bob Adler: Cyd Stranger has joined/,
    );
    await course.post("roster", { text });
    expect(course.seated()).toEqual(["Eva Müller", "Cyd Stranger"]);
  });

  test("matches an ID with or without its zeros, and keeps them", async () => {
    const course = await courseWith();
    await course.join({ name: "Ann Zeman", studentId: "48" });
    for (const id of ["0048", "48"]) await course.post("roster", { text: `Name,ID\nAnn Zeman,${id}` });
    expect(course.members()).toMatchObject([{ studentId: "0048" }]);
  });
});

describe("an instructor", () => {
  const gradebookOf = async (course) => (await course.read("gradebook.csv")).match(/(Ann|Bob)[^,]*,\S*/g);

  test("unlinks an account from the wrong row, and its grades follow it to the right one", async () => {
    const course = await courseWith("Name\nAnn Zeman\nBob Adler");
    const [, bobsLink] = course.links;
    course.set();
    const ann = site.addUser("annie");
    await ann.visitor.post(bobsLink);
    submitAt(site.context.store, ann, "alpha", "accepted");
    expect(await gradebookOf(course)).toEqual(["Bob Adler,,,,annie,10,10", "Ann Zeman,,,,,0,0"]);

    const unlink = `students/${course.named("Bob Adler").id}/unlink`;
    await course.post(unlink);
    expect(await gradebookOf(course)).toEqual(["Bob Adler,,,,,0,0", "Ann Zeman,,,,,0,0"]);
    expect((await ann.visitor.send(`/courses/${course.id}`)).status).toBe(404);
    expect(await statusesOf([bobsLink])).toEqual([404]);

    await course.join({ name: "Ann Zeman" }, ann);
    await course.join({ name: "Bob Adler" }, site.addUser("bobby"));
    const fromOldPage = await course.post(unlink, { original: JSON.stringify({ account: "annie" }) });
    expect(textOf(fromOldPage.text)).toContain("The account was annie and is now bobby");
    expect(await gradebookOf(course)).toEqual(["Bob Adler,,,,bobby,0,0", "Ann Zeman,,,,annie,10,10"]);
  });

  test("who unlinks an account during a freeze publishes none of its results", async () => {
    const course = await courseWith();
    course.set({ kind: "contest", freezesAt: hoursFromNow(-1), problems: [{ id: "beta", points: 0 }] });
    const ann = await course.join({ name: "Ann Zeman" });
    submitAt(site.context.store, ann, "beta", "accepted");
    await course.post(`students/${ann.row.id}/unlink`);
    expect([course.seated(), (await site.api(`/leaderboard?q=${ann.name}`)).body]).toEqual([[], []]);
  });

  test("merges a student's two rows, with the roster's details, the account's grades and the extension", async () => {
    const { store } = site.context;
    const course = await courseWith("Name,ID,Login\nAnn Zeman,0048,");
    const assignment = course.set({ dueAt: hoursFromNow(-2) });
    const listed = course.named("Ann Zeman");
    await course.post(`students/${listed.id}/extension`, { assignment, until: "2099-01-01T00:00" });
    const ann = await course.join({ name: "Ann Zeman", studentId: "84", email: "ann@example.edu", asNew: "on" });
    submitAt(store, ann, "alpha", "accepted");
    expect(await course.read("students")).toMatch(/may be the same student.*ID 84.*ID 0048/);

    const fields = { with: ann.row.id, details: listed.id };
    const { location } = await course.post(`students/${listed.id}/merge`, fields);
    expect(location).toBe(`/courses/${course.id}/students/${ann.row.id}?saved`);
    expect(await gradebookOf(course)).toEqual([`Ann Zeman,ann@example.edu,0048,,${ann.name},10,10`]);
    expect(await course.read("students")).not.toContain("may be the same student");
    expect(await statusesOf(course.links)).toEqual([404]);
  });

  test("can't merge two accounts, a row with itself, or a row of another course", async () => {
    const [course, elsewhere] = [await courseWith(), await courseWith("Name\nOta Novák")];
    const [ann, bob] = [course.enrol("Ann"), course.enrol("Bob")];
    const refusals = [];
    for (const other of [bob.memberId, ann.memberId, elsewhere.members()[0].id]) {
      const { text } = await course.post(`students/${ann.memberId}/merge`, { with: other, details: ann.memberId });
      refusals.push(/Each row has an account|two different rows|not in this course/.exec(text)[0]);
      expect(text).not.toContain("Ota");
    }
    expect(refusals).toEqual(["Each row has an account", "two different rows", "not in this course"]);
    expect([course.members().length, elsewhere.members().length]).toEqual([2, 1]);
  });
});

describe("links", () => {
  /** Moves only the date, so that the server's timers go on working. */
  function letDaysPass(days) {
    const later = Date.now() + days * DAY_MS;
    vi.useFakeTimers({ toFake: ["Date"], now: later });
    onTestFinished(() => vi.useRealTimers());
  }

  test("a student's link works for 30 days", async () => {
    const course = await courseWith("Name\nAnn Zeman");
    letDaysPass(29.99);
    expect(await statusesOf(course.links)).toEqual([200]);
    letDaysPass(0.02);
    const { status, text } = await site.guest().post(course.links[0], { name: "latecomer", password: PASSWORD });
    expect([status, course.seated(), site.context.store.users.named("latecomer")]).toEqual([404, [], undefined]);
    expect(text).toContain("expired");
  });

  test("a reset link works for 3 days, and then a new one needs no confirmation", async () => {
    const course = await courseWith();
    const ann = course.enrol("Ann");
    const ask = () => course.post(`students/${ann.memberId}/link`, { working: "ask" });
    const links = linksIn(await ask());
    letDaysPass(2.99);
    expect(textOf((await ask()).text)).toContain("Ann has a password reset link that still works");
    expect(await statusesOf(links)).toEqual([200]);
    letDaysPass(0.02);
    expect((await site.guest().post(links[0], { password: PASSWORD })).status).toBe(404);
    expect(site.context.store.db.get("SELECT password_hash AS hash FROM users WHERE id = :id", { id: ann.id })).toEqual(
      { hash: "none" },
    );
    expect(await statusesOf(linksIn(await ask()))).toEqual([200]);
  });

  test("new ones cancel no working link without a confirmation, and can go to only those who lack one", async () => {
    const course = await courseWith("Name\nAnn Zeman\nBob Adler");
    const bob = course.named("Bob Adler");
    site.context.store.db.run("UPDATE credentials SET expires_at = 1 WHERE member_id = :id", { id: bob.id });
    const [annsLink] = course.links;
    for (const path of ["links", `students/${course.named("Ann Zeman").id}/link`]) {
      const question = await course.post(path, { working: "ask" });
      expect([linksIn(question), await statusesOf([annsLink])]).toEqual([[], [200]]);
      expect(question.text).toContain("even if you have already sent it");
    }
    const added = linksIn(await course.post("links", { working: "keep" }));
    expect(await statusesOf([annsLink, ...added])).toEqual([200, 200]);
    const replaced = linksIn(await course.post("links", { working: "replace" }));
    expect(await statusesOf([annsLink, ...added, ...replaced])).toEqual([404, 404, 200, 200]);
  });
});
