import { expect, onTestFinished, test, vi } from "vitest";
import { Dispatcher } from "../../server/queue/dispatcher.ts";
import { inJavaScript } from "../support/paths.ts";
import { silentLogger, temporaryStore } from "../support/site.ts";

test("a submission that the queue can't take is offered again within seconds, until it is taken", async () => {
  const store = temporaryStore();
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const full = new Error("The disk is full.");
  const add = vi.fn().mockRejectedValueOnce(full).mockRejectedValueOnce(full);
  const dispatcher = new Dispatcher(store, { add, start() {}, close() {} }, silentLogger);
  await dispatcher.start();
  await dispatcher.submit(store.users.add("student", "student", "none").id, "sum", inJavaScript("print(3)"));
  await vi.advanceTimersByTimeAsync(10_000);
  expect(add.mock.calls.map(([{ id }]) => id)).toEqual(["judge-1", "judge-1", "judge-1"]);
  await dispatcher.close();
});
