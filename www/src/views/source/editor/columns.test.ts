import { insertNewlineAndIndent } from "@codemirror/commands";
import { EditorState, type StateCommand } from "@codemirror/state";
import { expect, test } from "vitest";
import { justIndented, toNextColumn, toPreviousColumn } from "./columns";

const KEYS: Record<string, StateCommand> = {
  "\n": insertNewlineAndIndent,
  "\t": toNextColumn,
  "\b": toPreviousColumn,
};

/** `|` is the cursor. A key that its command leaves to the editor is typed as it is. */
function type(start: string, keys: string): string {
  let state = EditorState.create({
    doc: start.replace("|", ""),
    selection: { anchor: start.indexOf("|") },
    extensions: [EditorState.tabSize.of(8), justIndented],
  });
  for (const key of keys) {
    const isTaken = KEYS[key]?.({
      state,
      dispatch(transaction) {
        state = transaction.state;
      },
    });
    if (!isTaken)
      state = state.update(state.replaceSelection(key), { userEvent: "input.type" }).state;
  }
  const { head } = state.selection.main;
  return `${state.sliceDoc(0, head)}|${state.sliceDoc(head)}`;
}

test.each([
  ["with Tab on each line", "\tA\n\tB\n\tC", "        A\n        B\n        C|"],
  ["with Tab on the first", "\tA\nB\nC", "        A\n        B\n        C|"],
  ["after a label", "L\tA\n\tB", "L       A\n        B|"],
  ["deeper with a second Tab", "\tA\n\t\tB", "        A\n                B|"],
  ["with a label after Backspace", "\tA\n\bL\tB", "        A\nL       B|"],
  ["with Tab after that Backspace", "\tA\n\b\tB", "        A\n        B|"],
])("lines are typed %s", (_, keys, expected) => {
  expect(type("|", keys)).toBe(expected);
});

test.each(["|", "|RSUB", "LOOP|", "        |", "        LDA|", "\tLDA|", "LOOP    LDA|"])(
  "Backspace takes back a Tab at %j",
  (start) => {
    expect(type(start, "\t\b")).toBe(start);
  },
);

test.each([
  ["leaves a blank between two fields", "LOOP    |LDA", "LOOP |LDA"],
  ["goes to the column before an odd indentation", "          |LDA", "        |LDA"],
  ["is an ordinary one between columns", "A  |", "A  \b|"],
  ["is an ordinary one in a string", " BYTE C'A       |'", " BYTE C'A       \b|'"],
])("Backspace %s", (_, start, expected) => {
  expect(type(start, "\b")).toBe(expected);
});
