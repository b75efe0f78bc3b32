import { toggleLineComment } from "@codemirror/commands";
import { EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type EditorView, keymap, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import type { Syntax } from "./types";

export const setSyntax = StateEffect.define<Syntax | undefined>();

const givenSyntax = StateField.define<Syntax | undefined>({
  create: () => undefined,
  update(syntax, { effects }) {
    const given = effects.findLast((effect) => effect.is(setSyntax));
    return given ? given.value : syntax;
  },
});

/** Until the edited text has been read, the old colours move with it, so that nothing flickers. */
class Colours {
  marks = Decoration.none;
  private syntaxMatchesText = false;

  constructor(view: EditorView) {
    this.compareText(view.state);
    this.paint(view);
  }

  update({ view, state, startState, changes, docChanged, viewportChanged }: ViewUpdate): void {
    const renewed = docChanged || state.field(givenSyntax) !== startState.field(givenSyntax);
    if (renewed) this.compareText(state);
    this.marks = this.marks.map(changes);
    if (renewed || viewportChanged) this.paint(view);
  }

  private compareText(state: EditorState): void {
    const text = state.field(givenSyntax)?.text;
    this.syntaxMatchesText = text?.length === state.doc.length && text === state.doc.toString();
  }

  private paint({ state, viewport }: EditorView): void {
    const line = (offset: number): number => state.doc.lineAt(offset).number;
    const tokens =
      this.syntaxMatchesText &&
      state.field(givenSyntax)?.tokens(line(viewport.from), line(viewport.to));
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
  givenSyntax,
  ViewPlugin.fromClass(Colours, { decorations: (plugin) => plugin.marks }),
  EditorState.languageData.of((state) => [
    { commentTokens: { line: state.field(givenSyntax)?.commentMark } },
  ]),
  keymap.of([{ key: "Mod-/", run: toggleLineComment }]),
];
