import ivm from "isolated-vm";
import { expect, test } from "vitest";
import { UNTOUCHED } from "./classification.ts";
import { GUEST } from "./run.ts";

// Lists every function in the isolate as "owner.key", installs the meter, and sees what became of each.
const CENSUS = `
  const { getPrototypeOf: parent, getOwnPropertyDescriptor: describe, ownKeys } = Reflect;
  const roots = {
    globalThis, hidden: { TypedArray: parent(Int8Array) }, TypedArray: parent(Int8Array),
    GeneratorFunction: parent(function* () {}), AsyncFunction: parent(async () => {}),
    AsyncGeneratorFunction: parent(async function* () {}),
    AsyncIterator: parent(parent(async function* () {}).prototype),
    ArrayIterator: parent([].keys()), MapIterator: parent(new Map().keys()), SetIterator: parent(new Set().keys()),
    StringIterator: parent(""[Symbol.iterator]()), RegExpStringIterator: parent("".matchAll(/a/g)),
    IteratorHelper: parent([].keys().drop(0)), WrappedIterator: parent(Iterator.from({ next() {} })),
  };
  const isObject = (value) => Object(value) === value;
  const parts = (owner, key) => {
    const { value, get, set } = describe(owner, key) ?? {};
    return [value, get, set].filter(isObject);
  };
  function reachable() {
    const found = new Set(Object.values(roots));
    for (const owner of found) {
      if (parent(owner)) found.add(parent(owner));
      for (const key of ownKeys(owner)) for (const part of parts(owner, key)) found.add(part);
    }
    return found;
  }
  const owners = new Map(Object.entries(roots).map(([name, owner]) => [owner, name]));
  const members = [];
  for (const [owner, name] of owners) {
    for (const key of ownKeys(owner)) {
      const label = typeof key === "symbol" ? key.description.replace("Symbol.", "@") : key;
      for (const part of parts(owner, key)) {
        const backLink = key === "prototype" || (key === "constructor" && owners.has(part));
        if (typeof part === "function" && !backLink) members.push({ name: name + "." + label, owner, key, part });
        if (!owners.has(part)) owners.set(part, owner === globalThis ? label : name + "." + label);
      }
    }
  }
  ${GUEST};
  guest.installMeter({ budget: 1e9, memoryBytes: 1e9, seed: "", mode: "metered" });
  const after = reachable();
  // A wrapped constructor still has the original's statics.
  const successor = (owner) => (after.has(owner) ? owner : globalThis[owners.get(owner)]);
  const stillHas = (owner, key, part) => isObject(owner) && parts(owner, key).includes(part);
  const kept = members.filter(({ owner, key, part }) => stillHas(successor(owner), key, part));
  const keptParts = new Set(kept.map(({ part }) => part));
  const leaked = members.filter(({ part }) => after.has(part) && !keptParts.has(part));
  const names = (list) => [...new Set(list.map(({ name }) => name))];
  return JSON.stringify({ all: names(members), kept: names(kept), leaked: names(leaked) });`;

const { all, kept, leaked } = JSON.parse(new ivm.Isolate().createContextSync().evalClosureSync(CENSUS));

const classified = Object.values(UNTOUCHED).flatMap((owners) =>
  Object.entries(owners).flatMap(([owner, keys]) => keys.split(" ").map((key) => `${owner}.${key}`)),
);

test("the census reaches globals, methods and hidden intrinsics", () => {
  expect(all).toEqual(
    expect.arrayContaining(["globalThis.eval", "TypedArray.prototype.sort", "GeneratorFunction.prototype.next"]),
  );
});

test("every built-in is wrapped, removed or classified as safe", () => {
  expect(kept.filter((name) => !classified.includes(name))).toEqual([]);
});

test("the classification lists nothing that is gone or wrapped", () => {
  expect(classified.filter((name) => !kept.includes(name))).toEqual([]);
});

test("no original of a wrapped or removed built-in can be reached", () => {
  expect(leaked).toEqual([]);
});
