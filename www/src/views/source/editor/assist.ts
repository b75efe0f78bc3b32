// Completions, and explanations on hover. This is loaded when the editor is first used.

import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
  closeCompletion,
  completionKeymap,
  completionStatus,
} from "@codemirror/autocomplete";
import { type EditorState, type Extension, Prec } from "@codemirror/state";
import { activateHover, type EditorView, hoverTooltip, keymap } from "@codemirror/view";
import type { Entry, Syntax } from "./types";
import "./assist.css";

export function assistance(syntax: () => Syntax | undefined): Extension {
  /** Nothing while the syntax lags behind the text, since its offsets would be wrong. */
  const freshSyntax = (state: EditorState): Syntax | undefined =>
    syntax()?.text === state.doc.toString() ? syntax() : undefined;

  function complete({ state, pos, explicit }: CompletionContext): CompletionResult | null {
    const found = freshSyntax(state)?.complete(pos, explicit);
    if (!found) return null;
    const options = found.entries.map((entry) => ({
      label: entry.word,
      detail: entry.operands,
      info: () => card(entry),
    }));
    return { from: found.range.from, to: found.range.to, options, filter: false };
  }

  const explanation = hoverTooltip(
    ({ state }, offset, side) => {
      const found = freshSyntax(state)?.describe(side < 0 ? offset - 1 : offset);
      const entry = found?.entries[0];
      if (!entry) return null;
      return { pos: found.range.from, end: found.range.to, create: () => ({ dom: card(entry) }) };
    },
    { hideOnChange: true },
  );

  function explainAtCursor(view: EditorView): boolean {
    const { head } = view.state.selection.main;
    const side = freshSyntax(view.state)?.describe(head) ? 1 : -1;
    activateHover(view, head, side, { until: (change) => !!change.selection || change.docChanged });
    return true;
  }

  return [
    // Nothing is chosen until an arrow key chooses it, so Enter and Tab go on typing the program.
    autocompletion({
      override: [complete],
      selectOnOpen: false,
      icons: false,
      defaultKeymap: false,
    }),
    Prec.highest(
      keymap.of([
        ...completionKeymap.filter(({ key }) => key !== "Escape"),
        { key: "Escape", run: dismiss },
        { key: "Tab", run: acceptCompletion },
        { key: "Mod-i", run: explainAtCursor },
      ]),
    ),
    explanation,
  ];
}

/** Escape is used up only by a list that can be seen. */
function dismiss(view: EditorView): boolean {
  const wasOpen = completionStatus(view.state) === "active";
  return closeCompletion(view) && wasOpen;
}

function card({ word, operands, effect, facts }: Entry): HTMLElement {
  const element = (tag: string, className: string, textContent = ""): HTMLElement =>
    Object.assign(document.createElement(tag), { className, textContent });
  const usage = element("code", "cm-entry-usage");
  usage.append(element("b", "", word), word.endsWith("=") ? operands : ` ${operands}`);
  const whole = element("div", "cm-entry");
  whole.role = "status";
  whole.append(usage, element("div", "", effect), element("div", "cm-entry-facts", facts));
  return whole;
}
