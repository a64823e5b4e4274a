const MAX_DEPTH = 4;
const MAX_ITEMS = 100;

function showItems(items: Iterable<unknown>, count: number, show: (item: unknown) => string): string {
  const shown: string[] = [];
  for (const item of items) {
    if (shown.length === MAX_ITEMS) break;
    shown.push(show(item));
  }
  if (count > shown.length) shown.push(`... ${count - shown.length} more items`);
  return shown.length === 0 ? "" : ` ${shown.join(", ")} `;
}

/** A value much as Node prints it, on one line. `room` stops a small value with many shared parts from running on. */
export function inspect(value: unknown, above: readonly unknown[] = [], room = { values: 20_000 }): string {
  if (typeof value === "string") return above.length === 0 ? value : `'${value}'`;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[Function: ${value.name || "(anonymous)"}]`;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (above.includes(value)) return "[Circular]";
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  const name = value.constructor?.name ?? "Object";
  if (above.length > MAX_DEPTH || room.values < 0) return `[${name}]`;
  const path = [...above, value];
  const show = (item: unknown): string => {
    room.values--;
    return inspect(item, path, room);
  };
  if (Array.isArray(value)) return `[${showItems(value, value.length, show)}]`;
  if (value instanceof Set) return `Set(${value.size}) {${showItems(value, value.size, show)}}`;
  if (value instanceof Map) {
    const showEntry = (entry: unknown): string => (entry as unknown[]).map(show).join(" => ");
    return `Map(${value.size}) {${showItems(value, value.size, showEntry)}}`;
  }
  if (ArrayBuffer.isView(value) && !(value instanceof DataView)) {
    const list = value as Float64Array;
    return `${name}(${list.length}) [${showItems(list, list.length, show)}]`;
  }
  const keys = Object.keys(value);
  const fields = showItems(keys, keys.length, (key) => `${key}: ${show(Reflect.get(value, key as string))}`);
  return `${name === "Object" ? "" : `${name} `}{${fields}}`;
}
