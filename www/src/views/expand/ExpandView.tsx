import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { paneLayout } from "../../model/layout/arrangement";
import { compact } from "../../model/layout/mode";
import { diagnostics, session } from "../../model/session/session";
import { crowded, place } from "../../model/study/place";
import { phone } from "../../platform/screen";
import { AlgorithmPane } from "../../stepper/AlgorithmPane";
import { seek } from "../../stepper/moves";
import { Narration } from "../../stepper/Narration";
import { moment } from "../../stepper/pointing";
import { TablePanes, TableStrip } from "../../stepper/TablePane";
import { Timeline } from "../../stepper/Timeline";
import { Transport } from "../../stepper/Transport";
import { cell, Split } from "../../ui/Split";
import { Problems } from "../source/Problems";
import { InputSwitch, SharedArray } from "./Figures";
import { OutputPane } from "./output/OutputPane";
import { PhoneExpand } from "./PhoneExpand";
import { Pointers } from "./Pointers";
import { SourcePane } from "./SourcePane";
import "./expand.css";
import "../../stepper/dock.css";

const shownBook = computed(() => moment.value?.book);

export function ExpandView(): JSX.Element {
  if (phone.value) return <PhoneExpand problems={<ExpansionProblems />} />;
  return (
    <div class="panes split split-column expand" data-book={shownBook.value}>
      <Split id="panes" label="the panes" direction="row" class="split-group">
        <Split id="left" label="Source" direction="column" class="expand-column expand-source">
          <SourcePane />
          <ExpansionProblems />
        </Split>
        <Tables />
        <Split id="right" label="the output" direction="column" class="expand-column expand-output">
          <TablePanes of="intermediate" />
          <OutputPane />
          <TablePanes of="symbols" />
        </Split>
      </Split>
      <Split id="bottom" label="Steps" direction="row" class="split-group expand-steps">
        <section class="dock" aria-label="Steps" data-state="open" {...cell(paneLayout, "steps")}>
          <Narration />
          <Transport />
          <Timeline />
        </section>
        {!crowded.value && place.value !== "above" && <AlgorithmPane />}
      </Split>
    </div>
  );
}

/** Two columns with arrows between them, or one in a compact view and beside a lesson in a small window. */
function Tables(): JSX.Element {
  const names = (
    <>
      <TablePanes of="names" />
      <TableStrip of={["attributes"]} />
    </>
  );
  const definitions = (
    <>
      <TablePanes of="definitions" />
      <TableStrip of={["declarations"]} />
      <SharedArray />
      <TablePanes of="counter" />
    </>
  );
  const calls = (
    <>
      <InputSwitch />
      {shownBook.value === "dhamdhere" ? (
        <TableStrip of={["arguments", "variables"]} />
      ) : (
        <>
          <TablePanes of="arguments" />
          <TablePanes of="variables" />
        </>
      )}
      <TablePanes of="stack" />
    </>
  );
  if (compact.value || crowded.value) {
    return (
      <Split id="tables" label="the tables" direction="column" class="expand-column expand-tables">
        {names}
        {definitions}
        {calls}
      </Split>
    );
  }
  return (
    <>
      <Split id="state" label="the tables" direction="column" class="expand-column expand-state">
        {names}
        {calls}
      </Split>
      <Split
        id="middle"
        label="the definitions"
        direction="column"
        class="expand-column expand-definitions"
      >
        <Pointers />
        {definitions}
      </Split>
    </>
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
