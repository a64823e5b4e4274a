import type { DraftKind, DraftVersion } from "../../../model/solution-draft.ts";
import { showCount } from "../../wording.ts";
import { find } from "../dom.ts";

const KIND_NAMES: Record<DraftKind, string> = {
  current: "saved elsewhere",
  checkpoint: "while typing",
  replaced: "before it was replaced",
  conflict: "from an older tab",
};

const format = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

function itemOf(version: DraftVersion, restore: (version: DraftVersion) => void): DocumentFragment {
  const item = document.importNode(find<HTMLTemplateElement>("#draft-version").content, true);
  const lines = showCount(version.text.trimEnd().split("\n").length, "line");
  find("summary", item).textContent = `${format.format(version.savedAt)} · ${lines} · ${KIND_NAMES[version.kind]}`;
  find("pre", item).textContent = version.text;
  find("button", item).addEventListener("click", () => restore(version));
  return item;
}

/** Lists a draft's versions, leaving out repeats and the text that is in the editor. */
export function showHistory(versions: DraftVersion[], shown: string, restore: (version: DraftVersion) => void): void {
  const others = versions.filter(
    ({ text }, index) => text !== shown && versions.findIndex((other) => other.text === text) === index,
  );
  find("#draft-versions").replaceChildren(...others.map((version) => itemOf(version, restore)));
  find("#history-status").textContent = others.length > 0 ? "" : "There are no earlier versions yet.";
}
