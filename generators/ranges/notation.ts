/** "0,1,4,2 3,3,5,6" is [[0, 1, 4, 2], [3, 3, 5, 6]]: points or boxes of any dimension, written on one line. */
export const tuples = (text: string): number[][] =>
  (text.match(/\S+/g) ?? []).map((tuple) => tuple.split(",").map(Number));
