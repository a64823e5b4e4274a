// The site's features that depend on the queue, with a worker that knows only what Redis tells it.
import { expect, onTestFinished, test } from "vitest";
import { BullQueue } from "../../server/queue/redis/bull-queue.ts";
import { BullWorker } from "../../server/queue/redis/bull-worker.ts";
import { createWorker } from "../../server/queue/worker.ts";
import { addCourse, submitAt } from "../support/classroom.ts";
import { describeWithRedis, useRedis } from "../support/redis.ts";
import { eventually, silentLogger as logger, reportOf, textOf } from "../support/site.ts";
import { madeUpProblem, useStandInSite } from "../support/stand-in.ts";

const build = { meter: "1", release: "1.0.0", code: "abc", dependencies: {} };

/** Stand-in problems whose title lists the sources that they refuse. */
const published = new Map(["alpha", "beta"].map((id) => [id, madeUpProblem(id)]));
const publish = (id, refused) => published.set(id, madeUpProblem(id, { title: `Refuses ${refused}` }));

describeWithRedis("a site whose workers are behind Redis", () => {
  const redis = useRedis();
  const serverInfo = { build, salt: "pepper" };
  const site = useStandInSite({
    createQueue: (db) => new BullQueue({ url: redis.url, db, serverInfo, problems: published, logger, sweepMs: 100 }),
  });

  /** Returns the sources that it has judged, in order. */
  async function startWorker() {
    const sources = [];
    const judge = {
      async judge({ spec }, source) {
        sources.push(source);
        return reportOf(spec.title.includes(source) ? "wrong-answer" : "accepted");
      },
      explain: async () => ({}),
    };
    const workerFor = (_salt, problem) => createWorker(judge, { get: () => problem });
    const worker = await BullWorker.start({ url: redis.url, build, workerFor, concurrency: 1, logger });
    onTestFinished(() => worker.close());
    return sources;
  }

  const submit = async ({ token }, problem, source) =>
    (await site.api("/submissions", { token, body: { problem, source } })).body.id;
  const verdictOf = async (user, id) => (await site.api(`/submissions/${id}`, user)).body.verdict;

  test("a contest's submission goes before those that were waiting", async () => {
    const course = addCourse(site);
    course.set({ kind: "contest", problems: [{ id: "beta", points: 0 }] });
    const [contestant, outsider] = [course.enrol("Ann"), site.addUser()];
    await submit(outsider, "beta", "practice");
    await submit(contestant, "alpha", "homework");
    await submit(contestant, "beta", "contest");
    await eventually(async () => expect(await redis.send("zcard", "bull:geojudge:prioritized")).toBe(3));
    const sources = await startWorker();
    await eventually(() => expect(sources).toHaveLength(3));
    expect(sources[0]).toBe("contest");
  });

  test("a submission that waits while a new version is published is judged on the new one", async () => {
    const student = site.addUser();
    const id = await submit(student, "alpha", "waiting");
    const posted = () => redis.send("hget", "geojudge:problem:alpha", "outline");
    await eventually(async () => expect(await redis.send("exists", `bull:geojudge:judge-${id}`)).toBe(1));
    publish("alpha", "waiting");
    await eventually(async () => expect(await posted()).toContain("Refuses waiting"));
    await startWorker();
    await eventually(async () => expect(await verdictOf(student, id)).toBe("wrong-answer"));
  });

  test("a rejudge of a whole class runs on the new version, and counts once it is applied", async () => {
    await startWorker();
    const course = addCourse(site);
    const { visitor } = course.instructor;
    const assignment = course.set();
    const { store } = site.context;
    // More than the queue holds of one rejudge at a time.
    const ids = Array.from({ length: 40 }, (_, index) =>
      submitAt(store, course.enrol(`Student ${index}`), "alpha", "accepted", Date.now(), index < 39 ? "fine" : "sly"),
    );
    publish("alpha", "sly");
    const { location } = await visitor.post(`/assignments/${assignment}/rejudge`);
    await eventually(async () =>
      expect(textOf((await visitor.send(location)).text)).toContain("1 verdict would change"),
    );
    const verdicts = () => ids.map((id) => store.submissions.get(id).verdict);
    expect(verdicts()).toEqual(Array(40).fill("accepted"));
    await visitor.post(`${location}/apply`);
    expect(verdicts()).toEqual([...Array(39).fill("accepted"), "wrong-answer"]);
  });
});
