import {
  type ChangeDesc,
  type Extension,
  RangeSet,
  StateEffect,
  StateField,
  type Text,
} from "@codemirror/state";
import {
  type BlockInfo,
  EditorView,
  GutterMarker,
  gutterLineClass,
  keymap,
  lineNumbers,
} from "@codemirror/view";

export const setBreakpoints = StateEffect.define<readonly number[]>();

/** Line numbers. The array is replaced only when its contents change. */
export const breakpointLines = StateField.define<readonly number[]>({
  create: () => [],
  update(lines, { effects, changes, docChanged, startState, newDoc }) {
    const given = effects.findLast((effect) => effect.is(setBreakpoints));
    if (given) return given.value;
    if (!docChanged) return lines;
    const moved = followEdit(lines, changes, startState.doc, newDoc);
    return moved.join() === lines.join() ? lines : moved;
  },
});

/** Line numbers that can be clicked. `report` hears of each toggle, and the page decides. */
export function breakpointGutter(report: (lines: number[]) => void): Extension {
  const toggle = (view: EditorView, offset: number): boolean => {
    const { state } = view;
    const lines = new Set(state.field(breakpointLines));
    const { number } = state.doc.lineAt(offset);
    if (!lines.delete(number)) lines.add(number);
    const outcome = `Breakpoint ${lines.has(number) ? "set on" : "removed from"} line ${number}.`;
    view.dispatch({ effects: EditorView.announce.of(outcome) });
    report(sorted(lines));
    return true;
  };
  const mousedown = (view: EditorView, line: BlockInfo, event: Event): boolean =>
    event instanceof MouseEvent && event.button === 0 && toggle(view, line.from);
  return [
    breakpointLines,
    lineNumbers({ domEventHandlers: { mousedown } }),
    keymap.of([{ key: "Mod-b", run: (view) => toggle(view, view.state.selection.main.head) }]),
    gutterLineClass.compute([breakpointLines, "doc"], (state) => {
      const lines = within(state.field(breakpointLines), state.doc);
      const markers = lines.map((line) => marker.range(state.doc.line(line).from));
      return RangeSet.of(markers, true);
    }),
  ];
}

/** A breakpoint stays with its line's first word, and goes when the line is removed. */
export function followEdit(
  lines: readonly number[],
  changes: ChangeDesc,
  before: Text,
  after: Text,
): number[] {
  const moved = new Set<number>();
  for (const number of within(lines, before)) {
    const { from, to, text } = before.line(number);
    const anchor = from + Math.max(0, text.search(/\S/));
    let target: number | undefined = changes.mapPos(anchor, 1);
    changes.iterChangedRanges((cutFrom, cutTo) => {
      if (cutFrom <= from && cutTo >= to && cutTo - cutFrom > to - from) target = undefined;
    });
    if (target !== undefined) moved.add(after.lineAt(target).number);
  }
  return sorted(moved);
}

function within(lines: readonly number[], doc: Text): number[] {
  return lines.filter((line) => line >= 1 && line <= doc.lines);
}

function sorted(lines: ReadonlySet<number>): number[] {
  return [...lines].sort((a, b) => a - b);
}

const marker = new (class extends GutterMarker {
  override elementClass = "cm-breakpoint";
})();
