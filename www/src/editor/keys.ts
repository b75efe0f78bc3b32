import { standardKeymap } from "@codemirror/commands";
import { nextDiagnostic } from "@codemirror/lint";
import { countColumn, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";

export function editingKeys(tidy: () => void): Extension {
  const runTidy = (): boolean => {
    tidy();
    return true;
  };
  return [
    tabKey(),
    keymap.of([
      ...standardKeymap,
      { key: "F2", run: nextDiagnostic },
      { key: "Mod-Shift-f", run: runTidy },
    ]),
  ];
}

/**
 * Tab goes to the next field once the user has typed or moved in the text. Before that, and after
 * Escape, it moves the focus, so that tabbing through the page never edits the program.
 */
function tabKey(): Extension {
  let editing = false;
  const run = (view: EditorView): boolean =>
    editing && view.state.selection.main.empty && !view.state.readOnly && toNextField(view);
  // An Escape that closes the list of completions never comes here.
  const release = (): boolean => {
    editing = false;
    return false;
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
      blur: () => {
        editing = false;
      },
    }),
  ];
}

export function toNextField(view: EditorView): boolean {
  const { state } = view;
  const { from } = state.selection.main;
  const line = state.doc.lineAt(from);
  const column = countColumn(line.text, state.tabSize, from - line.from);
  const blanks = " ".repeat(state.tabSize - (column % state.tabSize));
  view.dispatch(state.replaceSelection(blanks), { scrollIntoView: true, userEvent: "input" });
  return true;
}
