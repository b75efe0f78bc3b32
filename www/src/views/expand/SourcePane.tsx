import type { ComponentType, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { source } from "../../model/workspace/workspace";
import { Lazy } from "../../ui/Lazy";
import { Pane } from "../../ui/panes/Pane";
import { VirtualTable } from "../../ui/table/VirtualTable";
import { SourceNote, SourceTools } from "../source/SourceTools";
import { expansionStepper } from "./stepping/expansionStepper";

export function SourcePane(): JSX.Element {
  return (
    <Pane
      title="Source"
      kind="source"
      note={<SourceNote usual="type or paste here" />}
      actions={<SourceTools />}
    >
      <Lazy label="The editor" load={loadEditor} meanwhile={<PlainSource />} />
    </Pane>
  );
}

/** The editor is a fifth of the page's weight, and the first step need not wait for it. */
async function loadEditor(): Promise<ComponentType> {
  return (await import("./SourceEditor")).SourceEditor;
}

function PlainSource(): JSX.Element {
  const lines = useMemo(() => source.value.split("\n"), [source.value]);
  const current = (expansionStepper.moment.value?.sourceLine ?? 0) - 1;
  return (
    <VirtualTable
      label="The program, until the editor loads"
      count={lines.length}
      rows={(first, count) => lines.slice(first, first + count)}
      columns={[
        { title: "Line", class: "number", cell: (_, index) => index + 1 },
        { title: "Statement", cell: (line) => line },
      ]}
      hideHeading
      reveal={current}
      rowClass={(_, index) => index === current && "current"}
    />
  );
}
