import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Pane } from "../ui/Pane";
import { VirtualTable } from "../ui/VirtualTable";
import { moment, styled } from "./pointing";

/** The pseudo-code of the procedure at work. */
export function AlgorithmPane(): JSX.Element {
  const current = styled.value;
  const procedures = useMemo(() => current.session?.algorithm().procedures ?? [], [current]);
  const procedure = procedures[moment.value?.procedure ?? 0];
  const lines = procedure?.lines ?? [];
  const lit = moment.value?.codeLine;
  return (
    <Pane
      title="Algorithm"
      kind="algorithm"
      class="algorithm"
      note={<code>{procedure?.name}</code>}
    >
      <VirtualTable
        label={`Pseudo-code of ${procedure?.name}`}
        count={lines.length}
        rows={(first, count) => lines.slice(first, first + count)}
        columns={[{ title: "Line", cell: (line) => line }]}
        pure
        hideHeading
        reveal={lit}
        revealKey={procedure}
        rowClass={(_, index) => index === lit && "current"}
      />
    </Pane>
  );
}
