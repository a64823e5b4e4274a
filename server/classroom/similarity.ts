import { setImmediate } from "node:timers/promises";
import { WinnowFilter } from "@dodona/dolos-core";
import { languageById } from "../languages/languages.ts";
import type { Source } from "../model/text/source.ts";

/** A match is a run of this many tokens, about two lines. Of every WINDOW runs in a row, at least one is kept. */
const RUN = 16;
const WINDOW = 3;

/** Fewer shared runs than this happen by chance, however short the programs are. */
const LEAST_SHARED = 10;
export const LEAST_SIMILARITY = 0.4;

/** These keep the work linear in the size of the class, however many wrote the same thing. */
const HOLDERS_COMPARED = 200;
const PARTNERS = 5;

/** The lines that each fingerprint of a program covers. */
export type Fingerprints = Map<number, number[]>;

function fingerprint({ text, language }: Source, window: number): Fingerprints {
  const tokens = languageById(language).tokens(text);
  const prints: Fingerprints = new Map();
  for (const { hash, start, stop } of new WinnowFilter(RUN, window).fingerprints(tokens.map(({ kind }) => kind))) {
    const lines = prints.get(hash) ?? [];
    lines.push(...new Set(tokens.slice(start, stop + 1).map(({ line }) => line)));
    prints.set(hash, lines);
  }
  return prints;
}

/** Returns a function that fingerprints a solution, leaving out whatever the starter has. */
export function fingerprinterWithout(starter: Source): (source: Source) => Fingerprints {
  const given = fingerprint(starter, 1);
  return (source) => new Map([...fingerprint(source, WINDOW)].filter(([hash]) => !given.has(hash)));
}

const sharedBy = (a: Fingerprints, b: Fingerprints): number[] => [...a.keys()].filter((hash) => b.has(hash));

/** How much of the shorter program is in the longer, so that padding a copy hides nothing. */
export function similarityOf(a: Fingerprints, b: Fingerprints): number {
  const shared = sharedBy(a, b).length;
  return shared < LEAST_SHARED ? 0 : shared / Math.min(a.size, b.size);
}

/** The lines of the first program that match the second. */
export const matchingLines = (a: Fingerprints, b: Fingerprints): Set<number> =>
  new Set(sharedBy(a, b).flatMap((hash) => a.get(hash) ?? []));

export interface Pair {
  /** Indices of solutions. `right` is absent for the reference. */
  left: number;
  right?: number;
  similarity: number;
}

/** The pairs that are alike, most alike first. It lets other work run between solutions. */
export async function similarPairs(sources: Iterable<Source>, starter: Source, reference: Source): Promise<Pair[]> {
  const printsOf = fingerprinterWithout(starter);
  const referencePrints = printsOf(reference);
  const solutions: Fingerprints[] = [];
  const holders = new Map<number, number[]>();
  const pairs: Pair[] = [];
  for (const source of sources) {
    const prints = printsOf(source);
    const index = solutions.push(prints) - 1;
    const shared = new Uint32Array(index);
    for (const hash of prints.keys()) {
      const earlier = holders.get(hash) ?? [];
      for (const other of earlier) shared[other]++;
      if (earlier.push(index) > HOLDERS_COMPARED) earlier.shift();
      holders.set(hash, earlier);
    }
    const estimate = (other: number): number => shared[other] / Math.min(prints.size, solutions[other].size);
    const candidates = [...shared.keys()].filter((other) => shared[other] >= LEAST_SHARED);
    for (const other of candidates.sort((a, b) => estimate(b) - estimate(a)).slice(0, PARTNERS)) {
      pairs.push({ left: other, right: index, similarity: similarityOf(solutions[other], prints) });
    }
    pairs.push({ left: index, similarity: similarityOf(prints, referencePrints) });
    await setImmediate();
  }
  return pairs.filter(({ similarity }) => similarity >= LEAST_SIMILARITY).sort((a, b) => b.similarity - a.similarity);
}
