// Converts a package's Markdown to the dialect of our statements.
import type { Converted } from "./latex/convert.ts";
import { formulaOf } from "./latex/formula.ts";
import { type PlaceFigure, separateBraces } from "./markup.ts";

/** Code, escapes and maths. They are set aside, so that the other rewrites don't touch them. */
const OPAQUE =
  /^ *(```+|~~~+)[\s\S]*?(?:^ *\1|(?![\s\S]))|`+[^`\n]*`+|\\[$`]|\$\$((?:\\[\s\S]|[^\\$])+)\$\$|\$(?!\s)((?:\\.|[^\\$\n]|\n(?!\n))+)(?<!\s)\$(?!\d)/gm;

/** Its file's name may have spaces, with or without the angle brackets that Markdown wants for them. */
const IMAGE = /!\[([^[\]]*)\]\((?:<([^<>\n]+)>|([^()\s<>]+(?: [^()\s<>"]+)*))(?: +"[^"]*")?\)/g;

const attribute = (tag: string, name: string): string => new RegExp(`\\b${name}=["']([^"']*)`).exec(tag)?.[1] ?? "";

/** Footnotes move into brackets where they are cited. */
function inlineFootnotes(markdown: string): string {
  const notes = new Map<string, string>();
  const body = markdown.replace(/^\[\^([\w-]+)\]:(.*(?:\n[ \t]+\S.*)*)\n?/gm, (_, name: string, text: string) => {
    notes.set(name, text.replace(/\s+/g, " ").trim());
    return "";
  });
  return body.replace(/\[\^([\w-]+)\]/g, (whole, name: string) => {
    const note = notes.get(name);
    notes.delete(name);
    return note === undefined ? whole : ` (${note})`;
  });
}

export function convertMarkdown(given: string, note: (text: string) => void, place: PlaceFigure): Converted {
  const opaque: string[] = [];
  const keep = (text: string): string => `\ue000${opaque.push(text) - 1}\ue000`;
  const prose = inlineFootnotes(given.replaceAll("\ue000", ""))
    .replace(OPAQUE, (whole, _fence, display?: string, inline?: string) =>
      keep((display ?? inline) ? formulaOf(display ?? inline ?? "", display !== undefined, note) : whole),
    )
    .replace(/<!--[\s\S]*?(?:-->|$)|\{\{(?:nextsample|remainingsamples)\}\}/g, "")
    .replace(IMAGE, (_, description: string, bracketed: string | undefined, name: string) =>
      place(bracketed ?? name, description.replace(/\ue000\d+\ue000/g, "")),
    )
    .replace(/<img\b[^<>]*>/g, (tag) => place(attribute(tag, "src"), attribute(tag, "alt")))
    .replace(/<\/?(?:center|div|p|span|figure|figcaption)\b[^<>]*>/g, "")
    .replace(/<br ?\/?>\n?/g, "\\\n")
    .replace(/<\/?(?:(b|strong)|(code|tt)|i|em)>/g, (_, bold, code) => (bold ? "**" : code ? "`" : "*"))
    .replace(/<su([pb])>([\w +-]{1,40})<\/su[pb]>/g, (_, which, text) =>
      keep(`$${which === "p" ? "^" : "_"}{\\text{${text.replaceAll("_", "\\_")}}}$`),
    );
  // The page has the title already.
  const [heading = "", title] = /^\s*# +(?!Input|Output)(.+)\n/.exec(prose) ?? [];
  const restore = (text: string): string => text.replace(/\ue000(\d+)\ue000/g, (_, index) => opaque[index]);
  const markdown = restore(separateBraces(prose.slice(heading.length).replace(/^# /gm, "## ")));
  return { markdown: `${markdown.trim()}\n`, title: title && restore(title).trim() };
}
