/** So many calls of `litter` go through both semi-spaces of a shared isolate. */
export const LITTERINGS = 32;

const heap: unknown[] = [];

/** Makes a megabyte of garbage. The first use of a page of memory is slow, and a rehearsal gets it over with. */
export function litter(): void {
  for (let count = 0; count < 16; count++) heap[0] = new Array(8192);
}
