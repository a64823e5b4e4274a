/** How a solution's true complexity stands to its problem's bound, unless its answers are wrong. */
export type Standing = "within" | "one log over" | "polynomial" | "wrong";

export interface Entry {
  problem: string;
  name: string;
  complexity: string;
  standing: Standing;
  source: string;
}

export const entriesFor =
  (problem: string) =>
  (standing: Standing, complexity: string, name: string, source: string): Entry => ({
    problem,
    name,
    complexity,
    standing,
    source,
  });
