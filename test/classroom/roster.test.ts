import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createCourse } from "../../server/classroom/courses.ts";
import { ClassroomError } from "../../server/classroom/errors.ts";
import { readRoster } from "../../server/classroom/roster/file.ts";
import { planImport } from "../../server/classroom/roster/match.ts";
import { inCodePage, person } from "../support/classroom.ts";
import { useCli } from "../support/cli.ts";
import { temporaryStore } from "../support/site.ts";

const rowsOf = (text) => readRoster(Buffer.from(text)).rows;
const peopleIn = (file) => readRoster(Buffer.from(file)).rows.map(({ row: _, ...rest }) => rest);

const CLEAN = "Name,Email,Student ID\nŽofie Dvořáková,zofie@example.edu,0042\nJiří Černý,jiri@example.edu,7\n";
const PEOPLE = [
  person("Žofie Dvořáková", { email: "zofie@example.edu", studentId: "0042" }),
  person("Jiří Černý", { email: "jiri@example.edu", studentId: "7" }),
];
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["plainly", CLEAN],
  ["with a BOM and CRLF", `\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`],
  ["as Excel's Unicode text", utf16(`\uFEFF${CLEAN.replaceAll(",", "\t")}`)],
  ["as big-endian UTF-16", utf16(`\uFEFF${CLEAN}`).swap16()],
  ["as UTF-16 without a mark", utf16(CLEAN)],
  ["in Windows-1250 with semicolons", inCodePage(CLEAN.replaceAll(",", ";"), "windows-1250")],
  ["with a separator line", `sep=;\n${CLEAN.replaceAll(",", ";")}`],
  ["with decomposed accents and old Mac line ends", CLEAN.normalize("NFD").replaceAll("\n", "\r")],
  ["with a title and empty rows", `"Geometry; autumn, 2030\nName,,\n\n${CLEAN.replaceAll("\n", "\n,,\n\n")}`],
  ["inside a code fence", `\`\`\`csv\n${CLEAN}\`\`\`\n`],
  ["with other case, quotes and spaces", CLEAN.replace(/^.*/, "NAME,e-mail,student_id").replace(/[^,\n]+/g, ' "$& "')],
  [
    "by Moodle",
    '"First name","Last name","ID number","Email address",Groups\nŽofie,Dvořáková,0042,Zofie@example.edu,"A, B"\nJiří,Černý,7,jiri@example.edu,\n',
  ],
  ...[
    "Student's Legal Name,University Email,University ID",
    "Name,MIT E-mail Address,Campus ID",
    "Name,Email (work),ID",
    "姓名,邮箱,学号",
    "ФИО,Электронная почта,ID",
  ].map((header) => [`with the header ${header}`, CLEAN.replace(/^.*/, header)]),
  [
    "with columns about other people and things",
    "University Name,Advisor Email,Email verified,Name,Aalto email,ID\nA,a@x,y,Žofie Dvořáková,zofie@example.edu,0042\nA,a@x,n,Jiří Černý,jiri@example.edu,7",
  ],
  [
    "with Czech headings",
    'Příjmení;Jméno;UČO;E-mail\nDvořáková;Žofie;="0042";zofie@example.edu\nČerný;Jiří;7;jiri@example.edu',
  ],
])("a roster saved %s reads the same", (_, file) => {
  expect(peopleIn(file)).toEqual(PEOPLE);
});

test.each(["N/A", "n/a", "#N/A", "NA", "-", "?", "none", "NULL", "TBD"])("%s is no ID and no email", (nothing) => {
  const file = `Name,Email,ID\nAnn,${nothing},${nothing}\nBob,${nothing},${nothing}`;
  expect(peopleIn(file)).toEqual([person("Ann"), person("Bob")]);
});

test("Canvas's gradebook gives the students, without its own extra rows", () => {
  const file = `Student,ID,SIS User ID,SIS Login ID,Section,Quiz (12)
,,,,,Manual Posting
    Points Possible,,,,,10.00
"Dvořáková, Žofie",901,0042,xdvorak,Geometry,9.5
"Student, Test",999,,5f3a,Geometry,`;
  expect(rowsOf(file)).toEqual([{ row: 4, ...person("Žofie Dvořáková", { studentId: "0042", login: "xdvorak" }) }]);
});

describe("a file in a code page", () => {
  test.each([
    ["Žofie Dvořáková", "windows-1250"],
    ["Ana Kovač", "windows-1250"],
    ["Søren Michèle", "windows-1252"],
    ["João Muñoz", "windows-1252"],
  ])("with %s is ambiguous, and likelier %s", (name, encoding) => {
    const roster = readRoster(inCodePage(`Name\n${name}`, encoding));
    expect(roster).toMatchObject({ encoding, rows: [{ name }] });
    expect([roster.readings[0].encoding, roster.readings.length > 1]).toEqual([encoding, true]);
  });

  const CLASSES = [
    ["macintosh", "Renée Example", "José Sample", "Jürgen Müller", "Inés Muñoz"],
    ["cp850", "Renée Example", "José Sample", "Jürgen Müller", "João Conceição"],
    ["windows-1250", "Łukasz Wałęsa"],
    ["cp852", "Žofie Dvořáková", "Jiří Černý", "Łukasz Wałęsa", "Tomáš Růžička"],
    ["maccenteuro", "Žofie Dvořáková", "Jiří Černý", "Łukasz Wałęsa", "Tomáš Růžička"],
    ["windows-1251", "Мария Пример", "Иван Петров", "Ольга Соловьёва", "Юрий Чайковский"],
    ["ibm866", "Мария Пример", "Иван Петров", "Ольга Соловьёва", "Юрий Чайковский"],
    ["windows-1253", "Γιώργος Παπαδόπουλος", "Ελένη Νικολάου", "Άννα Βλάχου"],
    ["windows-1254", "Ayşe Yılmaz", "İbrahim Çağlar", "Gül Doğan", "Barış Öztürk"],
    ["windows-1255", "דוד כהן", "שרה לוי", "אברהם מזרחי"],
    ["windows-1256", "محمد أحمد", "فاطمة الزهراء", "خالد حسين"],
    ["windows-1257", "Jānis Bērziņš", "Līga Kalniņa", "Eglė Žukauskaitė"],
    ["windows-1258", "Nguyê\u0303n Văn Đư\u0301c", "Trâ\u0300n Thi\u0323 Hương"],
    ["windows-874", "สมชาย ใจดี", "สุดา รักเรียน", "ประเสริฐ แสงทอง"],
    ["gbk", "王伟", "李娜", "张秀英", "刘洋", "陈喆"],
    ["big5", "陳怡君", "林志豪", "黃淑芬", "張家瑋"],
    ["shift_jis", "佐藤 太郎", "鈴木 さくら", "高橋 健"],
    ["euc-kr", "김민준", "이서연", "박지훈", "최수아"],
  ];
  const namesIn = (bytes, encoding) => readRoster(bytes, encoding).rows.map(({ name }) => name);

  test.each(CLASSES)("in %s is read right", (encoding, ...names) => {
    const bytes = inCodePage(["Name", ...names].join("\r\n"), encoding);
    expect(namesIn(bytes)).toEqual(names.map((name) => name.normalize("NFC")));
  });

  test.each(CLASSES)("with one student in %s is read right, or offers the right reading", (encoding, ...names) => {
    for (const name of names) {
      const bytes = inCodePage(`Name,Email\r\n${name},a@example.edu`, encoding);
      const offered = readRoster(bytes).readings.flatMap((each) => namesIn(bytes, each.encoding));
      expect([...namesIn(bytes), ...offered]).toContain(name.normalize("NFC"));
    }
  });

  test("needs no choice if only one reading is plausible, and still lists the others", () => {
    const roster = readRoster(inCodePage("Name\nRenée Example\nJosé Sample", "macintosh"));
    expect(roster).toMatchObject({ encoding: "macintosh", readings: [] });
    const others = roster.otherReadings.map(({ encoding, examples }) => `${encoding}: ${examples}`);
    expect([others[0], others]).toEqual([
      "macintosh: Renée,José",
      expect.arrayContaining(["windows-1252: RenŽe,JosŽ"]),
    ]);
  });

  test("is known by its headings, and not mistaken for UTF-8", () => {
    expect(readRoster(inCodePage("姓名,学号\n王伟,1", "gbk"))).toMatchObject({
      readings: [],
      rows: [{ name: "王伟" }],
    });
    expect(namesIn(inCodePage("Name\n谢伟", "gbk"))).toEqual(["谢伟"]);
    expect(readRoster(Buffer.from("Name,Paid\nAnn,×")).encoding).toBeUndefined();
  });

  test("is ambiguous even if only its last name is", () => {
    const names = Array.from({ length: 1000 }, (_, index) => `Müller${index} José,${index}`);
    const { readings } = readRoster(inCodePage(["Name,ID", ...names, "Ana Kovač,x"].join("\n"), "windows-1250"));
    expect(readings.map(({ examples }) => examples)).toEqual(expect.arrayContaining([["Kovač"], ["Kovaè"]]));
  });

  test.each(["cp852", "IBM852", "latin2", "Mac Roman", "GB2312"])("may be said to be in %s", (label) => {
    expect(namesIn(inCodePage("Name\nJosé", label), label)).toEqual(["José"]);
  });

  test.each(["base64", "cp0"])("can't be said to be in %s", (label) => {
    expect(() => namesIn(inCodePage("Name\nJosé", "cp852"), label)).toThrow("is not an encoding");
  });

  test("is read as I choose", () => {
    expect(readRoster(inCodePage("Name\nDvořák", "windows-1250"), "windows-1252").rows[0].name).toBe("Dvoøák");
  });

  test("is not ambiguous if both agree, and a choice doesn't spoil Unicode", () => {
    expect(readRoster(inCodePage("Name\nJosé Müller", "windows-1252")).readings).toEqual([]);
    expect(readRoster(utf16(`\uFEFF${CLEAN}`), "windows-1252")).toMatchObject({ readings: [], rows: PEOPLE });
  });
});

test("a stray byte in UTF-8 spoils only its own row", () => {
  const { rows, readings } = readRoster(Buffer.concat([Buffer.from(CLEAN), Buffer.from("Ren\xe9,,9", "latin1")]));
  expect(readings).toEqual([]);
  expect(rows).toMatchObject([...PEOPLE, { error: expect.stringContaining("lost letters") }]);
});

test("errors name their row, and leave the other rows alone", () => {
  const rows = rowsOf(`Class list

Name,Email,ID
Ann,ann@example.edu,1
,bob@example.edu,2
Cyd,cyd at example,3
Dee,ANN@example.edu,4
Doe, Eve,eve@example.edu,5
Fay,,1.23457E+11
Dvo?áková,,8
Gus,,9
???,,10`);
  expect(rows.map(({ row, error }) => [row, error])).toEqual([
    [4, undefined],
    [5, "The name is missing."],
    [6, '"cyd at example" is not an email address.'],
    [7, "It has the same email as row 4."],
    [8, expect.stringContaining("more cells than the header")],
    [9, expect.stringContaining("rounded by a spreadsheet")],
    [10, expect.stringContaining("lost letters")],
    [11, undefined],
    [12, expect.stringContaining("lost letters")],
  ]);
});

test.each([
  ["", "is empty"],
  ["Name,Email\n", "no students"],
  ["Ann,ann@example.edu\n", "No header was found"],
  ['Name,Email\nAnn,\n"Bob,b@example.edu\n', "Row 3 opens a quotation mark"],
  ["PK\x03\x04\x14\0\0\0 a workbook, zipped", "save it as CSV"],
  [`Name\n${"x".repeat(2 ** 20)}`, "too large"],
  [`Name\n${"x\n".repeat(10_001)}`, "too long"],
])("file %# is refused whole, with the reason", (text, message) => {
  expect(() => rowsOf(text)).toThrow(message);
});

test("any junk gives rows or a refusal, and what it gives imports once", () => {
  const piece = fc.constantFrom(
    "Name",
    "Email",
    "ID",
    ",",
    ",",
    ";",
    "\t",
    "\n",
    "\n",
    '"',
    "a@b",
    "Ann",
    "7",
    " ",
    "\xf8",
  );
  const property = fc.property(fc.array(piece, { maxLength: 40, size: "max" }), (pieces) => {
    let rows: ReturnType<typeof rowsOf>;
    try {
      rows = readRoster(Buffer.from(`Name,ID\n${pieces.join("")}`, "latin1")).rows;
    } catch (error) {
      expect(error).toBeInstanceOf(ClassroomError);
      return;
    }
    const members = planImport(rows, []).flatMap((change) => change.person ?? []);
    expect(planImport(rows, members).filter(({ action }) => action === "add" || action === "update")).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test("rows find their members by identifier, or else by name", () => {
  const members = [
    person("Ann Old", { email: "ann@x" }),
    person("Cerny, Jiri"),
    person("Jan Novák", { studentId: "1" }),
    person("Eve", { email: "eve@x" }),
    person("Fay", { studentId: "6" }),
  ];
  const rows = rowsOf("Name,Email,ID\nAnn New,ann@x,\nJiří Černý,jiri@x,\nJan Novák,,2\nJan Novák,,1\nEve,eve@x,6");
  expect(planImport(rows, members).map(({ action, member }) => [action, members.indexOf(member)])).toEqual([
    ["update", 0],
    ["update", 1],
    ["add", -1],
    ["keep", 2],
    ["skip", -1],
  ]);
});

describe("geojudge roster", () => {
  const { geojudge, write, cwd } = useCli();

  test("says how it reads a file that is not Unicode, and needs no option if that is clear", async () => {
    const file = write("mac.csv", inCodePage("Name\r\nRenée Example\r\nJosé Sample", "macintosh"));
    const { code, stdout, stderr } = await geojudge("roster", file, "--dry-run");
    expect([code, stdout, stderr]).toEqual([
      0,
      expect.stringMatching(/Renée Example.*José Sample/s),
      expect.stringMatching(/^mac.csv is read as macintosh/),
    ]);
  });

  test("prints the parsed rows, and imports an ambiguous file only when told its encoding", async () => {
    const file = write("class.csv", inCodePage(CLEAN, "windows-1250"));
    const dry = await geojudge("roster", file, "--dry-run", "--json");
    expect([dry.code, dry.json()]).toEqual([0, rowsOf(CLEAN)]);
    expect(dry.stderr).toContain("--encoding windows-1252 reads Dvoøáková");

    const store = temporaryStore(join(cwd, "data"));
    const { id } = createCourse(store, store.users.add("teacher", "instructor", "none"), "Geometry", "UTC");
    const command = ["roster", file, "--course", String(id), "--json"];
    expect((await geojudge(...command)).code).toBe(2);
    const imported = await geojudge(...command, "--encoding", "windows-1250", "--url", "https://judge.example.edu/");
    expect(imported.json()[1]).toMatchObject({ action: "add", link: expect.stringContaining("example.edu/welcome/") });
    expect(store.members.all(id)).toMatchObject(PEOPLE.toReversed());
  });
});
