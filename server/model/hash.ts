import { hash } from "node:crypto";

/** The SHA-256 of some JSON values, in hexadecimal. */
export const hashOf = (...parts: unknown[]): string => hash("sha256", JSON.stringify(parts));
