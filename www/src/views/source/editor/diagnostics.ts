import { isolateHistory } from "@codemirror/commands";
import { type Action, type Diagnostic, setDiagnostics } from "@codemirror/lint";
import type { EditorState, TransactionSpec } from "@codemirror/state";
import type { EditorDiagnostic } from "./types";

export function showDiagnostics(
  state: EditorState,
  diagnostics: readonly EditorDiagnostic[],
): TransactionSpec {
  const clamp = (offset: number): number => Math.min(offset, state.doc.length);
  const converted = diagnostics.map(
    (diagnostic): Diagnostic => ({
      from: clamp(diagnostic.from),
      to: clamp(diagnostic.to),
      severity: diagnostic.severity === "note" ? "info" : diagnostic.severity,
      message: diagnostic.message,
      renderMessage: () => render(diagnostic),
      actions: state.readOnly ? [] : actions(diagnostic),
    }),
  );
  return setDiagnostics(state, converted);
}

function render({ message, hint, calls = [] }: EditorDiagnostic): Node {
  const parts = document.createDocumentFragment();
  const add = (className: string, textContent: string): void =>
    parts.append(Object.assign(document.createElement("div"), { className, textContent }));
  add("cm-problem-message", message);
  if (hint) add("cm-problem-hint", hint);
  for (const { name, line, folded } of calls) {
    add("cm-problem-call", `in ${name}, called on line ${line}`);
    if (folded) add("cm-problem-call", `… ${folded} more ${folded === 1 ? "call" : "calls"}`);
  }
  return parts;
}

function actions({ fixes = [], from }: EditorDiagnostic): Action[] {
  return fixes.map((fix) => ({
    name: fix.title,
    apply(view, movedFrom): void {
      // Edits since the diagnostic was made have moved it, and its fix with it.
      const shift = movedFrom - from;
      const changes = { from: fix.from + shift, to: fix.to + shift, insert: fix.insert };
      view.dispatch({ changes, annotations: isolateHistory.of("full"), userEvent: "input.fix" });
      view.focus();
    },
  }));
}
