import { indentWithTab, isolateHistory } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import { Prec, type Transaction } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { basicSetup } from "codemirror";
import { find } from "./dom.ts";

export interface Editor {
  text(): string;
  /** One step that Undo takes back. */
  replace(text: string): void;
  goTo(line: number, column: number): void;
}

/** Left to itself, Chromium types over a selection by writing style attributes, which the security policy forbids. */
function typeOverSelection({ inputType, data: text, isComposing }: InputEvent, view: EditorView): boolean {
  const { state } = view;
  const { from, to } = state.selection.main;
  if (inputType !== "insertText" || !text || isComposing || from === to) return false;
  const insert = (): Transaction =>
    state.update(state.replaceSelection(text), { userEvent: "input.type", scrollIntoView: true });
  const handled = state.facet(EditorView.inputHandler).some((handle) => handle(view, from, to, text, insert));
  if (!handled) view.dispatch(insert());
  return true;
}

/** Puts CodeMirror in the place of whatever `parent` holds. */
export function createEditor(
  parent: HTMLElement,
  doc: string,
  handlers: { onChange(text: string): void; onRun(): void },
): Editor {
  const run = (): boolean => {
    handlers.onRun();
    return true;
  };
  parent.replaceChildren();
  const view = new EditorView({
    parent,
    doc,
    extensions: [
      basicSetup,
      EditorView.lineWrapping,
      javascript({ typescript: true }),
      syntaxHighlighting(classHighlighter),
      Prec.high(keymap.of([{ key: "Mod-Enter", run }])),
      keymap.of([indentWithTab]),
      EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
      // CodeMirror writes a style element, which the content security policy admits by this response's nonce.
      EditorView.cspNonce.of(find("script[nonce]").nonce ?? ""),
      EditorView.contentAttributes.of({ "aria-label": "Source code", tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) handlers.onChange(state.doc.toString());
      }),
    ],
  });
  return {
    text: () => view.state.doc.toString(),
    replace(insert) {
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert },
        annotations: isolateHistory.of("full"),
      });
    },
    goTo(line, column) {
      const { from, to } = view.state.doc.line(Math.max(1, Math.min(line, view.state.doc.lines)));
      view.dispatch({ selection: { anchor: Math.min(to, from + Math.max(0, column - 1)) }, scrollIntoView: true });
      view.focus();
    },
  };
}
