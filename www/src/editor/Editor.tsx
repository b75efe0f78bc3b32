import { isolateHistory } from "@codemirror/commands";
import { Compartment, EditorState, type Extension, Transaction } from "@codemirror/state";
import { EditorView, highlightSpecialChars, tooltips } from "@codemirror/view";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { breakpointGutter, setBreakpoints } from "./breakpoints";
import { showDiagnostics } from "./diagnostics";
import { reportEvents } from "./events";
import { highlighting, setSyntax } from "./highlight";
import { editingKeys } from "./keys";
import { assistOnFirstUse } from "./loadAssist";
import { marks, setLines, setRanges } from "./marks";
import { revealCurrentLine } from "./reveal";
import { TouchKeys } from "./TouchKeys";
import type { EditorProps } from "./types";
import "./editor.css";

/** The source editor. It fills its parent, and shows what its props say. */
export function Editor(props: EditorProps): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const shown = useRef<Partial<EditorProps>>({});
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const created = createView(() => latest.current);
    host.current?.prepend(created.dom);
    view.current = created;
    return () => created.destroy();
  }, []);

  useLayoutEffect(() => {
    if (view.current) show(view.current, props, shown.current);
    shown.current = props;
  });

  return (
    <div class="source-editor" ref={host}>
      {!props.readOnly && <TouchKeys view={view} />}
    </div>
  );
}

const settings = new Compartment();

/** Sends what has changed as one transaction, since each may lay the page out. */
function show(view: EditorView, props: EditorProps, old: Partial<EditorProps>): void {
  const changed = (...names: (keyof EditorProps)[]): boolean =>
    names.some((name) => props[name] !== old[name]);
  if (changed("text")) loadText(view, props);
  const { syntax, lines = [], ranges = [], breakpoints = [], diagnostics = [] } = props;
  const effects = [
    changed("label", "readOnly") && settings.reconfigure(settingsFor(props)),
    changed("syntax") && setSyntax.of(syntax),
    changed("lines", "text") && setLines.of(lines),
    changed("ranges", "text") && setRanges.of(ranges),
    changed("breakpoints", "text") && setBreakpoints.of(breakpoints),
  ].filter((effect) => effect !== false);
  const hasProblems = diagnostics.length > 0 || Boolean(old.diagnostics?.length);
  if (changed("diagnostics") && hasProblems) {
    view.dispatch({ effects }, showDiagnostics(view.state, diagnostics));
  } else if (effects.length > 0) {
    view.dispatch({ effects });
  }
  if (changed("selection")) select(view, props);
}

function createView(props: () => EditorProps): EditorView {
  return new EditorView({
    doc: props().text,
    extensions: [
      settings.of(settingsFor(props())),
      EditorState.tabSize.of(8),
      highlightSpecialChars(),
      // Fixed to the window, a long message is not cut off at the edge of a narrow pane.
      tooltips({ position: "fixed" }),
      breakpointGutter((lines) => props().onBreakpoints?.(lines)),
      editingKeys(() => props().onTidy?.()),
      assistOnFirstUse(() => props().syntax),
      highlighting,
      marks,
      revealCurrentLine,
      reportEvents(props),
    ],
  });
}

function settingsFor({ label, readOnly = false }: EditorProps): Extension {
  return [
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
