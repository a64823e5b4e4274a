import { join } from "node:path";
import { Credentials } from "./credentials.ts";
import { Database } from "./database.ts";
import { Judgings } from "./judgings.ts";
import { Rankings } from "./rankings.ts";
import { Submissions } from "./submissions.ts";
import { Users } from "./users.ts";

export const DATABASE_FILE = "geojudge.sqlite";

/** The record of truth. Several processes may have it open at once. */
export interface Store {
  db: Database;
  users: Users;
  credentials: Credentials;
  submissions: Submissions;
  judgings: Judgings;
  rankings: Rankings;
}

export function openStore(folder: string): Store {
  const db = new Database(join(folder, DATABASE_FILE));
  const rankings = new Rankings(db);
  return {
    db,
    users: new Users(db),
    credentials: new Credentials(db),
    submissions: new Submissions(db),
    judgings: new Judgings(db, rankings),
    rankings,
  };
}
