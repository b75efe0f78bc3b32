import type { JSX } from "preact";
import type { Loaded } from "../../model/machine/machine";
import { goTo } from "../../model/session/session";
import { update } from "../../model/workspace/workspace";
import { Empty } from "../../ui/Empty";
import { Pane } from "../../ui/panes/Pane";
import type { TracebackEntry, TracebackKind } from "../../wasm/macrolab_web.js";
import { Arguments, LineLink } from "./links";
import "./inspect.css";

const KINDS: Record<TracebackKind, string> = {
  here: "at",
  macro: "made by",
  subroutine: "called by",
};

export function TracebackPane({ runner, state }: Loaded): JSX.Element {
  if (state.status === "unrunnable") return <Empty>The calls under way appear here.</Empty>;
  const { entries, cut } = runner.traceback();
  return (
    <Pane title="Traceback">
      <ol class="inspect-list traceback" aria-label="Calls, the innermost first">
        {entries.map((entry) => (
          <Entry {...entry} />
        ))}
      </ol>
      {cut && <Empty>These are the innermost {entries.length}.</Empty>}
    </Pane>
  );
}

function Entry({ kind, text, arguments: given, source, step }: TracebackEntry): JSX.Element {
  const isMacro = kind === "macro";
  return (
    <li>
      <span class="faint">{KINDS[kind]}</span>
      <span class="code">
        <span class={isMacro ? "tone-macro" : "tone-operation"}>{text}</span>
        <Arguments list={given} named />
      </span>
      <LineLink place={source} />
      {step != null && (
        <button
          type="button"
          class="inspect-link"
          aria-label={`Expand: the step that ${isMacro ? "called" : "wrote"} ${text}`}
          title={`Show the step that ${isMacro ? "began this call" : "wrote this statement"}`}
          onClick={() => {
            goTo(step);
            update({ view: "expand" });
          }}
        >
          Expand
        </button>
      )}
    </li>
  );
}
