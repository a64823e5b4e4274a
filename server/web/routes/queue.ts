import { Router } from "express";
import { LANES, type Lane } from "../../queue/queue.ts";
import type { Context } from "../context.ts";
import { requireRole } from "../guards.ts";

const LANE_NAMES: Record<Lane, string> = {
  contest: "Contests",
  normal: "Other submissions",
  rejudge: "Rejudges",
  explanation: "Explanations",
};

export function queueRoutes({ dispatcher, store }: Context): Router {
  return Router().get("/admin/queue", requireRole("admin"), async (_request, response) => {
    const { engine, waiting, workers, warnings } = await dispatcher.overview();
    response.render("queue", {
      title: "Queue",
      engine: engine === "bullmq" ? "BullMQ on Redis" : "the server's database",
      warnings,
      lanes: LANES.map((lane) => ({ name: LANE_NAMES[lane], waiting: waiting[lane] })),
      workers: workers.map(({ name, slots, jobs }) => ({
        name,
        slots,
        jobs: jobs.map(({ kind, problem, judgingId }) => ({
          doing: kind === "judge" ? "Judging" : "Explaining",
          problem,
          submission: store.judgings.get(judgingId)?.submissionId,
        })),
      })),
    });
  });
}
