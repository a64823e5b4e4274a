import { find } from "./dom.ts";
import { fetchJson } from "./http.ts";

/** Sends the chosen zip as the request's whole body, and shows the report. */
export function enableImport(form: HTMLFormElement): void {
  const controls = ["#import-file", "#import-id", "#import-draft", "#import-hidden", "[name=csrf]"];
  const [chooser, id, draft, hidden, csrf] = controls.map((selector) => find<HTMLInputElement>(selector, form));
  const [status, fault, outcome] = ["#import-status", "#import-fault", "#import-outcome"].map((selector) =>
    find(selector),
  );
  const button = find<HTMLButtonElement>("button", form);

  async function send(file: File): Promise<void> {
    if (file.size > Number(chooser.dataset.limit)) throw new Error(`${file.name} is over the limit for a zip.`);
    const query = new URLSearchParams({ name: file.name, id: id.value, draft: draft.checked ? "yes" : "" });
    if (hidden.checked) query.set("hidden", "yes");
    const headers = { Accept: "application/json", "Content-Type": "application/zip", "X-CSRF-Token": csrf.value };
    const { html } = await fetchJson<{ html: string }>(`${form.action}?${query}`, {
      method: "POST",
      headers,
      body: file,
    });
    outcome.innerHTML = html;
    // A file that changes on the disk after it was chosen can't be sent again.
    form.reset();
    outcome.scrollIntoView({ block: "nearest" });
  }

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const file = chooser.files?.[0];
    if (!file) return;
    button.disabled = fault.hidden = true;
    status.textContent = "Importing. Checking a problem with generators can take a minute.";
    outcome.querySelector(".import-report")?.remove();
    await send(file).catch((error: Error) => Object.assign(fault, { textContent: error.message, hidden: false }));
    status.textContent = outcome.querySelector(".import-report h2")?.textContent ?? "";
    button.disabled = false;
  });
}
