import { type ErrorRequestHandler, Router } from "express";
import type { Context } from "../../context.ts";
import { draftRoutes } from "./drafts.ts";
import { editingRoutes } from "./editing.ts";
import { refusalOf } from "./shared.ts";
import { versionRoutes } from "./versions.ts";

const refuse: ErrorRequestHandler = (error, _request, _response, next) => next(refusalOf(error) ?? error);

export const authoringRoutes = (context: Context): Router =>
  Router().use(draftRoutes(context), editingRoutes(context), versionRoutes(context), refuse);
