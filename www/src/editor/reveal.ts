import { type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { setLines } from "./marks";

/** How long after a keystroke the view stays where the user is typing. */
const TYPING_MS = 800;
/** Lines kept visible on either side of the current one. */
const CONTEXT_LINES = 2;

/** Scrolls to the current line when it changes. Only the editor scrolls, never the page. */
export const revealCurrentLine = ViewPlugin.fromClass(
  class {
    private line: number | undefined;
    private pending = false;
    private typedAt = Number.NEGATIVE_INFINITY;

    update({ view, transactions }: ViewUpdate): void {
      for (const transaction of transactions) {
        if (transaction.docChanged && transaction.isUserEvent("load")) {
          this.line = undefined;
          this.typedAt = Number.NEGATIVE_INFINITY;
        } else if (transaction.docChanged) {
          this.typedAt = performance.now();
        }
        for (const effect of transaction.effects) {
          if (!effect.is(setLines)) continue;
          const line = effect.value.find(({ kind }) => kind === "current")?.line;
          const typing = view.hasFocus && performance.now() - this.typedAt < TYPING_MS;
          if (line !== this.line) this.pending = !typing;
          this.line = line;
        }
      }
      if (!this.pending) return;
      view.requestMeasure({
        key: this,
        read: () => this.measure(view),
        write: (top) => {
          if (top !== undefined) view.scrollDOM.scrollTop = top;
        },
      });
    }

    private measure(view: EditorView): number | undefined {
      const { scrollTop, clientHeight } = view.scrollDOM;
      // A hidden editor tries again when it is shown.
      this.pending = clientHeight === 0;
      if (this.pending || !this.line || this.line > view.state.doc.lines) return undefined;
      const block = view.lineBlockAt(view.state.doc.line(this.line).from);
      const margin = Math.min(CONTEXT_LINES * block.height, (clientHeight - block.height) / 2);
      const top = block.top + view.documentPadding.top;
      return Math.min(
        top - margin,
        Math.max(scrollTop, top + block.height + margin - clientHeight),
      );
    }
  },
);
