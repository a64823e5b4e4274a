const WHOLE = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });

export const showNumber = (value: number): string => WHOLE.format(value);

/** "1 test", or "2 tests". */
export const counted = (count: number, noun: string): string => `${showNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
