// The page of a draft.
import { delegate, find, findAll } from "../dom.ts";
import { Refusal } from "../http.ts";
import { DraftClient } from "./client.ts";
import type { DraftState } from "./data.ts";
import { OpenFiles } from "./open-files.ts";
import { Panel } from "./panel.ts";
import { pathOfUpload, uploadEach } from "./uploads.ts";

const SAVE_MS = 700;
const PROGRESS_MS = 500;
const RETRY_MS = 3000;
/** The files that an author meets first, in the order of the work. */
const FIRST = ["statement.md", "problem.json", "problem.ts", "reference.ts", "brute.ts", "starter.ts", "editorial.md"];

const root = find("[data-draft]");
const input = (selector: string): HTMLInputElement => find<HTMLInputElement>(selector);
const client = new DraftClient(
  root.dataset.draft ?? "",
  input('[name="csrf"]').value,
  JSON.parse(root.dataset.state ?? ""),
);
const panel = new Panel(client);
const files = new OpenFiles(client, find("#editor"), { onChange: noteEdit, onRun: () => perform(verify) });

let queue = Promise.resolve();
let timer: ReturnType<typeof setTimeout> | undefined;
let leaving = false;
/** The state of "Hide from students", from when the author changes it until the server has stored it. */
let unsavedHidden: boolean | undefined;
const drawn = { list: "", checks: "", path: "" };

const hasUnsaved = (): boolean => files.dirty || unsavedHidden !== undefined;

function scheduleSync(delayMs: number): void {
  clearTimeout(timer);
  timer = setTimeout(() => perform(synchronize, true), delayMs);
}

function noteEdit(): void {
  drawControls(client.state);
  scheduleSync(SAVE_MS);
}

function showFault(message: string, automatic: boolean): void {
  const fault = find("#fault");
  // An error from the author's own action stays until their next one. An automatic save doesn't clear it.
  if (automatic && message === "" && fault.dataset.automatic === "false") return;
  Object.assign(fault, { textContent: message, hidden: message === "" }).dataset.automatic = String(automatic);
}

/** Runs the actions one after another, so that each knows the revisions that the last one made. */
function perform(action: () => Promise<unknown>, automatic = false): void {
  queue = queue.then(async () => {
    try {
      await action();
      await refreshEditor();
      showFault("", automatic);
      if (client.state.verifying) scheduleSync(PROGRESS_MS);
    } catch (error) {
      const isRefused = error instanceof Refusal;
      const unsaved = hasUnsaved() ? " Your last edits are not saved yet, so keep this tab open." : "";
      showFault(`${(error as Error).message}${unsaved}`, automatic || !isRefused);
      if (!isRefused || !automatic) scheduleSync(RETRY_MS);
    }
    draw(client.state);
  });
}

async function save(): Promise<void> {
  const hidden = unsavedHidden;
  if (hidden !== undefined) await client.post("hidden", { hidden });
  if (unsavedHidden === hidden) unsavedHidden = undefined;
  await files.save();
}

const synchronize = (): Promise<void> => (hasUnsaved() ? save() : client.refresh());

function orderedPaths(): string[] {
  const rank = (path: string): number =>
    FIRST.includes(path) ? FIRST.indexOf(path) : FIRST.length + Number(path.includes("/"));
  return client.state.files.map(({ path }) => path).sort((a, b) => rank(a) - rank(b));
}

/** Shows a file in conflict, or else one that still exists. */
async function refreshEditor(): Promise<void> {
  await files.catchUp();
  const path = files.conflict ?? (client.revisionOf(files.current ?? "") > 0 ? files.current : orderedPaths()[0]);
  if (path !== undefined) await files.show(path);
}

async function saveAll(): Promise<void> {
  await save();
  if (files.conflict) throw new Refusal(`First choose which ${files.conflict} to keep.`);
}

async function verify(): Promise<void> {
  await saveAll();
  panel.select("checks");
  await client.post("verify");
}

/** What the author should confirm before publishing. */
function questionsOf({ ahead, problem, holds, publishable }: DraftState): string[] {
  return [
    ahead ? `Version ${ahead} of ${problem} came after this draft began. Publish the draft in its place?` : "",
    publishable && holds.length > 0 ? `The import was held back:\n\n${holds.join("\n\n")}\n\nPublish it now?` : "",
  ].filter(Boolean);
}

async function publish(): Promise<void> {
  const { revision, ahead, holds, publishable } = client.state;
  // The problem is hidden if this tab shows the tick, or if another tab has set it since.
  const hidden = input("#hide").checked || undefined;
  if (!questionsOf(client.state).every((question) => confirm(question))) return;
  await saveAll();
  panel.select("checks");
  await client.post("publish", { revision, replaces: ahead, hidden, despiteHolds: publishable && holds.length > 0 });
}

async function add(path: string, contents: Blob | string, revision: number): Promise<void> {
  await saveAll();
  await client.write(path, revision, contents);
  input("#new-path").value = "";
  files.close(path);
  await files.show(path);
}

const upload = (chosen: File[], typed: string): Promise<void> =>
  uploadEach(chosen, async (file) => {
    const path = pathOfUpload(file, typed, chosen.length);
    const revision = files.revisionOf(path);
    if (revision === 0 || confirm(`Replace ${path}?`)) await add(path, file, revision);
  });

async function rename(path: string, to: string): Promise<void> {
  await saveAll();
  if (to === path) return;
  await client.post("file/rename", { path, to, revision: files.revisionOf(path) });
  await files.show(to);
}

async function remove(path: string): Promise<void> {
  await client.post("file/remove", { path, revision: files.revisionOf(path) });
  files.close(path);
}

function drawList(): void {
  const paths = orderedPaths();
  if (drawn.list !== paths.join("\n")) {
    drawn.list = paths.join("\n");
    const items = document.createDocumentFragment();
    for (const [folder, inside] of Map.groupBy(paths, (path) => path.slice(0, path.lastIndexOf("/") + 1))) {
      if (folder) items.append(Object.assign(document.createElement("small"), { textContent: folder }));
      for (const path of inside) {
        const properties = {
          type: "button",
          className: "quiet",
          textContent: path.slice(folder.length),
          ariaLabel: path,
        };
        items.appendChild(Object.assign(document.createElement("button"), properties)).dataset.path = path;
      }
    }
    find("#files").replaceChildren(items);
  }
  for (const button of findAll("[data-path]")) button.ariaPressed = String(button.dataset.path === files.current);
  if (drawn.path !== files.current) input("#path").value = drawn.path = files.current ?? "";
}

function drawControls({ verifying, publishable, mayHide, hidden }: DraftState): void {
  find("#saving").textContent = hasUnsaved() ? "Not saved yet" : "Saved";
  find("#hiding").hidden = !mayHide && !hidden;
  input("#hide").checked = unsavedHidden ?? hidden;
  find("#stop").hidden = !verifying;
  const ready = publishable && !files.dirty;
  Object.assign(find("#publish"), { ariaDisabled: String(!ready) }).classList.toggle("primary", ready);
  find("#verify").classList.toggle("primary", !ready);
}

function draw(state: DraftState): void {
  const { standing, problem, checks, hasVersions } = state;
  drawList();
  drawControls(state);
  find("#problem-id").textContent = problem;
  Object.assign(find("#versions"), { href: `/versions/${problem}`, hidden: !hasVersions });
  const chip = find("#standing");
  if (chip.textContent !== standing.label)
    Object.assign(chip, { textContent: standing.label, className: `chip ${standing.tone}` });
  if (drawn.checks !== checks) find("#checks").innerHTML = drawn.checks = checks;
  find("#conflict").hidden = !files.conflict;
  find("#conflict-path").textContent = files.conflict ?? "";
  void panel.update();
}

function onSubmit(selector: string, action: () => Promise<unknown>): void {
  find(selector).addEventListener("submit", (event) => {
    event.preventDefault();
    perform(action);
  });
}

function onConflict(selector: string, resolve: (path: string) => void): void {
  delegate("click", selector, () =>
    perform(async () => {
      if (files.conflict) resolve(files.conflict);
      await files.save();
    }),
  );
}

delegate("click", "[data-path]", ({ dataset }) => perform(() => files.show(dataset.path ?? "")));
delegate("click", "[data-view]", ({ dataset }) => panel.select(dataset.view ?? ""));
delegate("click", "#reseed", () => panel.reseed());
delegate("click", "#verify", () => perform(verify));
delegate("click", "#stop", () => perform(() => client.post("stop")));
delegate("click", "#publish", () => perform(publish));
delegate("click", "#remove", () => {
  const path = files.current;
  if (path && confirm(`Delete ${path}?`)) perform(() => remove(path));
});
delegate("click", "#download", (link: HTMLAnchorElement, event) => {
  if (!hasUnsaved()) return;
  event.preventDefault();
  perform(() => saveAll().then(() => link.click()));
});
delegate("change", "#hide", ({ checked }: HTMLInputElement) => {
  unsavedHidden = checked;
  drawControls(client.state);
  perform(save);
});
delegate("change", "#upload", (chooser: HTMLInputElement) => {
  const [chosen, typed] = [[...(chooser.files ?? [])], input("#new-path").value.trim()];
  chooser.value = "";
  perform(() => upload(chosen, typed));
});
delegate("submit", "#discard", (_form, event) => {
  leaving = confirm("Delete this draft? Published versions stay.");
  if (!leaving) event.preventDefault();
});
onConflict("#keep-mine", (path) => files.overrule(path));
onConflict("#take-theirs", (path) => files.close(path));
onSubmit("#add", async () => {
  // After a double click, the first submission has emptied the field.
  const path = input("#new-path").value.trim();
  if (path !== "") await add(path, "", 0);
});
onSubmit("#rename", () => rename(files.current ?? "", input("#path").value.trim()));
onSubmit("#change-id", () => client.post("id", { id: input("#new-id").value }));
document.addEventListener("keydown", (event) => {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  perform(synchronize);
});
addEventListener("focus", () => perform(synchronize, true));
addEventListener("beforeunload", (event) => {
  if (hasUnsaved() && !leaving) event.preventDefault();
});

if (client.state.verifying || client.state.holds.length > 0) panel.select("checks");
perform(async () => {}, true);
