import { getPriority } from "node:os";
import { beforeAll, describe, expect, test } from "vitest";
import { DRAFT_LIMITS } from "../../server/problems/authoring/drafts.ts";
import { readProblem } from "../../server/problems/importing/read.ts";
import { templateOf } from "../../server/problems/scaffold/templates.ts";
import { unzip } from "../icpc/support.ts";
import { addCourse, hoursFromNow } from "../support/classroom.ts";
import { processes } from "../support/processes.ts";
import { eventually, textOf, useSite } from "../support/site.ts";
import { downloadZip, problemOf, SUM, Tab } from "./support.ts";

const site = useSite({ problems: [problemOf("sum", SUM), problemOf("final", SUM)] });

let ada: ReturnType<typeof site.addUser>;
let bob: typeof ada;
beforeAll(() => {
  site.catalogue.installed = site.context.authoring.installed;
  [ada, bob] = ["ada", "bob"].map((name) => site.addUser(name, "instructor"));
});

const download = async (user, path) =>
  (await readProblem(await unzip(await downloadZip(user, path), "download.zip"))).problem;

async function published(user, id) {
  const tab = await Tab.start(user, id, "problem:sum");
  await tab.verify();
  expect((await tab.publish()).standing.label).toBe("Published as version 1");
  return tab;
}

describe("editing", () => {
  test("a tab can't overwrite, rename or delete what another has changed, but may edit other files", async () => {
    const tab = await Tab.start(ada, "tabs", "template:batch");
    const path = "statement.md";
    expect((await tab.write(path, "first", 1)).status).toBe(200);
    expect(await tab.write(path, "second", 1)).toMatchObject({ status: 409, error: expect.stringContaining(path) });
    expect((await tab.write(path, "second", 0)).error).toMatch(/already/);
    expect((await tab.post("file/rename", { path, revision: 1, to: "old.md" })).status).toBe(409);
    expect((await tab.post("file/remove", { path, revision: 1 })).status).toBe(409);
    expect((await tab.write("editorial.md", "second", 1)).status).toBe(200);
    expect((await tab.write(path, "first", 1)).status).toBe(200);
    expect(await tab.read(path)).toMatchObject({ text: "first", revision: 2 });

    await tab.post("file/rename", { path, revision: 2, to: "old.md" });
    expect((await tab.write(path, "third", 2)).error).toMatch(/renamed or deleted/);
    expect((await tab.read("old.md")).text).toBe("first");
  });

  test("a broken problem.json is saved and named as the fault, and can't be published", async () => {
    const tab = await Tab.start(ada, "broken", "template:online");
    expect((await tab.write("problem.json", '{ "title": ')).status).toBe(200);
    expect((await tab.send("preview")).html).toContain("broken/problem.json: ");
    expect(textOf((await tab.verify()).checks)).toMatch(/Failed problem\.json broken\/problem\.json: /);
    expect((await tab.publish()).status).toBe(400);
    expect((await ada.visitor.send("/drafts")).text).toContain("Verification failed");
    expect((await tab.read("problem.json")).text).toBe('{ "title": ');
  });

  test("refuses names that a zip couldn't carry, and files over the limit", async () => {
    const tab = await Tab.start(ada, "names", "template:batch");
    const names = ["", "../a.ts", "/a.ts", "a//b.ts", "a\\b.ts", ".hidden.ts", "node_modules/a.ts", "a.exe", "<b>.md"];
    for (const path of [...names, "Problem.ts", "a:b.png", "a /b.ts", "problem.ts/a.ts", `${"a".repeat(300)}.ts`]) {
      expect((await tab.write(path, "x", 0)).status, path).toBe(400);
    }
    const large = await tab.write("map.png", Buffer.alloc(DRAFT_LIMITS.fileBytes + 1), 0);
    expect(large).toMatchObject({ status: 413, error: expect.stringContaining("4 MiB") });
    expect((await tab.send("state")).revision).toBe(1);
  });

  test("takes an image under the name that a screenshot has, and a statement finds it as people type it", async () => {
    const tab = await Tab.start(ada, "pictured", "problem:sum");
    const names = ["Screenshot 2026-12-24 at 10.15.png", "Sni\u0301mek 9.01\u202fPM (2).PNG"];
    for (const name of names) expect((await tab.write(name, "image", 0)).status, name).toBe(200);
    await tab.write(
      "statement.md",
      `![a](${names[0]}) ![b](<${names[0]}>) ![c](${encodeURI(names[0])}) ![d](Snímek 9.01 PM (2).PNG)`,
    );
    expect((await tab.send("preview")).html.match(/<img src="data:image\/png/g)).toHaveLength(4);
    expect([...(await download(ada, `${tab.path}/zip`)).assets.keys()]).toEqual(expect.arrayContaining(names));
  });

  test("reads a file as Windows saves it, and keeps an empty one", async () => {
    const tab = await Tab.start(ada, "saved", "problem:sum");
    await tab.write("statement.md", Buffer.from("\uFEFFŽofie\r\n", "utf16le"));
    await tab.write("tests/secret/1.ans", "");
    expect((await tab.read("statement.md")).text).toBe("Žofie\n");
    expect((await tab.read("tests/secret/1.ans")).text).toBe("");
  });

  test("the zip imports again as the same problem", async () => {
    const tab = await Tab.start(ada, "zipped", "template:stdio");
    const image = Buffer.from([0x89, 0, 255, 13, 10]);
    await tab.write("figures/žába.png", image);
    const problem = await download(ada, `${tab.path}/zip`);
    expect(problem.id).toBe("zipped");
    expect(problem.files).toEqual(templateOf("stdio").files);
    expect(Buffer.from(problem.assets.get("figures/žába.png").bytes)).toEqual(image);
  });
});

describe("privacy", () => {
  test("a draft is for its owner and the admins, and doesn't take its id from others", async () => {
    const tab = await Tab.start(ada, "private-plan", "template:batch");
    const admin = site.addUser(undefined, "admin");
    expect((await bob.visitor.send("/drafts")).text).not.toContain("private-plan");
    expect((await admin.visitor.send("/drafts")).text).toContain("private-plan");
    expect((await new Tab(bob, tab.path).read("problem.ts")).status).toBe(404);
    expect((await bob.visitor.post("/drafts", { id: "copy", from: "problem:private-plan" })).status).toBe(404);
    await Tab.start(bob, "private-plan", "template:online");
  });

  test("forking hands out neither an unpublished version nor a contest's secret problem", async () => {
    const { installed } = site.context.authoring;
    const secret = { ...SUM, "statement.md": "Next year's exam.\n" };
    await installed.install(problemOf("unpublished", secret), { state: "draft", by: ada.id });
    await installed.install(problemOf("revised", SUM), { state: "published", by: ada.id });
    await installed.install(problemOf("revised", secret), { state: "draft", by: ada.id });
    const course = addCourse(site);
    course.set({ kind: "contest", secret: true, opensAt: hoursFromNow(1), problems: [{ id: "final", points: 0 }] });

    for (const id of ["unpublished", "final"]) {
      expect((await bob.visitor.post("/drafts", { id: "copy", from: `problem:${id}` })).status).toBe(404);
      expect((await bob.visitor.send("/drafts")).text).not.toContain(`:${id}`);
    }
    expect((await bob.visitor.send("/versions/revised/2/zip")).status).toBe(404);
    const fork = await Tab.start(bob, "copy", "problem:revised");
    expect((await fork.read("statement.md")).text).toBe(SUM["statement.md"]);
    expect((await fork.read("tests/secret/1.in")).text).toBe("2 2\n");
    await Tab.start(course.instructor, "copy", "problem:final");
  });

  test("no draft takes the id of another's problem, even one published after it began", async () => {
    const late = await Tab.start(bob, "taken", "problem:sum");
    await late.verify();
    await published(ada, "taken");
    expect((await late.publish({ replaces: 1 })).error).toMatch(/someone else's problem/);
    for (const id of ["taken", "monotone-chain", "Not an id"]) {
      expect((await ada.visitor.post("/drafts", { id, from: "template:batch" })).status).toBe(400);
    }
    expect((await late.post("id", { id: "free" })).publishable).toBe(false);
  });
});

describe("publishing", () => {
  test("takes only the revision that passed, once", async () => {
    const tab = await Tab.start(ada, "gated", "problem:sum");
    expect((await tab.publish()).status).toBe(400);
    const { revision } = await tab.verify();
    await tab.write("solutions/accepted/wrong.js", "print(0)");
    expect((await tab.post("publish", { revision })).status).toBe(409);
    expect((await tab.publish()).status).toBe(400);
    expect((await tab.verify()).checks).toContain("filed as accepted but gets wrong-answer");
    expect((await tab.publish()).status).toBe(400);
    expect((await site.guest().send("/problems/gated")).status).toBe(404);

    await tab.post("file/rename", {
      path: "solutions/accepted/wrong.js",
      revision: 2,
      to: "solutions/wrong-answer/a.js",
    });
    await tab.verify();
    expect((await Promise.all([tab.publish(), tab.publish()])).map(({ status }) => status)).toEqual([200, 200]);
    expect(site.catalogue.installed.versionsOf("gated")).toEqual([1]);
    expect((await site.guest().send("/problems/gated")).status).toBe(200);
  });

  test("warns of a version that came after the list of versions was opened", async () => {
    const first = await published(ada, "listed");
    await ada.visitor.post(`${first.path}/delete`);
    const [, newest] = /name="newest" value="(\d+)"/.exec((await ada.visitor.send("/versions/listed")).text);
    await site.catalogue.installed.install(problemOf("listed", SUM), { state: "published", by: ada.id });
    const tab = new Tab(ada, (await ada.visitor.post("/versions/listed/1/edit", { newest })).location);
    await tab.verify();
    expect((await tab.publish()).error).toMatch(/Version 2 of listed came after/);
  });

  test("a new version changes no stored result until a rejudge, and the old one can be restored", async () => {
    const tab = await published(ada, "versioned");
    const student = site.addUser();
    const source = "const [a, b] = readline().split(' ').map(Number); print(a === 1 ? 3 : a * b);";
    const before = await site.judged(student, "versioned", source);
    const board = (await site.api("/leaderboard")).body;
    expect(before.verdict).toBe("accepted");

    await tab.write("tests/secret/2.in", "5 5\n");
    await tab.write("tests/secret/2.ans", "10\n");
    expect((await site.judged(site.addUser(), "versioned", "print(readline()[0] === '1' ? 3 : 0)")).testCount).toBe(2);
    await tab.verify();
    await tab.publish();
    const stored = async () => (await site.api(`/submissions/${before.id}`, student)).body;
    expect(await stored()).toEqual(before);
    expect((await site.api("/leaderboard")).body).toEqual(board);
    expect((await site.judged(student, "versioned", source)).verdict).toBe("wrong-answer");

    const admin = site.addUser(undefined, "admin");
    const { location } = await admin.visitor.post("/problems/versioned/rejudge");
    await eventually(async () => expect((await admin.visitor.send(location)).text).toContain(`${location}/apply`));
    await admin.visitor.post(`${location}/apply`);
    expect((await stored()).verdict).toBe("wrong-answer");

    expect((await ada.visitor.send("/versions/versioned")).text).toContain("tests/secret/2.ans, tests/secret/2.in");
    expect((await download(ada, "/versions/versioned/1/zip")).assets.size).toBe(4);
    const restored = new Tab(admin, (await admin.visitor.post("/versions/versioned/1/edit")).location);
    await restored.verify();
    await restored.publish();
    expect(site.catalogue.installed.latest("versioned")).toMatchObject({ version: 3, owner: ada.id });
    expect(site.catalogue.get("versioned").assets.size).toBe(4);

    expect((await tab.publish()).error).toMatch(/Version 3 of versioned came after/);
    expect((await tab.publish({ replaces: 3 })).standing.label).toBe("Published as version 4");
  });
});

describe("authors' code", () => {
  test("an endless verification runs at low priority, holds up no verdict, and can be stopped", async () => {
    const tab = await Tab.start(ada, "endless", "template:batch");
    await tab.write("problem.ts", `for (;;);\n${(await tab.read("problem.ts")).text}`);
    await tab.post("verify");
    await eventually(async () => expect((await tab.send("state")).checks).toContain("Checking definition"));
    const childrenOf = (pid, name) =>
      processes().filter(({ parent, command }) => parent === pid && command.includes(name));
    // Previews have a process of their own, which has needed no sandbox so far.
    const [verifier, sandboxes] = await eventually(() => {
      const busy = childrenOf(process.pid, "task-process-main")
        .map((each) => [each, childrenOf(each.pid, "child-main")])
        .filter(([, children]) => children.length > 0);
      expect(busy).toHaveLength(1);
      return busy[0];
    });
    expect(verifier.nice).toBe(Math.max(10, getPriority()));
    for (const { nice } of sandboxes) expect(nice).toBe(verifier.nice + 5);

    const next = await Tab.start(bob, "next", "problem:sum");
    expect((await next.post("verify")).checks).toContain("Waiting for its turn");
    expect((await site.judged(site.addUser(), "sum", "print(3)")).verdict).toBe("wrong-answer");
    expect((await tab.post("stop")).standing.label).toBe("Not verified");
    expect((await next.verify()).publishable).toBe(true);
    const isRunning = ({ pid, command }) =>
      command.includes("child-main") && sandboxes.some((each) => each.pid === pid);
    await eventually(() => expect(processes().filter(isRunning)).toEqual([]));
  });

  test("a preview shows each fault in its place, beside what still works", async () => {
    const tab = await Tab.start(ada, "faulty", "template:batch");
    const { text } = await tab.read("problem.ts");
    await tab.write("problem.ts", text.replace("Point => [0, y]", "Point => [0.5, y]"));
    const { html } = await tab.send("preview?view=inputs");
    expect(html).toContain("The input of degenerate/vertical is invalid");
    expect(html.match(/<svg/g)).toHaveLength(6);

    await tab.write("problem.ts", "export default {{");
    expect(textOf((await tab.send("preview")).html)).toMatch(/problem\.ts:1: .* Find the maximal points/);
  });
});
