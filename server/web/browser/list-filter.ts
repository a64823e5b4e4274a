import { delegate, findAll } from "./dom.ts";

function filterList(text: string): void {
  const words = text.toLowerCase().split(/\s+/);
  for (const item of findAll("[data-filter-item]")) {
    const haystack = `${item.dataset.filterItem} ${item.textContent}`.toLowerCase();
    item.hidden = !words.every((word) => haystack.includes(word));
  }
  const isEmpty = (root: ParentNode): boolean => !root.querySelector("[data-filter-item]:not([hidden])");
  for (const group of findAll("[data-filter-group]")) group.hidden = isEmpty(group);
  for (const notice of findAll("[data-filter-empty]")) notice.hidden = !isEmpty(document);
}

/** Filters a list as the user types. The text is kept in the page's history entry, for Back and Reload. */
export function enableListFilter(): void {
  delegate("input", "[data-filter]", ({ value }: HTMLInputElement) => {
    filterList(value);
    history.replaceState({ ...history.state, filter: value }, "");
  });
  const input = document.querySelector<HTMLInputElement>("[data-filter]");
  if (!input || !history.state?.filter) return;
  input.value = history.state.filter;
  filterList(input.value);
}
