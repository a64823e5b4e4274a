import { type Command, Option } from "commander";
import { generatePassword } from "../accounts/passwords.ts";
import { ROLES, type Role } from "../accounts/roles.ts";
import { AccountError } from "../accounts/rules.ts";
import { openDataFolder } from "../data/folder.ts";
import { type CommonOptions, print, UsageError, withCommonOptions } from "./common.ts";

async function addUser(name: string, options: CommonOptions & { role: Role }): Promise<void> {
  const [{ Accounts }, { DatabaseError }, { openStore }] = await Promise.all([
    import("../accounts/accounts.ts"),
    import("../store/database.ts"),
    import("../store/store.ts"),
  ]);
  try {
    const store = openStore(openDataFolder(options.data).path);
    const accounts = new Accounts(store);
    const password = generatePassword();
    const user = await accounts.register(name, password, options.role);
    const token = accounts.createToken(user, "geojudge user add");
    store.db.close();
    print(options, { name: user.name, password, token }, () =>
      [
        `Added the ${user.role} ${user.name}. These are shown only now.`,
        `password: ${password}`,
        `token:    ${token}`,
      ].join("\n"),
    );
  } catch (error) {
    throw error instanceof AccountError || error instanceof DatabaseError ? new UsageError(error.message) : error;
  }
}

export function addUserCommand(program: Command): void {
  withCommonOptions(program.command("user").description("manage accounts").command("add"))
    .description("make an account, with a password and an API token; works while the server runs")
    .argument("<name>", "the user name")
    .addOption(new Option("--role <role>", "what the account may do").choices(ROLES).default("student"))
    .action(addUser);
}
