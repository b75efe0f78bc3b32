import { toggleLineComment } from "@codemirror/commands";
import { EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type EditorView, keymap, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import type { Syntax } from "./types";

export const setSyntax = StateEffect.define<Syntax | undefined>();

const reading = StateField.define<Syntax | undefined>({
  create: () => undefined,
  update(syntax, { effects }) {
    const given = effects.findLast((effect) => effect.is(setSyntax));
    return given ? given.value : syntax;
  },
});

/** Until the edited text has been read, the old colours move with it, so that nothing flickers. */
class Colours {
  marks = Decoration.none;
  private fits = false;

  constructor(view: EditorView) {
    this.check(view.state);
    this.paint(view);
  }

  update({ view, state, startState, changes, docChanged, viewportChanged }: ViewUpdate): void {
    const renewed = docChanged || state.field(reading) !== startState.field(reading);
    if (renewed) this.check(state);
    this.marks = this.marks.map(changes);
    if (renewed || viewportChanged) this.paint(view);
  }

  private check(state: EditorState): void {
    const text = state.field(reading)?.text;
    this.fits = text?.length === state.doc.length && text === state.doc.toString();
  }

  private paint({ state, viewport }: EditorView): void {
    const line = (offset: number): number => state.doc.lineAt(offset).number;
    const tokens =
      this.fits && state.field(reading)?.tokens(line(viewport.from), line(viewport.to));
    if (!tokens) return;
    this.marks = Decoration.set(
      tokens.map(({ from, to, className }) =>
        Decoration.mark({ class: className, inclusiveEnd: true }).range(from, to),
      ),
    );
  }
}

/** Colours the lines on screen, so the cost does not grow with the length of the text. */
export const highlighting: Extension = [
  reading,
  ViewPlugin.fromClass(Colours, { decorations: (plugin) => plugin.marks }),
  EditorState.languageData.of((state) => [
    { commentTokens: { line: state.field(reading)?.commentMark } },
  ]),
  keymap.of([{ key: "Mod-/", run: toggleLineComment }]),
];
