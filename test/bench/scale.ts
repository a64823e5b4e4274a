import { Accounts } from "../../server/accounts/accounts.ts";
import { openStore } from "../../server/store/store.ts";
import { addCrowd } from "../support/crowd.ts";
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
  const headers = { Cookie: `geojudge=${new Accounts(store).startSession(instructor)}` };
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
  return Object.assign(server, { pages: Object.keys(paths), time: (page) => timed(() => load(page)) });
}

export async function measure() {
  await using small = await crowdedSite(500);
  await using large = await crowdedSite(5000);
  return await repeat(small.pages.length, async (index) => {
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
}
