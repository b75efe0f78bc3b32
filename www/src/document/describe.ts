import type { Transaction } from "@codemirror/state";

/** What an undo or a redo did, for someone who may not see the text. */
export function describeUndo(transaction: Transaction): string {
  const { changes, startState, newDoc } = transaction;
  const parts: { from: number; to: number; removes: boolean }[] = [];
  changes.iterChangedRanges((oldFrom, oldTo, from, to) => {
    parts.push({ from, to, removes: oldTo > oldFrom });
  });
  const verb = transaction.isUserEvent("undo") ? "Undo" : "Redo";
  const [first, last] = [parts[0], parts.at(-1)];
  if (!first || !last) return `${verb} changed nothing.`;
  const [top, bottom] = [newDoc.lineAt(first.from).number, newDoc.lineAt(last.to).number];
  const grown = newDoc.lines - startState.doc.lines;
  const count = `${Math.abs(grown)} ${Math.abs(grown) === 1 ? "line" : "lines"}`;
  if (grown !== 0 && first === last) {
    if (!first.removes) return `${verb} put back ${count} at line ${top}.`;
    if (first.from === first.to) return `${verb} removed ${count} at line ${top}.`;
  }
  return `${verb} changed ${top === bottom ? `line ${top}` : `lines ${top} to ${bottom}`}.`;
}
