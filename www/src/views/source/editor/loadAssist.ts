import { type Extension, StateEffect } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Syntax } from "./types";

/** Fetches completions and explanations when the pointer or the focus first comes to the editor. */
export function assistOnFirstUse(syntax: () => Syntax | undefined): Extension {
  let wanted = false;
  const load = (_: Event, view: EditorView): void => {
    if (wanted) return;
    wanted = true;
    import("./assist").then(
      ({ assistance }) =>
        view.dispatch({ effects: StateEffect.appendConfig.of(assistance(syntax)) }),
      () => {
        // Offline, the editor works without them, and tries again at its next use.
        wanted = false;
      },
    );
  };
  return EditorView.domEventObservers({ focus: load, mouseenter: load });
}
