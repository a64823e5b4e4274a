/** A fault in a statement or an editorial, in words for its author. */
export class StatementError extends Error {}
