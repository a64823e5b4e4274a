import { tidy } from "../model/text/words.ts";
import { ClassroomError } from "./errors.ts";

/** One line of text from a form. `what` starts the message, as in "The title". */
export function checkLine(given: string, what: string, most: number): string {
  const text = tidy(given);
  if (text === "") throw new ClassroomError(`${what} is missing.`);
  if (text.length > most) throw new ClassroomError(`${what} has at most ${most} characters.`);
  return text;
}
