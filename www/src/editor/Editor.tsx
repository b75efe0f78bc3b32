import { isolateHistory } from "@codemirror/commands";
import { Compartment, EditorState, type Extension, Transaction } from "@codemirror/state";
import { EditorView, highlightSpecialChars, tooltips } from "@codemirror/view";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { breakpointGutter, setBreakpoints } from "./breakpoints";
import { showDiagnostics } from "./diagnostics";
import { reportEvents } from "./events";
import { highlighting } from "./highlight";
import { editingKeys } from "./keys";
import { assistOnFirstUse } from "./loadAssist";
import { marks, setLines, setRanges } from "./marks";
import { revealCurrentLine } from "./reveal";
import { TouchKeys } from "./TouchKeys";
import type { EditorProps } from "./types";
import "./editor.css";

/** The source editor. It fills its parent, and shows what its props say. */
export function Editor(props: EditorProps): JSX.Element {
  const { text, label, syntax, readOnly, diagnostics, lines, ranges, breakpoints, selection } =
    props;
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const created = createView(() => latest.current);
    host.current?.prepend(created.dom);
    view.current = created;
    return () => created.destroy();
  }, []);

  const useView = (update: (view: EditorView) => void, inputs: unknown[]): void =>
    useLayoutEffect(() => {
      if (view.current) update(view.current);
    }, inputs);

  useView(
    (view) => view.dispatch({ effects: settings.reconfigure(settingsFor(props)) }),
    [label, syntax, readOnly],
  );
  useView((view) => loadText(view, props), [text]);
  useView((view) => view.dispatch({ effects: setLines.of(lines ?? []) }), [lines, text]);
  useView((view) => view.dispatch({ effects: setRanges.of(ranges ?? []) }), [ranges, text]);
  useView(
    (view) => view.dispatch({ effects: setBreakpoints.of(breakpoints ?? []) }),
    [breakpoints, text],
  );
  useView((view) => view.dispatch(showDiagnostics(view.state, diagnostics ?? [])), [diagnostics]);
  useView((view) => select(view, props), [selection]);

  return (
    <div class="source-editor" ref={host}>
      {!readOnly && <TouchKeys view={view} />}
    </div>
  );
}

const settings = new Compartment();

function createView(props: () => EditorProps): EditorView {
  return new EditorView({
    doc: props().text,
    extensions: [
      settings.of([]),
      EditorState.tabSize.of(8),
      highlightSpecialChars(),
      // Fixed to the window, a long message is not cut off at the edge of a narrow pane.
      tooltips({ position: "fixed" }),
      breakpointGutter((lines) => props().onBreakpoints?.(lines)),
      editingKeys(() => props().onTidy?.()),
      assistOnFirstUse(() => props().syntax),
      marks,
      revealCurrentLine,
      reportEvents(props),
    ],
  });
}

function settingsFor({ label, syntax, readOnly = false }: EditorProps): Extension {
  return [
    syntax ? highlighting(syntax) : [],
    EditorState.readOnly.of(readOnly),
    EditorView.contentAttributes.of({
      "aria-label": label,
      tabindex: "0",
      "aria-description":
        "Control+B sets a breakpoint, and Control+/ makes a comment. Escape, then Tab, leaves the editor.",
      ...(readOnly && { inputmode: "none" }),
    }),
  ];
}

function loadText(view: EditorView, { text, edit, readOnly, onChange }: EditorProps): void {
  if (edit?.text === text && edit.before === view.state.doc.toString()) {
    const annotations = isolateHistory.of("full");
    view.dispatch({ changes: edit.changes, annotations, userEvent: "given" });
    // So that Ctrl+Z takes it back.
    view.focus();
  }
  const insert = view.state.toText(text);
  if (!insert.eq(view.state.doc)) {
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert },
      selection: { anchor: 0 },
      annotations: [isolateHistory.of("full"), Transaction.addToHistory.of(!readOnly)],
      userEvent: "load",
    });
    view.scrollDOM.scrollTo(0, 0);
  }
  // The editor counts a line ending as one unit, so the page must hold the text that way too.
  const changes = [...text.matchAll(/\r\n?/g)].map(({ 0: ending, index }) => ({
    from: index,
    to: index + ending.length,
    insert: "\n",
  }));
  if (changes.length > 0) onChange?.(insert.toString(), changes);
}

function select(view: EditorView, { selection }: EditorProps): void {
  if (!selection || selection.to > view.state.doc.length) return;
  view.dispatch({
    selection: { anchor: selection.to, head: selection.from },
    effects: EditorView.scrollIntoView(selection.from, { y: "center" }),
  });
  view.focus();
}
