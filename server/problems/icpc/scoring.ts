const NOTICE =
  "> **No partial points here.** Points for groups of tests applied in the original contest only. On this site a " +
  "solution is accepted if it passes every test of every group, and earns nothing otherwise.";

/** In English, and in the languages of the olympiads that use the format most. */
const SCORING_HEADING =
  /^#{2,4} +\**(?:scoring|subtasks?|grading|poängsättning|poenggivning|pointgivning|pisteytys|stigagjöf|bewertung|teilaufgaben)\b.*$/imu;

/** Adds a notice to a statement that promises points by group: under its heading on scoring, or else at the top. */
export function withScoringNotice(markdown: string, isScoring: boolean): string {
  const heading = SCORING_HEADING.exec(markdown);
  if (!heading) return isScoring && markdown.trim() !== "" ? `${NOTICE}\n\n${markdown}` : markdown;
  const end = heading.index + heading[0].length;
  const rest = markdown.slice(end).trimStart();
  // A pass-fail problem may use the same heading to say how outputs are compared.
  const promisesPoints =
    isScoring || /\b(?:\d+\$?\s*points?|subtasks?|groups?)\b/i.test(heading[0] + rest.split(/^#/m)[0]);
  return promisesPoints ? `${markdown.slice(0, end)}\n\n${NOTICE}\n\n${rest}` : markdown;
}
