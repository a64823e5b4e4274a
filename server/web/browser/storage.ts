// What this browser keeps for a problem, under keys like geojudge/<kind>/<problem>/<user name>. A guest's things are in
// the tab's own storage, so that they end with the tab and never reach the next person at the computer.

const storageOf = (user: string): Storage => (user === "" ? sessionStorage : localStorage);

/** One stored text. Where storage is off or full, nothing is kept. */
export class StoredText {
  readonly kind: string;
  readonly problem: string;
  readonly #user: string;
  readonly #key: string;

  /** `user` is "" for a guest. */
  constructor(kind: string, problem: string, user: string) {
    this.kind = kind;
    this.problem = problem;
    this.#user = user;
    this.#key = `geojudge/${kind}/${problem}/${user}`;
  }

  static allOf(user: string): StoredText[] {
    try {
      return Object.keys(storageOf(user))
        .map((key) => key.split("/"))
        .filter(([site, , , owner]) => site === "geojudge" && owner === user)
        .map(([, kind, problem]) => new StoredText(kind, problem, user));
    } catch {
      return [];
    }
  }

  load(): string | undefined {
    try {
      return storageOf(this.#user).getItem(this.#key) ?? undefined;
    } catch {
      return undefined;
    }
  }

  /** Removes it if there is no text. Returns whether that worked. */
  save(text: string | undefined): boolean {
    try {
      if (text === undefined) storageOf(this.#user).removeItem(this.#key);
      else storageOf(this.#user).setItem(this.#key, text);
      return true;
    } catch {
      return false;
    }
  }
}

/** Gives what was written in this tab while logged out to the user who has now logged in. */
export function claimGuestTexts(user: string): void {
  for (const stored of StoredText.allOf("")) {
    if (new StoredText(stored.kind, stored.problem, user).save(stored.load())) stored.save(undefined);
  }
}

/** Earlier releases kept a guest's text for the whole browser. This moves it into the tab of a guest who opens its problem. */
export function takeOldGuestText(kind: string, problem: string): string | undefined {
  try {
    const key = `geojudge/${kind}/${problem}/`;
    const text = localStorage.getItem(key);
    localStorage.removeItem(key);
    return text ?? undefined;
  } catch {
    return undefined;
  }
}
