import { type Extension, type Range, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Syntax } from "./syntax/syntax";

/** Colours the lines on screen, so the cost does not grow with the length of the text. */
export function highlighting(syntax: Syntax): Extension {
  const macros = StateField.define<ReadonlySet<string>>({
    create: (state) => syntax.macrosIn(state.doc.toString()),
    update: (names, { docChanged, newDoc }) =>
      docChanged ? syntax.macrosIn(newDoc.toString()) : names,
  });
  const decorate = ({ state, viewportLineBlocks }: EditorView): DecorationSet => {
    const marks: Range<Decoration>[] = [];
    for (const block of viewportLineBlocks) {
      const line = state.doc.lineAt(block.from);
      const text = line.text.slice(0, LONGEST_COLOURED);
      for (const { from, to, kind } of syntax.tokens(text, state.field(macros))) {
        const mark = Decoration.mark({ class: `tone-${kind}` });
        marks.push(mark.range(line.from + from, line.from + to));
      }
    }
    return Decoration.set(marks, true);
  };
  return [macros, EditorView.decorations.of(decorate)];
}

const LONGEST_COLOURED = 1000;
