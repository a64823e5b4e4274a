import { IDENTIFIERS, type Person, tidyPerson } from "../../model/person.ts";
import { foldedWords } from "../../model/text/words.ts";

/** The headings that each column may have, the most specific first. Case, accents and spaces are ignored. */
const HEADINGS = {
  name: `fullname studentname name firstnamelastname firstnamesurname namesurname jmenoaprijmeni celejmeno jmeno meno
    imieinazwisko nombrecompleto nomcomplet nom nomecompleto naam navn namn nimi név adsoyad adısoyadı ФИО ПІБ
    ονοματεπώνυμο שםמלא الاسم ชื่อ họvàtên họtên 姓名 氏名 名前 이름 성명`,
  /** Canvas writes these as "Dvořáková, Žofie". */
  sortableName: "student sortablename",
  first: `firstname givenname forename first krestnijmeno krstnemeno imie vorname prenom nombre nome voornaam
    имя імя όνομα`,
  last: `lastname surname familyname last prijmeni priezvisko nazwisko nachname nomdefamille apellidos apellido
    cognome sobrenome achternaam фамилия прізвище επώνυμο`,
  email: `email emailaddress mail studentemail emailovaadresa emailadresse adresemail adressedecourriel courriel
    direcciondecorreo correo correoelectronico eposta почта электроннаяпочта адресэлектроннойпочты пошта
    邮箱 电子邮箱 电子邮件 電子郵件 メールアドレス 이메일`,
  studentId: `sisuserid studentsisid sisid idnumber studentid studentnumber studentno matrikelnummer idnummer uco
    osobnicislo matricola öğrencino номерзачетки 学号 學號 学籍番号 학번 userid id`,
  login: "sisloginid loginid login username netid uzivatelskejmeno anmeldename",
};

type Column = keyof typeof HEADINGS;

/** The index of each known column in a row. */
export type Columns = Partial<Record<Column, number>>;

/** A heading in the form in which it is compared. */
const keyOf = (heading: string): string => foldedWords(heading).join("");

const KNOWN = Object.entries(HEADINGS).map(
  ([column, words]) => [column as Column, words.split(/\s+/).map(keyOf)] as const,
);

/** Words that leave a heading's meaning as it is, as in "Student's First Name". */
const ABOUT_THE_STUDENT = /^(students?|s|legal|official|your)$/;
/** Words that do so for an identifier, as in "University ID". "University Name" is not the student's. */
const ABOUT_THE_SCHOOL =
  /^(university|uni|school|campus|college|institution|institutional|academic|primary|preferred)$/;

/** Any other heading that names an email, as in "MIT E-mail" and "Email (work)", unless it is somebody else's. */
const EMAIL_HEADING = /\be?mail( address| adresse)?$|^e ?mail( address)? (work|home|personal|private|main|\d)$/;
const SOMEONE_ELSE =
  /\b(parent|guardian|mother|father|advis[eo]r|teacher|instructor|tutor|supervisor|emergency|ta)s?\b/;

/** The heading without the words that say nothing about this column's meaning. */
function bareKeyOf(words: readonly string[], column: Column): string {
  const isIdentifier = column in IDENTIFIERS;
  return words
    .filter((word) => !ABOUT_THE_STUDENT.test(word) && !(isIdentifier && ABOUT_THE_SCHOOL.test(word)))
    .join("");
}

/** Empty unless the cells are a header that names students. */
export function columnsOf(cells: readonly string[]): Columns {
  const words = cells.map(foldedWords);
  const exact = words.map((each) => each.join(""));
  const columns: Columns = {};
  for (const [column, headings] of KNOWN) {
    const bare = words.map((each) => bareKeyOf(each, column));
    for (const heading of headings) {
      const index = [exact.indexOf(heading), bare.indexOf(heading)].find((each) => each >= 0);
      if (index !== undefined) columns[column] ??= index;
    }
  }
  if (Object.keys(columns).every((column) => column === "studentId")) return {};
  const phrases = words.map((each) => each.join(" "));
  const email = phrases.findIndex((phrase) => EMAIL_HEADING.test(phrase) && !SOMEONE_ELSE.test(phrase));
  return email < 0 ? columns : { email, ...columns };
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
