// A problem's page: the editor with its draft, uploads, runs and submitting.
import { MAX_SOURCE_BYTES, readSource } from "../../model/text/source.ts";
import { delegate, find, findAll } from "./dom.ts";
import { Draft } from "./drafts.ts";
import { createEditor } from "./editor.ts";
import { requestJson, sendForm } from "./http.ts";
import { OwnInput } from "./own-input.ts";
import { TextInput } from "./text-input.ts";
import type { WorkbenchData } from "./workbench-data.ts";

/** More than any encoding of the largest source takes. Reading stops there, and `readSource` refuses it. */
const MAX_UPLOAD_BYTES = 5 * MAX_SOURCE_BYTES;

const data: WorkbenchData = JSON.parse(find("#workbench").dataset.workbench ?? "");
const form = find<HTMLFormElement>("#solution");
const csrf = find<HTMLInputElement>("[name=csrf]", form).value;
const [fault, runStatus, runs, draftStatus] = ["#fault", "#run-status", "#runs", "#draft-status"].map((id) => find(id));

const draft = new Draft("source", data);
const served = find<HTMLTextAreaElement>("textarea", form).value;
const ownInput = data.signature.kind === "stdio" ? new TextInput(data) : new OwnInput(data);
const editor = createEditor(find("#editor"), draft.load() ?? served, {
  onChange(text) {
    draftStatus.textContent = draft.save(text) ? "Draft saved" : "This browser can't keep your draft";
  },
  onRun: () => run(ownInput.isOpen ? ownInput.text : undefined),
});

let busy = false;

function setBusy(value: boolean): void {
  busy = value;
  runs.ariaBusy = String(value);
  for (const button of findAll("#run-samples, #run-input, #submit")) button.ariaDisabled = String(value);
}

/** Does one thing at a time, and shows why if it fails. */
async function attempt(action: () => Promise<void>): Promise<void> {
  if (busy) return;
  setBusy(true);
  fault.hidden = true;
  try {
    await action();
  } catch (error) {
    runStatus.textContent = "";
    runs.replaceChildren();
    fault.textContent = (error as Error).message;
    fault.hidden = false;
    fault.scrollIntoView({ block: "nearest" });
  } finally {
    setBusy(false);
  }
}

/** Runs the editor's source on the input, or on the samples. */
function run(input?: string): Promise<void> {
  return attempt(async () => {
    const body = { source: readSource(editor.text()), input };
    runStatus.textContent = "Running…";
    const url = `/problems/${data.problem}/runs`;
    const { html, summary } = await requestJson<{ html: string; summary: string }>(url, { body, csrf });
    runs.innerHTML = html;
    runStatus.textContent = summary;
    find("#outcome").scrollIntoView({ block: "nearest" });
  });
}

function replaceSource(text: string, news: string): void {
  if (text === editor.text()) return;
  editor.replace(text);
  draftStatus.textContent = `${news} Undo in the editor brings your draft back.`;
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  attempt(async () => {
    const { id } = await sendForm<{ id: number }>(form.action, { source: readSource(editor.text()), csrf });
    location.assign(`/submissions/${id}`);
  });
});

delegate("change", "#upload", (upload: HTMLInputElement) => {
  const file = upload.files?.[0];
  if (!file) return;
  attempt(async () => {
    const bytes = await file.slice(0, MAX_UPLOAD_BYTES).arrayBuffer();
    replaceSource(readSource(new Uint8Array(bytes)), `Loaded ${file.name}.`);
  });
  // Otherwise choosing the same file again, after editing it, would do nothing.
  upload.value = "";
});

delegate("click", "#reset", () => replaceSource(data.starter, "Back to the starter."));
delegate("click", "#run-samples", () => run());
delegate("click", "#run-input", () => run(ownInput.text));
delegate("click", "[data-load-input]", (button) => ownInput.load(JSON.parse(button.dataset.loadInput ?? "")));
delegate("click", "[data-go-to]", (link, event) => {
  event.preventDefault();
  const [line, column] = (link.dataset.goTo ?? "").split(":").map(Number);
  editor.goTo(line, column);
});

if (data.replacesDraft) replaceSource(served, "Loaded your submission.");
if (data.input) ownInput.load(data.input);
// A reload must not load the same things again over newer work.
if (data.replacesDraft || data.input) history.replaceState(null, "", location.pathname);
