import { type Person, tidyPerson } from "../../model/person.ts";
import { foldedWords } from "../../model/text/words.ts";

/** Headings without case, accents or spaces, the most telling first. */
const HEADINGS = {
  name: `fullname studentname name firstnamelastname firstnamesurname namesurname jmenoaprijmeni celejmeno jmeno meno
    imieinazwisko nombrecompleto nomcomplet nom`,
  /** Canvas writes these as "Dvořáková, Žofie". */
  sortableName: "student sortablename",
  first: "firstname givenname forename first krestnijmeno krstnemeno imie vorname prenom nombre",
  last: "lastname surname familyname last prijmeni priezvisko nazwisko nachname nomdefamille apellidos apellido",
  email: `email emailaddress mail studentemail emailovaadresa emailadresse adresemail adressedecourriel courriel
    direcciondecorreo correo`,
  studentId: `sisuserid studentsisid sisid idnumber studentid studentnumber studentno matrikelnummer idnummer uco
    osobnicislo userid id`,
  login: "sisloginid loginid login username netid uzivatelskejmeno anmeldename",
};

type Column = keyof typeof HEADINGS;

/** Where each thing that we read stands in a row. */
export type Columns = Partial<Record<Column, number>>;

const KNOWN = Object.entries(HEADINGS).map(([column, words]) => [column as Column, words.split(/\s+/)] as const);

/** Empty unless the cells are a header that names students. */
export function columnsOf(cells: readonly string[]): Columns {
  const folded = cells.map((cell) => foldedWords(cell).join(""));
  const columns: Columns = {};
  for (const [column, headings] of KNOWN) {
    const heading = headings.find((each) => folded.includes(each));
    if (heading) columns[column] = folded.indexOf(heading);
  }
  return Object.keys(columns).some((column) => column !== "studentId") ? columns : {};
}

function nameIn(cell: (column: Column) => string): string {
  const [name, first, last] = [cell("name"), cell("first"), cell("last")];
  if (first && last) return `${first} ${last}`;
  if (!name && !first && !last) return cell("sortableName").replace(/^([^,]+),([^,]+)$/, "$2 $1");
  // Beside one half of a name, a column called "Name" may be the other half.
  return ` ${name} `.includes(` ${first || last} `) ? name : `${first} ${name} ${last}`;
}

export function personIn(cells: readonly string[], columns: Columns): Person {
  const cell = (column: Column): string => cells[columns[column] ?? -1]?.trim() ?? "";
  const [email, login] = [cell("email").replace(/^mailto:/i, ""), cell("login")];
  const named = (["name", "sortableName", "first", "last"] as const).some((column) => column in columns);
  // Spreadsheets keep a number's leading zeros by writing it as ="0042" or '0042.
  const studentId = cell("studentId").replace(/^="(.*)"$|^'(.*)$/, "$1$2");
  return tidyPerson({ name: named ? nameIn(cell) : email || login, email, studentId, login });
}
