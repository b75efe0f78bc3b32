// Without the focus there is no cursor to show where an undo took place, so its lines light up.

import { type Range, RangeSet, type Transaction } from "@codemirror/state";
import { Decoration, type DecorationSet, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { isUndo } from "../../../model/document/describe";

const FLASH_MILLISECONDS = 2000;
const LIT = Decoration.mark({ class: "cm-flash" });

class Flash {
  marks = Decoration.none;
  private timer: ReturnType<typeof setTimeout> | undefined;

  update({ view, transactions }: ViewUpdate): void {
    const edit = transactions.findLast(({ docChanged }) => docChanged);
    if (!edit) return;
    clearTimeout(this.timer);
    this.marks = Decoration.none;
    if (view.hasFocus || !isUndo(edit)) return;
    this.marks = changedLines(edit);
    this.timer = setTimeout(() => {
      this.marks = Decoration.none;
      view.dispatch({});
    }, FLASH_MILLISECONDS);
  }

  destroy(): void {
    clearTimeout(this.timer);
  }
}

export const flashing = ViewPlugin.fromClass(Flash, { decorations: (plugin) => plugin.marks });

function changedLines({ changes, newDoc }: Transaction): DecorationSet {
  const ranges: Range<Decoration>[] = [];
  changes.iterChangedRanges((_oldFrom, _oldTo, from, to) => {
    const [start, end] = [newDoc.lineAt(from).from, newDoc.lineAt(Math.max(from, to - 1)).to];
    if (start < end) ranges.push(LIT.range(start, end));
  });
  return RangeSet.of(ranges);
}
