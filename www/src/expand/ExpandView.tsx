import type { JSX } from "preact";
import { diagnostics, session } from "../state/session";
import { Problems } from "../ui/Problems";
import { AlgorithmPane } from "./AlgorithmPane";
import { seek } from "./motion";
import { Narration } from "./Narration";
import { OutputPane } from "./output/OutputPane";
import { Pointers } from "./Pointers";
import { SourcePane } from "./SourcePane";
import { TablePanes } from "./TablePane";
import { Timeline } from "./Timeline";
import { Transport } from "./Transport";
import "./expand.css";
import "./dock.css";

export function ExpandView(): JSX.Element {
  return (
    <div class="panes expand">
      <div class="expand-column expand-source">
        <SourcePane />
        <ExpansionProblems />
      </div>
      <div class="expand-column expand-state">
        <TablePanes of="names" />
        <TablePanes of="arguments" />
        <TablePanes of="variables" />
        <TablePanes of="stack" />
      </div>
      <div class="expand-column expand-definitions">
        <Pointers />
        <TablePanes of="definitions" />
      </div>
      <div class="expand-column">
        <TablePanes of="intermediate" />
        <OutputPane />
        <TablePanes of="symbols" />
      </div>
      <section class="dock" aria-label="Steps">
        <Narration />
        <Transport />
        <Timeline />
      </section>
      <AlgorithmPane />
    </div>
  );
}

function ExpansionProblems(): JSX.Element {
  const current = session.value;
  return (
    <Problems
      problems={diagnostics.value}
      actions={(index) => {
        const step = current?.stepOfDiagnostic(index);
        return (
          step !== undefined && (
            <button type="button" class="link" onClick={() => seek(step)}>
              Go to the step
            </button>
          )
        );
      }}
    />
  );
}
