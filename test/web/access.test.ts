import { beforeAll, describe, expect, test } from "vitest";
import { createApp } from "../../server/web/app.ts";
import { addTerm } from "../support/classroom.ts";
import { useStandInSite } from "../support/stand-in.ts";
import { ACCESS, addressOf, EVERYONE, fetchAs } from "./access.ts";

const site = useStandInSite({ rateLimits: { failedLoginsPerAccount: 1 } });

/** Express doesn't keep the path that a router is mounted on. */
const PREFIXES = ["/api/v1"];

function routesIn(stack, prefix = "") {
  return stack.flatMap((layer) => {
    if (layer.route) {
      const methods = Object.keys(layer.route.methods).map((method) => method.toUpperCase());
      return methods.flatMap((method) => [layer.route.path].flat().map((path) => `${method} ${prefix}${path}`));
    }
    if (!layer.handle.stack) return [];
    const mount = layer.slash ? "" : (PREFIXES.find((each) => layer.match(each)) ?? "/an-unknown-prefix");
    return routesIn(layer.handle.stack, prefix + mount);
  });
}

/** A form with nothing in it is enough: a route that finds fault with the fields has let its visitor in. */
async function isLetIn(route, term, role) {
  const [person, path] = [term.people[role], await addressOf(route, term)];
  const method = route.split(" ")[0];
  const { status, location } = await (method === "GET" || path.startsWith("/api/")
    ? fetchAs(person, path, { method })
    : person.visitor.post(path, { registration: "open" }));
  expect(status, `${route} as ${role}`).toBeLessThan(500);
  return ![401, 403, 404].includes(status) && !location?.startsWith("/login");
}

test("every route has an audience, and every audience a route", () => {
  expect(routesIn(createApp(site.context, 0).router.stack).sort()).toEqual(Object.keys(ACCESS).sort());
});

describe("walking every route as each role", () => {
  let term: ReturnType<typeof addTerm>;
  beforeAll(() => {
    term = addTerm(site);
  });

  test.each(EVERYONE)("%s is kept out of the rest, and changes nothing there", async (role) => {
    await fetchAs(term.people[role], "/api/v1/me");
    const changes = () => site.context.store.db.number("SELECT total_changes()");
    const before = changes();
    const entered = [];
    for (const [route, audience] of Object.entries(ACCESS)) {
      if (!audience.includes(role) && (await isLetIn(route, term, role))) entered.push(route);
    }
    expect(entered).toEqual([]);
    expect(changes()).toBe(before);
  });

  test.each(EVERYONE)("%s reaches what is theirs", async (role) => {
    const refused = [];
    let own = addTerm(site);
    for (const [route, audience] of Object.entries(ACCESS)) {
      if (!audience.includes(role)) continue;
      if (!(await isLetIn(route, own, role))) refused.push(route);
      if (/^POST .*(logout|remove|delete|welcome|link|access)/.test(route)) own = addTerm(site);
    }
    expect(refused).toEqual([]);
  });
});
