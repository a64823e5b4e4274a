import { Accounts } from "../../server/accounts/accounts.ts";
import { fieldsFrom } from "../../server/classroom/terms-form.ts";
import { openStore } from "../../server/store/store.ts";
import { addCrowd } from "../support/crowd.ts";
import { Visitor } from "../support/site.ts";
import { catalogue, dataFolder, median, ms, repeat, serve, timed } from "./support.ts";

/** A server whose one course has this many students, with a hundred submissions each, and its pages as their instructor. */
async function crowdedSite(students) {
  const data = dataFolder();
  const store = openStore(data);
  const { course, instructor } = addCrowd(
    store,
    students,
    catalogue.list().map(({ id }) => id),
  );
  const session = new Accounts(store).startSession(instructor);
  const headers = { Cookie: `geojudge=${session}` };
  let terms = store.assignments.ofCourse(course.id)[0];
  store.db.close();
  const server = await serve(data);
  const paths = {
    "the leaderboard": "/leaderboard",
    "the problem list": "/problems",
    "the gradebook": `/courses/${course.id}/gradebook`,
  };
  async function load(page) {
    const response = await fetch(server.url + paths[page], { headers, redirect: "manual" });
    if (response.status !== 200) throw new Error(`${page} gave ${response.status}.`);
    await response.text();
  }
  const visitor = new Visitor(server.url, session);

  /** How long it takes until the gradebook shows the edit, and the longest that a request waits meanwhile. */
  async function save(edit) {
    terms = { ...terms, ...edit(terms) };
    const form = Object.fromEntries(Object.entries(fieldsFrom(terms, course.timeZone)).filter(([, value]) => value));
    await visitor.csrf();
    let done = false;
    const saving = timed(async () => {
      const { status } = await visitor.post(`/assignments/${terms.id}/edit`, form);
      if (status !== 303) throw new Error(`Saving gave ${status}.`);
      await load("the gradebook");
    }).finally(() => {
      done = true;
    });
    let wait = 0;
    while (!done) wait = Math.max(wait, await timed(async () => (await fetch(`${server.url}/healthz`)).text()));
    return { whole: await saving, wait };
  }
  return Object.assign(server, { pages: Object.keys(paths), time: (page) => timed(() => load(page)), save });
}

const extendDeadline = ({ dueAt }) => ({ dueAt: dueAt + 3_600_000 });
const raisePoints = ({ problems }) => ({ problems: problems.map(({ id, points }) => ({ id, points: points + 1 })) });

async function measureSaves(small, large) {
  const rounds = await repeat(21, async () => [await small.save(extendDeadline), await large.save(extendDeadline)]);
  const [tenth, whole] = [0, 1].map((side) => median(rounds.map((round) => round[side].whole)));
  const regrades = await repeat(5, () => large.save(raisePoints));
  const [wait, regrade] = ["wait", "whole"].map((key) => median(regrades.map((each) => each[key])));
  return [
    {
      measure: "extending a deadline and loading the gradebook, 5,000 students",
      against: "a tenth of that",
      ratio: whole / tenth,
      target: 2,
      detail: `${ms(whole)} against ${ms(tenth)}`,
    },
    {
      measure: "a request's longest wait while 5,000 students are graded again",
      against: "the whole regrading",
      ratio: wait / regrade,
      target: 0.1,
      detail: `${ms(wait)} against ${ms(regrade)}`,
    },
  ];
}

export async function measure() {
  await using small = await crowdedSite(500);
  await using large = await crowdedSite(5000);
  const pages = await repeat(small.pages.length, async (index) => {
    const page = small.pages[index];
    const rounds = await repeat(200, async () => [await small.time(page), await large.time(page)]);
    const [tenth, whole] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
    const measure = `${page}, 5,000 students and 500,000 submissions`;
    return {
      measure,
      against: "a tenth of that",
      ratio: whole / tenth,
      target: 2,
      detail: `${ms(whole)} against ${ms(tenth)}`,
    };
  });
  return [...pages, ...(await measureSaves(small, large))];
}
