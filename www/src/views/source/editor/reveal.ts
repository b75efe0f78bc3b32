import { type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { isUndo } from "../../../model/document/describe";
import { setLines } from "./marks";

/** How long after a keystroke or an undo the view stays where the text changed. */
const TYPING_MS = 800;
/** Lines kept visible on either side of the current one. */
const CONTEXT_LINES = 2;

/** Scrolls to the current line when it changes or the editor shrinks. The page never scrolls. */
export const revealCurrentLine = ViewPlugin.fromClass(
  class {
    private currentLine: number | undefined;
    /** The current line has changed, and has not been scrolled to yet. */
    private pending = false;
    private height = 0;
    private typedAt = Number.NEGATIVE_INFINITY;
    private wasUndo = false;

    /** Whether the text that has just changed must stay in sight. */
    holdsStill(view: EditorView): boolean {
      return (view.hasFocus || this.wasUndo) && performance.now() - this.typedAt < TYPING_MS;
    }

    update({ view, transactions, geometryChanged }: ViewUpdate): void {
      for (const transaction of transactions) {
        if (transaction.docChanged && transaction.isUserEvent("load")) {
          this.currentLine = undefined;
          this.typedAt = Number.NEGATIVE_INFINITY;
        } else if (transaction.docChanged) {
          this.typedAt = performance.now();
          this.wasUndo = isUndo(transaction);
        }
        for (const effect of transaction.effects) {
          if (!effect.is(setLines)) continue;
          const line = effect.value.find(({ kind }) => kind === "current")?.line;
          if (line !== this.currentLine) this.pending = !this.holdsStill(view);
          this.currentLine = line;
        }
      }
      if (!this.pending && !geometryChanged) return;
      view.requestMeasure({
        key: this,
        read: () => this.wantedScrollTop(view),
        write: (top) => {
          if (top !== undefined) view.scrollDOM.scrollTop = top;
        },
      });
    }

    private wantedScrollTop(view: EditorView): number | undefined {
      const { scrollTop, clientHeight } = view.scrollDOM;
      const [stepped, shrank] = [this.pending, clientHeight < this.height];
      this.height = clientHeight;
      // A hidden editor tries again when it is shown.
      this.pending = clientHeight === 0;
      if (this.pending || !(stepped || shrank)) return undefined;
      // An undo may bring a problem back, whose pane makes the editor shorter.
      if (!stepped && !view.hasFocus && this.holdsStill(view)) return undefined;
      const { doc, selection } = view.state;
      // An on-screen keyboard must not cover the cursor.
      const line =
        !stepped && view.hasFocus ? doc.lineAt(selection.main.head).number : this.currentLine;
      if (!line || line > doc.lines) return undefined;
      const block = view.lineBlockAt(doc.line(line).from);
      const margin = Math.min(CONTEXT_LINES * block.height, (clientHeight - block.height) / 2);
      const top = block.top + view.documentPadding.top;
      return Math.min(
        top - margin,
        Math.max(scrollTop, top + block.height + margin - clientHeight),
      );
    }
  },
);
