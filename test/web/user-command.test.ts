import { join } from "node:path";
import { expect, test } from "vitest";
import { Accounts } from "../../server/accounts/accounts.ts";
import { useCli } from "../support/cli.ts";
import { temporaryStore } from "../support/site.ts";

const { geojudge, cwd } = useCli();

test("user add makes an account with a token, and user reset replaces its password and ends the token", async () => {
  const { token } = (await geojudge("user", "add", "root", "--role", "admin", "--json")).json();
  const accounts = new Accounts(temporaryStore(join(cwd, "data")));
  expect(accounts.identify("token", token)).toMatchObject({ name: "root", role: "admin" });
  const { password } = (await geojudge("user", "reset", "ROOT", "--json")).json();
  expect((await accounts.logIn("root", password)).name).toBe("root");
  expect(accounts.identify("token", token)).toBeUndefined();
});
