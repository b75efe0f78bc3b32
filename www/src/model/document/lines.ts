// Where lines go in an edit. They count from 1.

import type { ChangeDesc, Text } from "@codemirror/state";

export interface Edit {
  changes: ChangeDesc;
  before: Text;
  after: Text;
}

/** The numbers that the lines have afterwards, or nothing if one of them is gone. */
export function followLines(lines: readonly number[], edit: Edit): number[] | undefined {
  const moved = lines.flatMap((line) => followLine(line, edit) ?? []);
  return moved.length === lines.length ? moved : undefined;
}

/** A line goes with its first word, and is gone once it is removed with a line break. */
function followLine(line: number, { changes, before, after }: Edit): number | undefined {
  if (line < 1 || line > before.lines) return undefined;
  const { from, to, text } = before.line(line);
  let isRemoved = false;
  changes.iterChangedRanges((cutFrom, cutTo) => {
    isRemoved ||= cutFrom <= from && cutTo >= to && cutTo - cutFrom > to - from;
  });
  const firstWord = from + Math.max(0, text.search(/\S/));
  return isRemoved ? undefined : after.lineAt(changes.mapPos(firstWord, 1)).number;
}
