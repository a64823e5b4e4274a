import { z } from "zod";
import manifest from "../../../package.json" with { type: "json" };
import { MAX_WAIT_SECONDS } from "../request.ts";
import { SCHEMAS } from "./schemas.ts";

type Name = keyof typeof SCHEMAS;

interface Operation {
  id: string;
  summary: string;
  token: "needed" | "optional";
  reply: Name;
  status?: number;
  body?: Name;
  query?: (keyof typeof QUERY)[];
}

const QUERY = {
  problem: { description: "A problem's id", schema: { type: "string" } },
  q: { description: "Part of a name", schema: { type: "string" } },
  page: { description: "X-Total-Count has the number of rows", schema: { type: "integer", minimum: 1, default: 1 } },
  wait: {
    description: "Hold the reply until the verdict, for at most so many seconds",
    schema: { type: "integer", minimum: 1, maximum: MAX_WAIT_SECONDS },
  },
  perPage: { schema: { type: "integer", minimum: 1, maximum: 200, default: 50 } },
};

export const OPERATIONS: Record<`${"get" | "post"} /${string}`, Operation> = {
  "get /openapi.json": { id: "describe", summary: "This description", token: "optional", reply: "Description" },
  "get /problems": { id: "listProblems", summary: "The problems", token: "optional", reply: "Problems" },
  "get /problems/{id}": { id: "getProblem", summary: "One problem", token: "optional", reply: "Problem" },
  "get /leaderboard": {
    id: "getLeaderboard",
    summary: "Points, or one problem's fewest steps",
    token: "optional",
    query: ["problem", "q", "page", "perPage"],
    reply: "Leaderboard",
  },
  "get /me": { id: "getMe", summary: "The token's account", token: "needed", reply: "Me" },
  "post /submissions": {
    id: "submit",
    summary: "Submit a solution. It is on disk once this answers",
    token: "needed",
    body: "Solution",
    status: 202,
    reply: "Receipt",
  },
  "get /submissions": {
    id: "listSubmissions",
    summary: "Your submissions, newest first",
    token: "needed",
    query: ["problem", "page", "perPage"],
    reply: "Submissions",
  },
  "get /submissions/{id}": {
    id: "getSubmission",
    summary: "One submission",
    token: "needed",
    query: ["wait"],
    reply: "Submission",
  },
  "post /runs": { id: "run", summary: "Run a solution on an input", token: "needed", body: "RunRequest", reply: "Run" },
};

const content = (name: Name): object => ({ "application/json": { schema: { $ref: `#/components/schemas/${name}` } } });

function describeOperation(
  path: string,
  { id, summary, token, reply, status = 200, body, query = [] }: Operation,
): object {
  const inPath = path.includes("{id}") ? [{ name: "id", in: "path", required: true, schema: { type: "string" } }] : [];
  return {
    operationId: id,
    summary,
    security: token === "needed" ? [{ token: [] }] : [{}, { token: [] }],
    parameters: [...inPath, ...query.map((name) => ({ name, in: "query", ...QUERY[name] }))],
    ...(body && { requestBody: { required: true, content: content(body) } }),
    responses: {
      [status]: { description: summary, content: content(reply) },
      default: { description: "A refusal, with its cause", content: content("Error") },
    },
  };
}

/** The API in OpenAPI 3.1. Objects are open, since a later release may add fields. */
export function describeApi(): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const [route, operation] of Object.entries(OPERATIONS)) {
    const [method, path] = route.split(" ");
    paths[path] = { ...paths[path], [method]: describeOperation(path, operation) };
  }
  const schemas = Object.entries(SCHEMAS).map(([name, schema]) => [name, z.toJSONSchema(schema, { io: "input" })]);
  return {
    openapi: "3.1.0",
    info: { title: "geojudge", version: manifest.version, description: manifest.description },
    servers: [{ url: "/api/v1" }],
    paths,
    components: {
      schemas: Object.fromEntries(schemas),
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
    },
  };
}
