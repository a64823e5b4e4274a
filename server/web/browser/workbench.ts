// A problem's page: the editor with its draft, uploads, runs and submitting.
import { MAX_SOURCE_BYTES, readSource } from "../../model/text/source.ts";
import { delegate, find, findAll } from "./dom.ts";
import { requestJson, sendForm } from "./http.ts";
import { OwnInput } from "./own-input.ts";
import { SolutionEditor } from "./solution/solution-editor.ts";
import { TextInput } from "./text-input.ts";
import type { WorkbenchData } from "./workbench-data.ts";

/** More than any encoding of the largest source takes. Reading stops there, and `readSource` refuses it. */
const MAX_UPLOAD_BYTES = 5 * MAX_SOURCE_BYTES;

const data: WorkbenchData = JSON.parse(find("#workbench").dataset.workbench ?? "");
const form = find<HTMLFormElement>("#solution");
const csrf = find<HTMLInputElement>("[name=csrf]", form).value;
const [fault, runStatus, runs] = ["#fault", "#run-status", "#runs"].map((id) => find(id));

const ownInput = data.signature.kind === "stdio" ? new TextInput(data) : new OwnInput(data);
const draft = new SolutionEditor(data, csrf, () => run(ownInput.isOpen ? ownInput.text : undefined));
const { editor } = draft;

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

function openSubmission({ id, source, replacesDraft, input }: NonNullable<WorkbenchData["submission"]>): void {
  const load = (): void => draft.replace(source, `Loaded submission ${id}.`);
  if (replacesDraft || !draft.hadDraft) load();
  else if (input && editor.text() !== source.text) {
    // The draft may already hold a fix that the student wants to try on this input.
    const text = `The editor holds your draft. It differs from submission ${id}, the code that failed on this input.`;
    draft.say(text, { label: `Load submission ${id}`, act: load });
  }
  if (input) ownInput.load(input);
  // A reload must not load the same things again over newer work.
  history.replaceState(history.state, "", location.pathname);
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
    draft.replace({ ...draft.source, text: readSource(new Uint8Array(bytes)) }, `Loaded ${file.name}.`);
  });
  // Otherwise choosing the same file again, after editing it, would do nothing.
  upload.value = "";
});

delegate("click", "#reset", () =>
  draft.replace({ text: data.starter, language: data.language }, "Back to the starter."),
);
delegate("click", "#run-samples", () => run());
delegate("click", "#run-input", () => run(ownInput.text));
delegate("click", "[data-load-input]", (button) => ownInput.load(JSON.parse(button.dataset.loadInput ?? "")));
delegate("click", "[data-go-to]", (link, event) => {
  event.preventDefault();
  const [line, column] = (link.dataset.goTo ?? "").split(":").map(Number);
  editor.goTo(line, column);
});

if (data.submission) openSubmission(data.submission);
