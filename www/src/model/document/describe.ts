import type { Transaction } from "@codemirror/state";

/** Or a redo. */
export function isUndo(transaction: Transaction): boolean {
  return transaction.isUserEvent("undo") || transaction.isUserEvent("redo");
}

/** What an undo or a redo did, for someone who may not see the text. */
export function describeUndo(transaction: Transaction): string {
  const { changes, startState, newDoc } = transaction;
  const parts: { from: number; to: number; removed: string }[] = [];
  changes.iterChangedRanges((oldFrom, oldTo, from, to) => {
    parts.push({ from, to, removed: startState.sliceDoc(oldFrom, oldTo) });
  });
  const verb = transaction.isUserEvent("undo") ? "Undo" : "Redo";
  const [first, last] = [parts[0], parts.at(-1)];
  if (!first || !last) return `${verb} changed nothing.`;
  const [top, bottom] = [newDoc.lineAt(first.from).number, newDoc.lineAt(last.to).number];
  const grown = newDoc.lines - startState.doc.lines;
  const text = first.removed || newDoc.sliceString(first.from, first.to);
  // Two lines with no line end around them have only one between them.
  const lines = Math.abs(grown) + Number(!text.startsWith("\n") && !text.endsWith("\n"));
  const count = `${lines} ${lines === 1 ? "line" : "lines"}`;
  if (grown !== 0 && first === last) {
    if (!first.removed) return `${verb} put back ${count} at line ${top}.`;
    if (first.from === first.to) return `${verb} removed ${count} at line ${top}.`;
  }
  return `${verb} changed ${top === bottom ? `line ${top}` : `lines ${top} to ${bottom}`}.`;
}
