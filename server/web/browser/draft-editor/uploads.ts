import { Refusal } from "../http.ts";

/** Where an uploaded file goes. What is typed is the name of a single file, or else a folder. */
export function pathOfUpload(file: File, typed: string, count: number): string {
  if (count === 1 && /\.\w+$/.test(typed)) return typed;
  // Screenshots on Linux have colons in their names, which Windows couldn't unzip.
  const name = file.name.normalize().replace(/[<>:"\\|?*]/g, "-");
  return typed === "" || typed.endsWith("/") ? typed + name : `${typed}/${name}`;
}

/** Tries every file, and then throws one error that names each that failed. */
export async function uploadEach(files: File[], upload: (file: File) => Promise<void>): Promise<void> {
  const failures: string[] = [];
  for (const file of files) {
    await upload(file).catch((error: Error) => failures.push(`${file.name} was not uploaded. ${error.message}`));
  }
  if (failures.length > 0) throw new Refusal(failures.join("\n"));
}
