import { hash, randomBytes } from "node:crypto";
import { type Database, isDiskFull } from "./database.ts";

/** The last three are one-time links: to make the admin, to take a place in a course, and to choose a new password. */
export type CredentialKind = "session" | "token" | "setup" | "welcome" | "reset";

export interface Credential {
  id: number;
  /** Null for a link that makes an account. */
  userId: number | null;
  memberId: number | null;
  /** The instructor who made a reset link. */
  issuedBy: number | null;
  label: string;
  createdAt: number;
  usedAt: number | null;
}

const SELECT = `SELECT id, user_id AS userId, member_id AS memberId, issued_by AS issuedBy, label,
  created_at AS createdAt, used_at AS usedAt FROM credentials`;

/** Use is recorded this coarsely, so that a client which polls doesn't cause a write each time. */
const USE_PRECISION_MS = 60 * 60 * 1000;

export const newSecret = (): string => randomBytes(32).toString("base64url");

/** Secrets that stand for a user. Each is handed out once and stored only as a hash. */
export class Credentials {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  /** A member has one link at most, so a new one replaces the old. */
  issue(
    kind: CredentialKind,
    userId: number | null,
    options: { label?: string; lifetimeMs?: number; memberId?: number; issuedBy?: number } = {},
  ): string {
    const { label = "", memberId = null, issuedBy = null } = options;
    const secret = kind === "token" ? `gj_${newSecret()}` : newSecret();
    const now = Date.now();
    const expiresAt = options.lifetimeMs === undefined ? null : now + options.lifetimeMs;
    this.#db.run("DELETE FROM credentials WHERE expires_at <= :now", { now });
    this.#db.run(
      `REPLACE INTO credentials (kind, secret_hash, user_id, member_id, issued_by, label, created_at, expires_at)
       VALUES (:kind, :hash, :userId, :memberId, :issuedBy, :label, :now, :expiresAt)`,
      { kind, hash: hash("sha256", secret), userId, memberId, issuedBy, label, now, expiresAt },
    );
    return secret;
  }

  find(kind: CredentialKind, secret: string): Credential | undefined {
    return this.#db.get(
      `${SELECT} WHERE secret_hash = :hash AND kind = :kind AND (expires_at IS NULL OR expires_at > :now)`,
      { kind, hash: hash("sha256", secret), now: Date.now() },
    );
  }

  noteUse({ id, usedAt }: Credential): void {
    const now = Date.now();
    if (usedAt !== null && now - usedAt < USE_PRECISION_MS) return;
    try {
      this.#db.run("UPDATE credentials SET used_at = :now WHERE id = :id", { id, now });
    } catch (error) {
      // Reading must go on working when nothing can be written.
      if (!isDiskFull(error)) throw error;
    }
  }

  list(kind: CredentialKind, userId: number): Credential[] {
    return this.#db.all(`${SELECT} WHERE user_id = :userId AND kind = :kind ORDER BY id DESC`, { kind, userId });
  }

  revoke(kind: CredentialKind, userId: number | null, id: number): void {
    this.#db.run("DELETE FROM credentials WHERE id = :id AND user_id IS :userId AND kind = :kind", {
      kind,
      userId,
      id,
    });
  }

  revokeAll(kind: CredentialKind, userId: number | null): void {
    this.#db.run("DELETE FROM credentials WHERE user_id IS :userId AND kind = :kind", { kind, userId });
  }
}
