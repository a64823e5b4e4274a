import { beforeAll, describe, expect, test } from "vitest";
import { addTerm } from "../support/classroom.ts";
import { useStandInSite } from "../support/stand-in.ts";
import { crawl, EVERYONE } from "./access.ts";

const site = useStandInSite();

/** What a template prints when it is given a value that is no text. */
const STRAY = /.{0,40}(?:\b(?:true|false|null|undefined|NaN|Infinity)\b|\[object ).{0,20}/g;

/** Where those words belong: in code, in a script's JSON, and in the attributes that take them. */
const MEANT =
  /<(code|pre|textarea|script)\b.*?<\/\1>|data-[\w-]+="\{[^"]*"|\b(?:aria-\w+|spellcheck|focusable)="(?:true|false)"/gs;

describe.each(EVERYONE)("every page that %s can open", (role) => {
  let pages: [path: string, html: string][];
  beforeAll(async () => {
    const term = addTerm(site);
    pages = Object.entries(await crawl(term, term.people[role])).filter(([, text]) => /^200 <!doctype/i.test(text));
    expect(pages.length).toBeGreaterThan(5);
  });

  test("shows no raw value", () => {
    for (const [path, html] of pages) expect.soft(html.replace(MEANT, "").match(STRAY), path).toBeNull();
  });

  test("gives each form that posts a CSRF token and a one-time key", () => {
    for (const [path, html] of pages) {
      for (const form of html.match(/<form[^>]*method="post".*?<\/form>/gis) ?? []) {
        expect.soft(form, path).toMatch(/name="csrf" value="[^"]+".*name="once" value="[^"]+"/);
      }
    }
  });

  test("marks one tab in each row of tabs", () => {
    for (const [path, html] of pages) {
      for (const tabs of html.match(/<nav class="tabs".*?<\/nav>/gs) ?? []) {
        expect.soft(tabs.match(/aria-current/g) ?? [], path).toHaveLength(1);
      }
    }
  });
});
