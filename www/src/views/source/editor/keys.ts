import { standardKeymap } from "@codemirror/commands";
import { nextDiagnostic } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { justIndented, toNextColumn, toPreviousColumn } from "./columns";

/** None is a function key: those belong to the views, and work while the user types. */
export function editingKeys(tidy: () => void): Extension {
  const runTidy = (): boolean => {
    tidy();
    return true;
  };
  return [
    justIndented,
    tabKey(),
    keymap.of([
      { key: "Backspace", run: toPreviousColumn },
      ...standardKeymap,
      { key: "Mod-e", run: nextDiagnostic, preventDefault: true },
      { key: "Mod-Shift-f", run: runTidy },
    ]),
  ];
}

/**
 * Tab goes to the next column once the user has typed or moved in the text. Before that, and after
 * Escape, it moves the focus, so that tabbing through the page never edits the program.
 */
function tabKey(): Extension {
  let editing = false;
  const run = (view: EditorView): boolean =>
    editing && view.state.selection.main.empty && !view.state.readOnly && toNextColumn(view);
  // An Escape that closes the list of completions never comes here. One that frees Tab is used
  // up, so that it does not also end a presentation.
  const release = (): boolean => {
    const wasEditing = editing;
    editing = false;
    return wasEditing;
  };
  return [
    keymap.of([
      { key: "Tab", run },
      { key: "Escape", run: release },
    ]),
    EditorView.domEventObservers({
      mousedown: () => {
        editing = true;
      },
      keydown: ({ key }) => {
        if (!["Tab", "Shift", "Escape"].includes(key)) editing = true;
      },
      blur: (_, view) => {
        // A look at another window leaves the editor as it was.
        if (view.root.activeElement !== view.contentDOM) editing = false;
      },
    }),
    // The page has put the cursor into a new program, whose first line may well start with Tab.
    EditorView.updateListener.of(({ transactions, state }) => {
      const isPlaced = transactions.some((each) => each.isUserEvent("select.given"));
      if (isPlaced && state.doc.length === 0) editing = true;
    }),
  ];
}
