// The key that makes the server run a form once (see repeated-forms.ts). Back fetches a page anew, with a new key but
// with the fields as they were typed. So the key is kept in the page's history entry.
import { delegate } from "./dom.ts";

const LAST_SENT = "geojudge/last-form";

/** After this long, going back and sending the same form is taken to be meant. */
const REPEAT_MS = 10 * 60 * 1000;

export const randomKey = (): string => crypto.getRandomValues(new BigUint64Array(2)).join("-");

let key = randomKey();

function wasSentLast(candidate: unknown): boolean {
  try {
    const last: { key: string; at: number } = JSON.parse(localStorage.getItem(LAST_SENT) ?? "");
    return last.key === candidate && Date.now() - last.at < REPEAT_MS;
  } catch {
    return false;
  }
}

/** Notes that something else has changed the site, so that a form sent before it may be meant again. */
export function forgetLastForm(): void {
  try {
    localStorage.removeItem(LAST_SENT);
  } catch {
    // Without storage, nothing was remembered.
  }
}

/** The page's key, for a form that is about to be sent. */
export function useFormKey(): string {
  history.replaceState({ ...history.state, formKey: key }, "");
  try {
    localStorage.setItem(LAST_SENT, JSON.stringify({ key, at: Date.now() }));
  } catch {
    // Without storage, Back gives a new key. A double click still has one.
  }
  return key;
}

/** Back keeps the key only if nothing else was sent since: Disable, Enable, Back, Back, Disable must disable. */
function chooseKey(wentBack: boolean): void {
  const earlier = history.state?.formKey;
  key = wentBack && wasSentLast(earlier) ? earlier : randomKey();
}

export function enableFormKeys(): void {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  chooseKey(navigation?.type === "back_forward");
  addEventListener("pageshow", ({ persisted }) => persisted && chooseKey(true));
  delegate("submit", "form", (form) => {
    const input = form.querySelector<HTMLInputElement>("[name=once]");
    if (input) input.value = useFormKey();
  });
}
