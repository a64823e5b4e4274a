// The script that every page loads.

import { delegate, find, findAll } from "./dom.ts";
import { enableFigures } from "./figures.ts";
import { enableFormKeys } from "./form-key.ts";
import { enableImport } from "./import-form.ts";
import { enableListFilter } from "./list-filter.ts";
import { follow } from "./live.ts";
import { restoreOriginalValues } from "./original-values.ts";
import { allUnsent, sendUnsent } from "./solution/unsent-drafts.ts";
import { claimGuestTexts } from "./storage.ts";

const YEAR_SECONDS = 365 * 24 * 60 * 60;

function toggleTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is missing on sites served without TLS.
  document.cookie = `theme=${dataset.theme}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`;
}

function closeMenus(except?: EventTarget | null): void {
  for (const menu of findAll<HTMLDetailsElement>(".menu[open]")) {
    if (!(except instanceof Node && menu.contains(except))) menu.open = false;
  }
}

/** A problem's page sends its own problem's draft, in step with its editor. */
function sendLeftoverDrafts(user: string): void {
  claimGuestTexts(user);
  const open = document.getElementById("workbench")?.dataset.problem;
  const lists = allUnsent(user).filter(({ problem }) => problem !== open);
  void sendUnsent(lists, find<HTMLInputElement>("[name=csrf]").value);
}

const format = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });
for (const time of findAll<HTMLTimeElement>("time")) time.textContent = format.format(new Date(time.dateTime));

delegate("click", "[data-theme-toggle]", toggleTheme);
delegate("input", "[data-press]", ({ dataset }) => document.getElementById(dataset.press ?? "")?.click());
delegate("keydown", "[data-enter-does-not-submit] input", (_input, event) => {
  if (event.key === "Enter") event.preventDefault();
});
for (const input of findAll<HTMLInputElement>("[data-own-zone]")) input.value ||= format.resolvedOptions().timeZone;
document.addEventListener("click", (event) => closeMenus(event.target));
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") closeMenus();
});
restoreOriginalValues();
if (document.body.dataset.user) sendLeftoverDrafts(document.body.dataset.user);
enableFigures();
enableFormKeys();
enableListFilter();
findAll<HTMLFormElement>("[data-import]").forEach(enableImport);
for (const root of findAll("[data-live]")) follow(root);
