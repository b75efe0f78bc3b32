import type { JSX } from "preact";
import { view } from "../../../model/workspace/workspace";
import { expansionStepper } from "../../../views/expand/stepping/expansionStepper";
import { assemblyTables } from "../content/assemblyTables";
import { assembly, noObjectProgram, notExpanded, objectText } from "../content/program";
import { Grid, MOST_ROWS } from "./Grid";
import { Paper, SourcePart } from "./Paper";
import { StepPart } from "./StepPart";

/** What Ctrl+P prints: the step in the Expand view, and the assembly in the others. */
export function ThisView({ title }: { title: string }): JSX.Element {
  if (view.value !== "expand" && assembly.value) return <Assembly title={title} />;
  return (
    <Paper title={title} kind="Macro expansion">
      <SourcePart />
      {!notExpanded.value && <StepPart stepper={expansionStepper} />}
    </Paper>
  );
}

function Assembly({ title }: { title: string }): JSX.Element {
  const grids = assemblyTables().map(({ id, title: caption, columns, rowCount, rows }) => (
    <Grid
      key={id}
      caption={caption}
      columns={columns}
      rows={rows(MOST_ROWS)}
      rowCount={rowCount}
      look={id === "listing" ? "wide" : undefined}
    />
  ));
  const records = noObjectProgram.value ? [] : objectText().trimEnd().split("\n");
  return (
    <Paper title={title} kind="Assembly">
      {grids[0]}
      <div class="paper-tables">{grids.slice(1)}</div>
      {records.length > 0 ? (
        <Grid
          caption="Object program"
          columns={["Line", "Record"]}
          rows={records.slice(0, MOST_ROWS).map((record, index) => [index + 1, record])}
          rowCount={records.length}
          look="lines"
        />
      ) : (
        <p class="paper-caveat">{noObjectProgram.value}</p>
      )}
    </Paper>
  );
}
