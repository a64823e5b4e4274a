/** A request about an account that can't be met. The message is for the person who made it. */
export class AccountError extends Error {}

export const ACCOUNT_LIMITS = { name: 40, minPassword: 8, maxPassword: 200, tokenLabel: 60, tokens: 20 } as const;

/** Returns the name as it is stored. */
export function checkName(given: string, what = "user name"): string {
  const name = given.normalize("NFC").trim();
  if (name === "") throw new AccountError(`Choose a ${what}.`);
  if (name.length > ACCOUNT_LIMITS.name) {
    throw new AccountError(`A ${what} has at most ${ACCOUNT_LIMITS.name} characters.`);
  }
  if (!/^[\p{L}\p{N}][\p{L}\p{M}\p{N}._-]*$/u.test(name) || /\p{Default_Ignorable_Code_Point}/u.test(name)) {
    throw new AccountError(
      `A ${what} starts with a letter or a digit, and holds only letters, digits, dots, hyphens and underscores.`,
    );
  }
  return name;
}

export function checkPassword(password: string): void {
  const { minPassword, maxPassword } = ACCOUNT_LIMITS;
  if (password.length < minPassword) throw new AccountError(`A password needs at least ${minPassword} characters.`);
  if (password.length > maxPassword) throw new AccountError(`A password has at most ${maxPassword} characters.`);
}
