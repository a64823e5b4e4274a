/** How urgent a judging is, most urgent first. */
export const PRIORITIES = ["contest", "normal", "rejudge"] as const;

export type Priority = (typeof PRIORITIES)[number];
