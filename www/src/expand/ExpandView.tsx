import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { PhoneExpand } from "../phone/PhoneExpand";
import { phone } from "../phone/screen";
import { diagnostics, session } from "../state/session";
import { Problems } from "../ui/Problems";
import { AlgorithmPane } from "./AlgorithmPane";
import { InputSwitch, SharedArray } from "./Figures";
import { seek } from "./motion";
import { Narration } from "./Narration";
import { OutputPane } from "./output/OutputPane";
import { Pointers } from "./Pointers";
import { SourcePane } from "./SourcePane";
import { moment } from "./state";
import { TablePanes, TableStrip } from "./TablePane";
import { Timeline } from "./Timeline";
import { Transport } from "./Transport";
import "./expand.css";
import "./dock.css";

const shownBook = computed(() => moment.value?.book);

export function ExpandView(): JSX.Element {
  if (phone.value) return <PhoneExpand problems={<ExpansionProblems />} />;
  const book = shownBook.value;
  return (
    <div class="panes expand" data-book={book}>
      <div class="expand-column expand-source">
        <SourcePane />
        <ExpansionProblems />
      </div>
      <div class="expand-column expand-state">
        <TablePanes of="names" />
        <TableStrip of={["attributes"]} />
        <InputSwitch />
        {book === "dhamdhere" ? (
          <TableStrip of={["arguments", "variables"]} />
        ) : (
          <>
            <TablePanes of="arguments" />
            <TablePanes of="variables" />
          </>
        )}
        <TablePanes of="stack" />
      </div>
      <div class="expand-column expand-definitions">
        <Pointers />
        <TablePanes of="definitions" />
        <TableStrip of={["declarations"]} />
        <SharedArray />
        <TablePanes of="counter" />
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
