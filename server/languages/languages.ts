import { clip } from "../model/text/clip.ts";
import { readSource, type Source, SourceError } from "../model/text/source.ts";
import { javascript } from "./javascript/javascript.ts";
import type { Language } from "./language.ts";

export const LANGUAGES: readonly Language[] = [javascript];

/** The language of a submission that names none. */
export const DEFAULT_LANGUAGE: Language = javascript;

export function languageById(id: string = DEFAULT_LANGUAGE.id): Language {
  const language = LANGUAGES.find((each) => each.id === id);
  if (language) return language;
  const known = LANGUAGES.map((each) => each.id).join(", ");
  throw new SourceError(`There is no language "${clip(id, 40)}". The languages are: ${known}.`);
}

/** The language that a file's extension belongs to, if any. */
export const languageOfFile = (path: string): Language | undefined =>
  LANGUAGES.find(({ extensions }) => extensions.some((extension) => path.endsWith(`.${extension}`)));

/** What a user has sent as a solution. Throws a `SourceError` if it isn't source code, or is in no known language. */
export const sourceIn = (text: string, language?: string): Source => ({
  language: languageById(language).id,
  text: readSource(text),
});
