import type { Extension } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import { isFromDocument } from "./mirror";
import type { EditorProps } from "./types";

/** Tells the page what the user does. `props` gives the latest callbacks. */
export function reportEvents(props: () => EditorProps): Extension {
  let pointed: number | undefined;
  const point = (offset: number | undefined): void => {
    if (offset === pointed) return;
    pointed = offset;
    props().onPoint?.(offset);
  };
  return [
    EditorView.updateListener.of((update) => reportUpdate(update, props())),
    EditorView.domEventObservers({
      mousemove: (event, view) => point(offsetAt(view, event)),
      mouseleave: () => point(undefined),
    }),
  ];
}

function reportUpdate(update: ViewUpdate, props: EditorProps): void {
  const { state, view } = update;
  if (update.transactions.some(isFromDocument) && !view.hasFocus) return;
  if (update.selectionSet || update.focusChanged) {
    props.onCursor?.(view.hasFocus ? state.selection.main.head : undefined);
  }
}

/** The character under the pointer, or the line's end when the pointer is past it. */
function offsetAt(view: EditorView, { clientX: x, clientY: y }: MouseEvent): number | undefined {
  if (y > view.documentTop + view.lineBlockAt(view.state.doc.length).bottom) return undefined;
  const gap = view.posAtCoords({ x, y });
  if (gap === null) return undefined;
  const isBefore = x < (view.coordsAtPos(gap)?.left ?? x);
  return isBefore ? Math.max(gap - 1, view.state.doc.lineAt(gap).from) : gap;
}
