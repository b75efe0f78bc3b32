import { toggleLineComment } from "@codemirror/commands";
import { EditorState, type Extension, Facet } from "@codemirror/state";
import { Decoration, type EditorView, keymap, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import type { Syntax } from "./types";

/** Colours the lines on screen, so the cost does not grow with the length of the text. */
export function highlighting(syntax: Syntax): Extension {
  return [
    reading.of(syntax),
    colours,
    EditorState.languageData.of(() => [{ commentTokens: { line: syntax.commentMark } }]),
    commentKey,
  ];
}

const reading = Facet.define<Syntax, Syntax | undefined>({ combine: ([syntax]) => syntax });
const commentKey = keymap.of([{ key: "Mod-/", run: toggleLineComment }]);

/** Until the edited text has been read, the old colours move with it, so that nothing flickers. */
class Colours {
  marks = Decoration.none;
  private fits = false;

  constructor(view: EditorView) {
    this.check(view.state);
    this.paint(view);
  }

  update({ view, state, startState, changes, docChanged, viewportChanged }: ViewUpdate): void {
    const renewed = docChanged || state.facet(reading) !== startState.facet(reading);
    if (renewed) this.check(state);
    this.marks = this.marks.map(changes);
    if (renewed || viewportChanged) this.paint(view);
  }

  private check(state: EditorState): void {
    const text = state.facet(reading)?.text;
    this.fits = text?.length === state.doc.length && text === state.doc.toString();
  }

  private paint({ state, viewport }: EditorView): void {
    const line = (offset: number): number => state.doc.lineAt(offset).number;
    const tokens =
      this.fits && state.facet(reading)?.tokens(line(viewport.from), line(viewport.to));
    if (!tokens) return;
    this.marks = Decoration.set(
      tokens.map(({ from, to, className }) =>
        Decoration.mark({ class: className, inclusiveEnd: true }).range(from, to),
      ),
    );
  }
}

const colours = ViewPlugin.fromClass(Colours, { decorations: (plugin) => plugin.marks });
