export const ROLES = ["student", "instructor", "admin"] as const;

export type Role = (typeof ROLES)[number];
