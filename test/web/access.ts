// Who may reach each route. A route that is missing here fails access.test.ts, and each page here is checked by axe.
import { loadAssets } from "../../server/web/assets.ts";

const ADMINS = ["admin"];
const COURSE_STAFF = ["instructor", ...ADMINS];
const INSTRUCTORS = ["otherInstructor", ...COURSE_STAFF];
const READERS = ["author", ...COURSE_STAFF];
const CLASS = ["classmate", ...READERS];
const USERS = ["stranger", "otherInstructor", ...CLASS];
export const EVERYONE = ["guest", "disabled", ...USERS];

/** The roles are the `people` of `addTerm`. */
export const ACCESS = {
  "GET /": EVERYONE,
  "GET /assets/:name": EVERYONE,
  "GET /healthz": EVERYONE,
  "GET /metrics": ADMINS,

  "GET /api/v1/openapi.json": EVERYONE,
  "GET /api/v1/problems": EVERYONE,
  "GET /api/v1/problems/:id": EVERYONE,
  "GET /api/v1/leaderboard": EVERYONE,
  "GET /api/v1/me": USERS,
  "POST /api/v1/runs": USERS,
  "GET /api/v1/submissions": USERS,
  "POST /api/v1/submissions": USERS,
  "GET /api/v1/submissions/:id": READERS,

  "GET /login": EVERYONE,
  "POST /login": EVERYONE,
  "POST /logout": EVERYONE,
  "GET /register": EVERYONE,
  "POST /register": EVERYONE,
  // There is an admin already.
  "GET /setup/:secret": [],
  "POST /setup/:secret": [],
  "GET /welcome/:secret": EVERYONE,
  "POST /welcome/:secret": EVERYONE,
  "GET /reset/:secret": EVERYONE,
  "POST /reset/:secret": EVERYONE,
  "GET /account": USERS,
  "POST /account/name": USERS,
  "POST /account/password": USERS,
  "POST /account/tokens": USERS,
  "POST /account/tokens/:id/revoke": USERS,

  "GET /leaderboard": EVERYONE,
  "GET /users/:name": EVERYONE,
  "GET /problems": EVERYONE,
  "GET /problems/:id": EVERYONE,
  "GET /problems/:id/leaderboard": EVERYONE,
  "GET /problems/:id/editorial": ["author", ...INSTRUCTORS],
  "GET /problems/:id/draft": USERS,
  "POST /problems/:id/draft": USERS,
  "POST /problems/:id/runs": USERS,
  "POST /problems/:id/submissions": USERS,
  "GET /submissions": USERS,
  "GET /submissions/:id": READERS,
  "GET /submissions/:id/live": READERS,

  "GET /courses": USERS,
  "POST /courses": INSTRUCTORS,
  "GET /join": USERS,
  "POST /join": USERS,
  "GET /courses/:course": CLASS,
  "GET /courses/:course/leaderboard": CLASS,
  "GET /courses/:course/settings": COURSE_STAFF,
  "POST /courses/:course/settings": COURSE_STAFF,
  "POST /courses/:course/code": COURSE_STAFF,
  "POST /courses/:course/staff": COURSE_STAFF,
  "POST /courses/:course/staff/:user/remove": COURSE_STAFF,
  "POST /courses/:course/delete": COURSE_STAFF,
  "GET /courses/:course/roster": COURSE_STAFF,
  "POST /courses/:course/roster": COURSE_STAFF,
  "POST /courses/:course/roster/preview": COURSE_STAFF,
  "POST /courses/:course/links": COURSE_STAFF,
  "GET /courses/:course/students": COURSE_STAFF,
  "GET /courses/:course/students/:member": COURSE_STAFF,
  "POST /courses/:course/students/:member": COURSE_STAFF,
  "POST /courses/:course/students/:member/extension": COURSE_STAFF,
  "POST /courses/:course/students/:member/link": COURSE_STAFF,
  "GET /courses/:course/students/:member/merge": COURSE_STAFF,
  "POST /courses/:course/students/:member/merge": COURSE_STAFF,
  "POST /courses/:course/students/:member/unlink": COURSE_STAFF,
  "POST /courses/:course/students/:member/remove": COURSE_STAFF,
  "GET /courses/:course/gradebook": COURSE_STAFF,
  "GET /courses/:course/gradebook.csv": COURSE_STAFF,
  "GET /courses/:course/assignments/new": COURSE_STAFF,
  "POST /courses/:course/assignments": COURSE_STAFF,

  "GET /assignments/:assignment": CLASS,
  "GET /assignments/:assignment/board": CLASS,
  "GET /assignments/:assignment/board/live": CLASS,
  "POST /assignments/:assignment/thaw": COURSE_STAFF,
  "GET /assignments/:assignment/edit": COURSE_STAFF,
  "POST /assignments/:assignment/edit": COURSE_STAFF,
  "POST /assignments/:assignment/delete": COURSE_STAFF,
  "GET /assignments/:assignment/grades": COURSE_STAFF,
  "GET /assignments/:assignment/grades.csv": COURSE_STAFF,
  "GET /assignments/:assignment/submissions": COURSE_STAFF,
  "GET /assignments/:assignment/failures": COURSE_STAFF,
  "GET /assignments/:assignment/similarity": COURSE_STAFF,
  "GET /assignments/:assignment/similarity/:left/:right": COURSE_STAFF,

  "POST /assignments/:assignment/rejudge": COURSE_STAFF,
  "POST /submissions/:id/rejudge": COURSE_STAFF,
  // It takes only the submissions that they may read.
  "POST /problems/:id/rejudge": INSTRUCTORS,
  "GET /import": INSTRUCTORS,
  "POST /import": INSTRUCTORS,
  "GET /rejudges": INSTRUCTORS,
  "GET /rejudges/:rejudge": COURSE_STAFF,
  "GET /rejudges/:rejudge/live": COURSE_STAFF,
  "POST /rejudges/:rejudge/apply": COURSE_STAFF,
  "POST /rejudges/:rejudge/cancel": COURSE_STAFF,

  "GET /drafts": INSTRUCTORS,
  "POST /drafts": INSTRUCTORS,
  "POST /drafts/folder/retry": ADMINS,
  // The course's instructor owns the draft and the installed problem.
  "GET /drafts/:draft": COURSE_STAFF,
  "GET /drafts/:draft/state": COURSE_STAFF,
  "GET /drafts/:draft/file": COURSE_STAFF,
  "GET /drafts/:draft/preview": COURSE_STAFF,
  "GET /drafts/:draft/zip": COURSE_STAFF,
  "POST /drafts/:draft/file": COURSE_STAFF,
  "POST /drafts/:draft/file/rename": COURSE_STAFF,
  "POST /drafts/:draft/file/remove": COURSE_STAFF,
  "POST /drafts/:draft/id": COURSE_STAFF,
  "POST /drafts/:draft/hidden": COURSE_STAFF,
  "POST /drafts/:draft/verify": COURSE_STAFF,
  "POST /drafts/:draft/stop": COURSE_STAFF,
  "POST /drafts/:draft/publish": COURSE_STAFF,
  "POST /drafts/:draft/delete": COURSE_STAFF,
  "GET /versions/:problem": COURSE_STAFF,
  "POST /versions/:problem/reveal": COURSE_STAFF,
  "POST /versions/:problem/withdraw": COURSE_STAFF,
  "POST /versions/:problem/offer": COURSE_STAFF,
  "GET /versions/:problem/:version/zip": COURSE_STAFF,
  "POST /versions/:problem/:version/edit": COURSE_STAFF,

  "GET /admin": ADMINS,
  "GET /admin/queue": ADMINS,
  "POST /admin/registration": ADMINS,
  "POST /admin/users/:user/role": ADMINS,
  "POST /admin/users/:user/access": ADMINS,
  "POST /admin/users/:user/link": ADMINS,
};

/** A route's address in a term that `addTerm` made. */
export async function addressOf(route, { values, contest }) {
  const pattern = route.split(" ")[1];
  if (pattern === "/assets/:name") return (await loadAssets()).urls.icon;
  if (pattern.startsWith("/versions/")) await values.install();
  const known = {
    ...values,
    id: pattern.includes("/problems/") ? "alpha" : values.submission,
    secret: values[pattern.split("/")[1]] ?? "used",
    ...(/board|thaw/.test(pattern) && { assignment: contest }),
  };
  return pattern.replace(/:(\w+)/g, (_, name) => {
    if (known[name] === undefined) throw new Error(`addTerm has no value for :${name}.`);
    return known[name];
  });
}

/** Asks for an address as this person would: with their token for the API, and with their cookie elsewhere. */
export function fetchAs({ visitor, token }, path, init = {}) {
  const byToken = token && /^\/(api\/|metrics)/.test(path);
  return visitor.send(path, { ...init, headers: byToken ? { Authorization: `Bearer ${token}` } : {} });
}

/** Everything that this person can read in the term, by address. */
export async function crawl(term, visitor, more = []) {
  const routes = Object.keys(ACCESS).filter((route) => route.startsWith("GET "));
  const pages = {};
  for (const path of [...(await Promise.all(routes.map((route) => addressOf(route, term)))), ...more]) {
    const { status, text } = await fetchAs(visitor, path);
    pages[path] = `${status} ${text.replace(/(nonce|name="once" value)="[^"]+"/g, '$1="random"')}`;
  }
  return pages;
}
