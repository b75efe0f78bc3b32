import type { JSX } from "preact";
import { lastStep, session } from "../../../model/session/session";
import { view } from "../../../model/workspace/workspace";
import { moment } from "../../../stepper/pointing";
import { formatNumber } from "../../../ui/words";
import { Session } from "../../../wasm/macrolab_web.js";
import { assemblyTables } from "../content/assemblyTables";
import { assembly, noObjectProgram, notExpanded, objectText } from "../content/program";
import { Grid, MOST_ROWS } from "./Grid";
import { Paper, Part, SourcePart } from "./Paper";
import { isLines, StepTables, tablesOf } from "./StepTable";

/** What Ctrl+P prints: the step in the Expand view, and the assembly in the others. */
export function ThisView({ title }: { title: string }): JSX.Element {
  const now = notExpanded.value ? undefined : moment.value;
  // The other views may still be waiting for the whole engine.
  const canAssemble = view.value !== "expand" && session.value instanceof Session;
  if (canAssemble && assembly.value) return <Assembly title={title} />;
  const tables = now ? tablesOf(now, ...new Set(now.tables.map(({ role }) => role))) : [];
  return (
    <Paper title={title} kind="Macro expansion">
      <SourcePart />
      {now && (
        <Part
          heading={`Step ${formatNumber(now.step)} of ${formatNumber(lastStep.value)}`}
          lead={now.sentence}
        >
          <div class="paper-tables">
            <StepTables step={now.step} tables={tables.filter((table) => !isLines(table))} />
          </div>
          <StepTables step={now.step} tables={tables.filter(isLines)} />
        </Part>
      )}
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
