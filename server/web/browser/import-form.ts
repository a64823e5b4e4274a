import { find } from "./dom.ts";
import { fetchJson, Refusal } from "./http.ts";

interface ImportReply {
  report: { state: "draft" | "published" };
  html: string;
}

/** Sends the chosen zip as the request's whole body, and shows the report. */
export function enableImport(form: HTMLFormElement): void {
  const controls = ["#import-file", "#import-id", "#import-draft", "#import-hidden", "[name=csrf]"];
  const [chooser, id, draft, hidden, csrf] = controls.map((selector) => find<HTMLInputElement>(selector, form));
  const parts = ["#import-status", "#import-fault", "#import-question", "#import-outcome"];
  const [status, fault, question, outcome] = parts.map((selector) => find(selector));
  const button = find<HTMLButtonElement>("button", form);

  function choices(): URLSearchParams {
    const all = { id: id.value, draft: draft.checked ? "yes" : "", hidden: hidden.checked ? "yes" : "" };
    return new URLSearchParams(Object.entries(all).filter(([, value]) => value !== ""));
  }

  /** The page's address holds the choices, so that a reload or Back brings them back. */
  const remember = (): void => history.replaceState(history.state, "", `?${choices()}`);

  async function send(file: File, replace: boolean): Promise<void> {
    if (file.size > Number(chooser.dataset.limit)) throw new Error(`${file.name} is over the limit for a zip.`);
    const query = new URLSearchParams([...choices(), ["name", file.name], ["replace", replace ? "yes" : ""]]);
    const headers = { Accept: "application/json", "Content-Type": "application/zip", "X-CSRF-Token": csrf.value };
    const init = { method: "POST", headers, body: file };
    const { report, html } = await fetchJson<ImportReply>(`${form.action}?${query}`, init);
    outcome.innerHTML = html;
    // A file that changes on the disk after it was chosen can't be sent again.
    chooser.value = "";
    // After a draft, the same problem comes next. After a published one, another does.
    if (report.state === "published") id.value = "";
    remember();
    outcome.scrollIntoView({ block: "nearest" });
  }

  function showError(error: Error): void {
    const isQuestion = error instanceof Refusal && error.status === 409;
    (isQuestion ? find("p", question) : fault).textContent = error.message;
    (isQuestion ? question : fault).hidden = false;
    if (isQuestion) question.focus();
  }

  async function submit(replace: boolean): Promise<void> {
    const file = chooser.files?.[0];
    if (!file || button.disabled) return;
    button.disabled = fault.hidden = question.hidden = true;
    status.textContent = "Importing. Checking a problem with generators can take a minute.";
    outcome.querySelector(".import-report")?.remove();
    await send(file, replace).catch(showError);
    status.textContent = outcome.querySelector(".import-report h2")?.textContent ?? "";
    button.disabled = false;
  }

  form.addEventListener("input", () => {
    // The question was about the file and the id as they were.
    question.hidden = true;
    remember();
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    void submit(false);
  });
  find("#import-replace").addEventListener("click", () => submit(true));
  find("#import-rename").addEventListener("click", () => {
    question.hidden = true;
    id.focus();
  });
}
