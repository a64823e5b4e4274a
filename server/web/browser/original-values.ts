import { findAll } from "./dom.ts";

/**
 * After Back, a browser loads a page afresh and then puts its fields back as they were, except for hidden ones. Old values
 * would then be posted with new original values, and undo a colleague's change unnoticed (see ../stale-form.ts). This
 * puts the original values back too.
 */
export function restoreOriginalValues(): void {
  const inputs = findAll<HTMLInputElement>('input[name="original"]');
  if (inputs.length === 0) return;
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const originals: Record<string, string> = (navigation?.type === "back_forward" && history.state?.originals) || {};
  for (const input of inputs) {
    // A student's extensions share an address, and differ in their fields' ids.
    const key = `${input.form?.action} ${input.form?.querySelector("[id]")?.id}`;
    originals[key] ??= input.value;
    input.value = originals[key];
  }
  history.replaceState({ ...history.state, originals }, "");
}
