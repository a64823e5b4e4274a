import type { LiveParts } from "../models/verdict.ts";
import { find } from "./dom.ts";
import { Refusal, requestJson } from "./http.ts";

const RETRY_MS = 3000;
const HIDDEN_TAB_MS = 5000;

/** Keeps a page's parts up to date until the server says that they are final, across restarts of the server. */
export async function follow(root: HTMLElement): Promise<void> {
  const [fault, announcer] = [find("[data-live-fault]", root), find("[data-announcer]", root)];
  const shown = new Map<string, string>();
  let wait: number | undefined = Number(root.dataset.again);
  while (wait !== undefined) {
    const delay = document.hidden ? HIDDEN_TAB_MS : wait;
    await new Promise((resolve) => setTimeout(resolve, delay));
    try {
      const { parts, againMs }: LiveParts = await requestJson(root.dataset.live ?? "");
      for (const [name, html] of Object.entries(parts)) {
        if (shown.get(name) !== html) find(`[data-part="${name}"]`, root).innerHTML = html;
        shown.set(name, html);
      }
      const headline = root.querySelector("[data-announce]")?.textContent ?? "";
      if (announcer.textContent !== headline) announcer.textContent = headline;
      fault.hidden = true;
      wait = againMs;
    } catch (error) {
      wait = error instanceof Refusal ? undefined : RETRY_MS;
      fault.textContent = `${(error as Error).message}${wait ? " Nothing is lost; trying again." : ""}`;
      fault.hidden = false;
    }
  }
  delete root.dataset.live;
}
