import { type Extension, RangeSet, StateEffect, StateField, type Text } from "@codemirror/state";
import {
  type BlockInfo,
  EditorView,
  GutterMarker,
  gutterLineClass,
  keymap,
  lineNumbers,
} from "@codemirror/view";

export const setBreakpoints = StateEffect.define<readonly number[]>();

/** Line numbers, as the page last gave them. */
const breakpointLines = StateField.define<readonly number[]>({
  create: () => [],
  update: (lines, { effects }) =>
    effects.findLast((effect) => effect.is(setBreakpoints))?.value ?? lines,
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

function within(lines: readonly number[], doc: Text): number[] {
  return lines.filter((line) => line >= 1 && line <= doc.lines);
}

function sorted(lines: ReadonlySet<number>): number[] {
  return [...lines].sort((a, b) => a - b);
}

const marker = new (class extends GutterMarker {
  override elementClass = "cm-breakpoint";
})();
