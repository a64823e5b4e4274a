import { setTimeout as sleep } from "node:timers/promises";
import { addUsers } from "../operations/installation.ts";
import { referenceSource } from "../support/reference.ts";
import { clientOf } from "./client.ts";
import { catalogue, dataFolder, ms, quantile, repeat, serve, timed } from "./support.ts";

const PAGES = ["/", "/problems", "/problems/monotone-chain", "/leaderboard"];
const WAITING = 300;

export async function measure() {
  const data = dataFolder();
  const tokens = addUsers(data, 32);
  const start = performance.now();
  await using server = await serve(data);
  const startMs = performance.now() - start;
  async function slowPage() {
    const times = await repeat(600, async (index) => {
      await sleep(10);
      return timed(async () => (await fetch(server.url + PAGES[index % PAGES.length])).text());
    });
    return quantile(times, 0.95);
  }
  await slowPage();
  const idle = await slowPage();
  const source = await referenceSource(catalogue.get("monotone-chain"));
  const clients = tokens.map((token) => clientOf(server.url, token));
  // Some more, for those that are judged meanwhile.
  const ids = await repeat(13 * clients.length, (index) =>
    clients[index % clients.length].submit("monotone-chain", source),
  );
  const busy = await slowPage();
  const left = await clients.at(-1).placeOf(ids.at(-1));
  if (!(left >= WAITING)) throw new Error(`Only ${left} submissions were still waiting at the end.`);
  const detail = `${ms(busy)} against ${ms(idle)}; the server started in ${ms(startMs)}`;
  return [
    {
      measure: `page latency (95th percentile), ${WAITING} waiting`,
      against: "an idle server",
      ratio: busy / idle,
      target: 3,
      detail,
    },
  ];
}
