import { CircleX, Info, type LucideIcon, TriangleAlert } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { applyChanges } from "../../model/document/commands";
import { showInSource } from "../../model/document/reveal";
import { readOnly } from "../../platform/options";
import { Pane } from "../../ui/panes/Pane";
import { counted } from "../../ui/words";
import type {
  Diagnostic,
  Diagnostics,
  Fix,
  Severity,
  SourceRange,
} from "../../wasm/macrolab_web.js";
import { foldRepeats } from "./callChain";
import "./problems.css";

interface ProblemsProps {
  problems: Diagnostics;
  /** Buttons to show beside the fixes of the problem at this index of the list. */
  actions?: (index: number) => ComponentChildren;
}

/** A pane of diagnostics, errors first. It is absent while there are none. */
export function Problems({ problems, actions }: ProblemsProps): JSX.Element | null {
  const { list, dropped } = problems;
  if (list.length === 0) return null;
  const groups = SEVERITIES.map((severity) => ({
    severity,
    entries: [...list.entries()].filter(([, problem]) => problem.severity === severity),
  })).filter(({ entries }) => entries.length > 0);
  const summary = groups.map(({ severity, entries }) => counted(entries.length, severity));
  return (
    <Pane
      title="Problems"
      id="problems"
      class="problems"
      note={<span role="status">{summary.join(", ")}</span>}
    >
      <ul>
        {groups
          .flatMap(({ entries }) => entries)
          .map(([index, problem]) => (
            <DiagnosticItem key={index} problem={problem}>
              {actions?.(index)}
            </DiagnosticItem>
          ))}
      </ul>
      {dropped > 0 && <p class="empty">Not listed: {counted(dropped, "more problem")}.</p>}
    </Pane>
  );
}

const SEVERITIES: readonly Severity[] = ["error", "warning", "note"];
const ICONS: Record<Severity, LucideIcon> = { error: CircleX, warning: TriangleAlert, note: Info };

function DiagnosticItem(props: { problem: Diagnostic; children: ComponentChildren }): JSX.Element {
  const { severity, range, message, hint, calls, fixes, repeats } = props.problem;
  const Icon = ICONS[severity];
  return (
    <li class={`problem ${severity}`}>
      <Icon role="img" aria-label={severity} />
      <p>
        <LineLink range={range} word="Line" /> {message}
        {repeats > 0 && <span class="faint"> ({counted(repeats + 1, "time")})</span>}
      </p>
      {hint && <p class="problem-hint">{hint}</p>}
      {foldRepeats(calls).map((call, index) => (
        <p key={index} class="faint">
          in the call of <code>{call.name}</code> on <LineLink range={call.range} word="line" />
          {call.folded > 0 && `, within ${counted(call.folded, "more call")}`}
        </p>
      ))}
      <p class="problem-actions">
        {!readOnly &&
          fixes.map((fix) => (
            <button key={fix.title} type="button" class="link" onClick={() => apply(fix)}>
              {fix.title}
            </button>
          ))}
        {props.children}
      </p>
    </li>
  );
}

function LineLink({ range, word }: { range: SourceRange; word: string }): JSX.Element {
  return (
    <button type="button" class="link" onClick={() => showInSource(range.from)}>
      {word} {range.line}
    </button>
  );
}

function apply({ range: { from, to }, replacement }: Fix): void {
  applyChanges([{ from, to, insert: replacement }]);
}
