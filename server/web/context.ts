import type { Logger } from "pino";
import type { Accounts } from "../accounts/accounts.ts";
import type { Authoring } from "../problems/authoring/authoring.ts";
import type { Dispatcher } from "../queue/dispatcher.ts";
import type { Store } from "../store/store.ts";
import type { User } from "../store/users.ts";
import type { Importer } from "./importer.ts";
import type { Limiters } from "./rate-limits.ts";
import type { Runner } from "./runner.ts";
import type { VisibleProblems } from "./visible-problems.ts";

/** What the routes work with. */
export interface Context {
  store: Store;
  accounts: Accounts;
  dispatcher: Dispatcher;
  visibleProblems: VisibleProblems;
  runner: Runner;
  importer: Importer;
  authoring: Authoring;
  limiters: Limiters;
  logger: Logger;
}

declare module "express-serve-static-core" {
  /** Known for each request, and visible to every template. */
  interface Locals {
    user?: User;
    /** The secret in the visitor's cookie. It is a session once they log in. */
    visitor: string;
    csrf: string;
    /** The key that makes this page's forms run once, however often they are sent. */
    once?: string;
    /** Allows this response's style sheets for maths and for the editor. */
    nonce: string;
  }
}
