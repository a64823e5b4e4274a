import { type Command, Option } from "commander";
import type { Accounts } from "../../accounts/accounts.ts";
import { generatePassword } from "../../accounts/passwords.ts";
import { ROLES, type Role } from "../../model/roles.ts";
import type { Store } from "../../store/store.ts";
import { type CommonOptions, print, UsageError, withCommonOptions } from "../common.ts";

async function withAccounts(
  options: CommonOptions,
  work: (accounts: Accounts, store: Store) => Promise<void>,
): Promise<void> {
  const [{ Accounts }, { withStore }] = await Promise.all([
    import("../../accounts/accounts.ts"),
    import("../with-store.ts"),
  ]);
  await withStore(options, (store) => work(new Accounts(store), store));
}

function addUser(name: string, options: CommonOptions & { role: Role }): Promise<void> {
  return withAccounts(options, async (accounts, { db }) => {
    const password = generatePassword();
    const add = await accounts.prepareUser(name, password, options.role);
    // Both or neither: an account whose password was never printed would only take up its name.
    const { user, token } = db.transaction(() => {
      const added = add();
      return { user: added, token: accounts.createToken(added, "geojudge user add") };
    });
    print(options, { name: user.name, password, token }, () =>
      [
        `Added the ${user.role} ${user.name}. These are shown only now.`,
        `password: ${password}`,
        `token:    ${token}`,
      ].join("\n"),
    );
  });
}

function resetUser(name: string, options: CommonOptions): Promise<void> {
  return withAccounts(options, async (accounts, { users }) => {
    const user = users.named(name);
    if (!user) throw new UsageError(`There is no user called ${name}.`);
    if (user.disabled) throw new UsageError(`The account ${user.name} is disabled. An admin must enable it first.`);
    const password = generatePassword();
    await accounts.resetPassword(accounts.issueResetSecret(user.id), password);
    print(
      options,
      { name: user.name, password },
      () => `The new password of ${user.name}, shown only now: ${password}`,
    );
  });
}

export function addUserCommand(program: Command): void {
  const user = program.command("user").description("manage accounts");
  withCommonOptions(user.command("add"))
    .description("make an account, with a password and an API token; works while the server runs")
    .argument("<name>", "the user name")
    .addOption(new Option("--role <role>", "what the account may do").choices(ROLES).default("student"))
    .action(addUser);
  withCommonOptions(user.command("reset"))
    .description("give an account a new password, and end its sessions and tokens")
    .argument("<name>", "the user name")
    .action(resetUser);
}
