// When the server starts, puts those who solved an older version of a problem back on its board of fewest steps.
import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import type { Judge } from "../judge/judge.ts";
import { LANGUAGES } from "../languages/languages.ts";
import type { Problem } from "../model/problem.ts";
import type { Versions } from "../model/report.ts";
import type { Store } from "../store/store.ts";
import type { Dispatcher } from "./dispatcher.ts";

const BUSY_MS = 1000;

export interface RefillOptions {
  store: Store;
  dispatcher: Dispatcher;
  judge: Pick<Judge, "versions">;
  problems: { get(id: string): Problem | undefined };
  signal: AbortSignal;
}

/** Judges one submission again, once nothing else waits. Undefined if the judge failed. */
async function recount(
  { store, dispatcher, signal }: RefillOptions,
  id: number,
  versions: Versions,
): Promise<boolean | undefined> {
  while (!store.judgings.areAllDone()) await sleep(BUSY_MS, undefined, { signal, ref: false });
  // A recount that an earlier run of the server left unfinished may have ended meanwhile.
  if (store.recounts.wasAccepted(id, versions) === undefined) {
    const judgingId = store.recounts.open(id);
    await dispatcher.reconcile();
    await dispatcher.awaitVerdict(judgingId, signal);
    signal.throwIfAborted();
  }
  return store.recounts.wasAccepted(id, versions);
}

/**
 * Recounts each solver's best submission, or their next best if today's tests refuse that one. It goes on after a restart
 * from where it was, and rejects when the signal aborts it.
 */
export async function refillBoards(options: RefillOptions): Promise<void> {
  const { store, judge, problems, signal } = options;
  for (const id of store.recounts.problems()) {
    const problem = problems.get(id);
    for (const language of LANGUAGES) {
      const versions = problem && (await judge.versions(problem, language).catch(() => undefined));
      signal.throwIfAborted();
      if (!versions) continue;
      for (const submissions of store.recounts.outdated(id, language.id, versions)) {
        for (const submission of submissions) {
          const isAccepted =
            store.recounts.wasAccepted(submission, versions) ?? (await recount(options, submission, versions));
          if (isAccepted !== false) break;
        }
        await setImmediate(undefined, { signal });
      }
    }
  }
}
