// Tab and Backspace move between the columns in which a label, an operation and its operands stand.

import { countColumn, type EditorState, type StateCommand, StateField } from "@codemirror/state";

/** Whether Enter has just indented the cursor's line, and nothing has been done since. */
export const justIndented = StateField.define<boolean>({
  create: () => false,
  update(was, transaction) {
    const { docChanged, selection, startState, newDoc, newSelection } = transaction;
    if (!docChanged) return was && !selection;
    const { head } = newSelection.main;
    const line = newDoc.lineAt(head);
    return (
      line.number > startState.doc.lineAt(startState.selection.main.from).number &&
      transaction.isUserEvent("input") &&
      !transaction.isUserEvent("input.paste") &&
      /^ +$/.test(line.text.slice(0, head - line.from))
    );
  },
});

export const toNextColumn: StateCommand = ({ state, dispatch }) => {
  // Enter has already indented pastColumn the label. If Tab did too, each line would start further right.
  if (state.field(justIndented)) {
    dispatch(state.update({ selection: state.selection }));
    return true;
  }
  const column = countColumn(aroundCursor(state).before, state.tabSize);
  const blanks = " ".repeat(state.tabSize - (column % state.tabSize));
  dispatch(
    state.update(state.replaceSelection(blanks), { scrollIntoView: true, userEvent: "input" }),
  );
  return true;
};

/** Removes the blanks that a Tab would have made. Any other Backspace is left to the usual key. */
export const toPreviousColumn: StateCommand = ({ state, dispatch }) => {
  const { empty, from } = state.selection.main;
  const { before, after } = aroundCursor(state);
  const blanks = before.length - before.replace(/ {1,8}$/, "").length;
  if (!empty || state.readOnly || blanks === 0) return false;
  const pastColumn = countColumn(before, state.tabSize) % state.tabSize;
  let count = Math.min(blanks, pastColumn || state.tabSize);
  if (before.trim() !== "") {
    const isQuoted = before.split("'").length % 2 === 0;
    if (pastColumn > 0 || isQuoted) return false;
    // Two fields must not run together.
    if (/^\S/.test(after) && /\S$/.test(before.slice(0, -count))) count = Math.max(1, count - 1);
  }
  const changes = { from: from - count, to: from };
  dispatch(state.update({ changes, scrollIntoView: true, userEvent: "delete.backward" }));
  return true;
};

function aroundCursor({ doc, selection }: EditorState): { before: string; after: string } {
  const { from } = selection.main;
  const line = doc.lineAt(from);
  return { before: line.text.slice(0, from - line.from), after: line.text.slice(from - line.from) };
}
