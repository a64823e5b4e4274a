import { randomBytes } from "node:crypto";
import express, { type Express, type RequestHandler, type Response } from "express";
import helmet from "helmet";
import { serveAsset } from "./assets.ts";
import type { Context } from "./context.ts";
import { checkCsrf, issueCsrfToken } from "./csrf.ts";
import { HttpError, handleErrors } from "./errors.ts";
import { requireRole } from "./guards.ts";
import { createMetrics } from "./metrics.ts";
import { runFormsOnce } from "./repeated-forms.ts";
import { readForm } from "./request.ts";
import { accountRoutes } from "./routes/account.ts";
import { adminRoutes } from "./routes/admin.ts";
import { apiRoutes } from "./routes/api.ts";
import { authoringRoutes } from "./routes/authoring/index.ts";
import { boardRoutes } from "./routes/boards.ts";
import { classroomRoutes } from "./routes/classroom/index.ts";
import { homeRoutes } from "./routes/home.ts";
import { importRoutes } from "./routes/import.ts";
import { linkRoutes } from "./routes/links.ts";
import { loginRoutes } from "./routes/login.ts";
import { problemRoutes } from "./routes/problems.ts";
import { queueRoutes } from "./routes/queue.ts";
import { runRoutes } from "./routes/runs.ts";
import { solutionDraftRoutes } from "./routes/solution-drafts.ts";
import { submissionRoutes } from "./routes/submissions.ts";
import { identifyVisitor, requireToken } from "./session.ts";
import { VIEWS_FOLDER, viewEngine } from "./templates.ts";

const PAGES = [
  homeRoutes,
  loginRoutes,
  importRoutes,
  accountRoutes,
  problemRoutes,
  solutionDraftRoutes,
  runRoutes,
  submissionRoutes,
  boardRoutes,
  classroomRoutes,
  authoringRoutes,
  linkRoutes,
  adminRoutes,
  queueRoutes,
];

const prepareResponse: RequestHandler = (request, response, next) => {
  response.locals.nonce = randomBytes(16).toString("base64url");
  response.locals.section = request.path.split("/")[1];
  response.locals.path = request.path;
  response.locals.saved = "saved" in request.query;
  response.locals.here = request.method === "GET" ? request.originalUrl : "/";
  // Classrooms share computers, so Back must not show a cached page after its reader has logged out.
  response.set("Cache-Control", "no-store");
  next();
};

const securityHeaders = helmet({
  contentSecurityPolicy: {
    useDefaults: false,
    directives: {
      defaultSrc: ["'none'"],
      scriptSrc: ["'self'"],
      styleSrc: ["'self'", (_request, response) => `'nonce-${(response as Response).locals.nonce}'`],
      // The editor's style sheet draws a few small images from data.
      imgSrc: ["'self'", "data:"],
      fontSrc: ["'self'"],
      connectSrc: ["'self'"],
      formAction: ["'self'"],
      baseUri: ["'none'"],
      frameAncestors: ["'none'"],
    },
  },
  strictTransportSecurity: { includeSubDomains: false },
  xFrameOptions: { action: "deny" },
});

/** `proxies` is how many reverse proxies stand in front, whose forwarding headers are trusted. */
export function createApp(context: Context, proxies: number): Express {
  const app = express();
  app.set("trust proxy", proxies).set("views", VIEWS_FOLDER).set("view engine", "hbs").enable("view cache");
  app.engine("hbs", viewEngine);
  const metrics = createMetrics(context.dispatcher);
  app.use(metrics.observe, prepareResponse, securityHeaders);

  app.get("/assets/:name", serveAsset);
  app.get("/healthz", (_request, response) => {
    context.store.db.number("SELECT 1");
    response.json({ status: "ok" });
  });
  app.get("/metrics", requireToken(context.accounts), requireRole("admin"), metrics.expose);
  app.use("/api/v1", apiRoutes(context));
  app.use("/api", () => {
    throw new HttpError(404, "The API has no such route.");
  });

  const csrfKey = context.store.settings.csrfKey();
  app.use(identifyVisitor(context.accounts), issueCsrfToken(csrfKey));
  app.use(readForm, runFormsOnce(context.accounts), checkCsrf(csrfKey));
  for (const routes of PAGES) app.use(routes(context));
  app.use(() => {
    throw new HttpError(404, "There is no page at this address. It may be mistyped, or out of date.");
  });
  app.use(handleErrors(context.logger));
  return app;
}
