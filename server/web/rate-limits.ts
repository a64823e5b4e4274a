import type { Request, RequestHandler, Response } from "express";
import { ipKeyGenerator, MemoryStore, type Options, rateLimit } from "express-rate-limit";
import { nameKey } from "../store/users.ts";
import { beforeReply } from "./before-reply.ts";
import { HttpError } from "./errors.ts";
import { field } from "./request.ts";

const WINDOW_MS = 10 * 60 * 1000;

/** How many are allowed in ten minutes. A whole class may share an address, so those ceilings are far higher. */
export const RATE_LIMITS = {
  failedLoginsPerAccount: 10,
  failedLoginsPerAddress: 1000,
  failedJoinsPerAccount: 20,
  registrationsPerAddress: 1000,
  submissionsPerAccount: 200,
  submissionsPerAddress: 10_000,
  runsPerAccount: 300,
  runsPerAddress: 15_000,
  draftSavesPerAccount: 2000,
};

export type RateLimits = typeof RATE_LIMITS;

export type Limiters = Record<
  "login" | "password" | "join" | "registration" | "submission" | "run" | "draft",
  RequestHandler[]
>;

function limiter(limit: number, what: string, options: Partial<Options> = {}): RequestHandler {
  return rateLimit({
    windowMs: WINDOW_MS,
    limit,
    standardHeaders: "draft-8",
    identifier: what.replaceAll(" ", "-"),
    legacyHeaders: false,
    // Forwarding headers are ignored on purpose unless the server is told of a proxy.
    validate: { xForwardedForHeader: false, forwardedHeader: false },
    handler: (_request, response, next) => {
      const minutes = Math.max(1, Math.ceil(Number(response.get("Retry-After")) / 60));
      const wait = minutes === 1 ? "a minute" : `${minutes} minutes`;
      next(new HttpError(429, `Too many ${what}: the limit is ${limit} in ten minutes. Try again in ${wait}.`));
    },
    ...options,
  });
}

type KeyOf = (request: Request, response: Response) => string;

/**
 * Counts a try when it starts, so that many at once can't pass the limit, and takes it back when it succeeds. The
 * library's `skipSuccessfulRequests` won't do: it never takes back a try whose client has left.
 */
function failureLimiter(limit: number, what: string, keyGenerator: KeyOf): RequestHandler[] {
  const store = new MemoryStore();
  const refund: RequestHandler = (request, response, next) => {
    const key = keyGenerator(request, response);
    beforeReply(response, () => {
      if (response.statusCode < 400) void store.decrement(key);
      return undefined;
    });
    next();
  };
  return [limiter(limit, what, { store, keyGenerator }), refund];
}

/** The account's limit comes first, so what it refuses doesn't use up the address's allowance. */
export function createLimiters(limits: RateLimits): Limiters {
  const account: KeyOf = (_request, response) => String(response.locals.user?.id);
  const name: KeyOf = (request) => nameKey(field(request, "name").slice(0, 200));
  const address: KeyOf = (request) => ipKeyGenerator(request.ip ?? "");
  const byAccount = { keyGenerator: account };
  return {
    login: [
      ...failureLimiter(limits.failedLoginsPerAccount, "failed logins to this account", name),
      ...failureLimiter(limits.failedLoginsPerAddress, "failed logins from this address", address),
    ],
    password: failureLimiter(limits.failedLoginsPerAccount, "failed password changes", account),
    join: failureLimiter(limits.failedJoinsPerAccount, "failed tries to join a course", account),
    registration: [limiter(limits.registrationsPerAddress, "registrations from this address")],
    submission: [
      limiter(limits.submissionsPerAccount, "submissions", byAccount),
      limiter(limits.submissionsPerAddress, "submissions from this address"),
    ],
    draft: [limiter(limits.draftSavesPerAccount, "saves of drafts", byAccount)],
    run: [limiter(limits.runsPerAccount, "runs", byAccount), limiter(limits.runsPerAddress, "runs from this address")],
  };
}
