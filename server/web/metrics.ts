import type { RequestHandler } from "express";
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import { VERDICTS } from "../model/report.ts";
import type { Dispatcher } from "../queue/dispatcher.ts";

export interface Metrics {
  /** Times every request that passes through it. */
  observe: RequestHandler;
  /** Answers with Prometheus's text format. */
  expose: RequestHandler;
}

export function createMetrics(dispatcher: Dispatcher): Metrics {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const gauge = (name: string, help: string, labelNames: string[] = []): Gauge =>
    new Gauge({ name: `geojudge_${name}`, help, labelNames, registers });
  const waiting = gauge("queue_waiting", "Jobs that wait for a worker", ["lane"]);
  const running = gauge("queue_running", "Jobs under way");
  const slots = gauge("worker_slots", "Jobs that could run at once");
  const warnings = gauge("queue_warnings", "Warnings on the queue's page");
  const verdicts = new Counter({
    name: "geojudge_verdicts_total",
    help: "Verdicts since the server started",
    labelNames: ["verdict"],
    registers,
  });
  const waits = new Histogram({
    name: "geojudge_verdict_seconds",
    help: "The time from submission to verdict",
    buckets: [1, 2, 5, 10, 30, 60, 300, 1800],
    registers,
  });
  const requests = new Histogram({
    name: "geojudge_http_request_seconds",
    help: "The time to answer a request",
    labelNames: ["method", "route", "status"],
    buckets: [0.005, 0.025, 0.1, 0.5, 2.5],
    registers,
  });

  // An alert on a rate needs the series to be there before its first event.
  for (const verdict of VERDICTS) verdicts.inc({ verdict }, 0);
  dispatcher.events.on("verdict", (verdict, waitedMs) => {
    verdicts.inc({ verdict });
    if (waitedMs !== undefined) waits.observe(waitedMs / 1000);
  });

  return {
    observe(request, response, next) {
      const stop = requests.startTimer();
      const api = request.path.startsWith("/api/v1/") ? "/api/v1" : "";
      response.on("finish", () => {
        // Label by the route's pattern. An address may hold a secret, and each one would make a new series.
        const route = request.route ? api + request.route.path : "none";
        stop({ method: request.method, route, status: response.statusCode });
      });
      next();
    },
    async expose(_request, response) {
      const overview = await dispatcher.overview();
      for (const [lane, count] of Object.entries(overview.waiting)) waiting.set({ lane }, count);
      running.set(overview.workers.flatMap(({ jobs }) => jobs).length);
      slots.set(overview.workers.reduce((sum, worker) => sum + worker.slots, 0));
      warnings.set(overview.warnings.length);
      response.type(registry.contentType).send(await registry.metrics());
    },
  };
}
