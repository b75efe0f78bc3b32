// An editor has no history of its own. It passes what the user does to the document, and shows
// what is done to the document from elsewhere.

import { isolateHistory } from "@codemirror/commands";
import { Annotation, type Extension, Transaction } from "@codemirror/state";
import { type Command, EditorView, keymap, ViewPlugin } from "@codemirror/view";
import { isUndo } from "../../../model/document/describe";
import type { ProgramDocument } from "../../../model/document/ProgramDocument";

/** The editor that a transaction of the document came from. */
const fromEditor = Annotation.define<EditorView>();
const fromDocument = Annotation.define<true>();

export function isFromDocument(transaction: Transaction): boolean {
  return transaction.annotation(fromDocument) === true;
}

export function mirror(document: ProgramDocument): Extension {
  return [
    EditorView.updateListener.of(({ transactions, view }) => {
      for (const each of transactions)
        if (!isFromDocument(each)) sendToDocument(each, view, document);
    }),
    ViewPlugin.define((view) => ({
      destroy: document.listen(
        (each) => each.annotation(fromEditor) !== view && showInEditor(each, view),
      ),
    })),
    undoKeys(document),
  ];
}

function sendToDocument(
  transaction: Transaction,
  view: EditorView,
  document: ProgramDocument,
): void {
  const { changes, selection } = transaction;
  if (changes.empty && !selection) return;
  const isolation = transaction.annotation(isolateHistory);
  document.update({
    changes,
    selection: transaction.newSelection,
    annotations: [
      fromEditor.of(view),
      ...userEventOf(transaction),
      ...(isolation ? [isolateHistory.of(isolation)] : []),
    ],
  });
}

function showInEditor(transaction: Transaction, view: EditorView): void {
  const isLoad = transaction.isUserEvent("load");
  const place = isLoad ? 0 : isUndo(transaction) ? nearestChange(transaction) : undefined;
  const yMargin = 2 * view.defaultLineHeight;
  view.dispatch({
    changes: transaction.changes,
    selection: transaction.newSelection,
    effects: place === undefined ? [] : EditorView.scrollIntoView(place, { yMargin }),
    annotations: [fromDocument.of(true), ...userEventOf(transaction)],
  });
  // A fix's button disappears with its problem, so the focus needs somewhere to go.
  if (transaction.isUserEvent("given")) view.focus();
}

/** The cursor itself may be far from the change, as after a fix that was chosen under Problems. */
function nearestChange({ changes, newSelection }: Transaction): number {
  const { head } = newSelection.main;
  let nearest = Number.POSITIVE_INFINITY;
  changes.iterChangedRanges((_oldFrom, _oldTo, from, to) => {
    const place = Math.max(from, Math.min(head, to));
    if (Math.abs(place - head) < Math.abs(nearest - head)) nearest = place;
  });
  return Number.isFinite(nearest) ? nearest : head;
}

function userEventOf(transaction: Transaction): Annotation<string>[] {
  const event = transaction.annotation(Transaction.userEvent);
  return event ? [Transaction.userEvent.of(event)] : [];
}

function undoKeys(document: ProgramDocument): Extension {
  const undo: Command = ({ state }) => !state.readOnly && document.undo();
  const redo: Command = ({ state }) => !state.readOnly && document.redo();
  return [
    keymap.of([
      { key: "Mod-z", run: undo, preventDefault: true },
      { key: "Mod-y", run: redo, preventDefault: true },
      { key: "Mod-Shift-z", run: redo, preventDefault: true },
    ]),
    // The browser's Edit menu, and a phone's gestures.
    EditorView.domEventHandlers({
      beforeinput({ inputType }, view) {
        if (inputType === "historyUndo") undo(view);
        else if (inputType === "historyRedo") redo(view);
        else return false;
        return true;
      },
    }),
  ];
}
