import { Footprints, ListOrdered, ScrollText, Table2 } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { diagnostics, session } from "../../model/session/session";
import { place } from "../../model/study/place";
import { tall } from "../../platform/screen";
import { AlgorithmPane } from "../../stepper/AlgorithmPane";
import { tablesInSight } from "../../stepper/inSight";
import { Narration } from "../../stepper/Narration";
import { chosenTables, moment } from "../../stepper/pointing";
import { rowsOf, TablePanes } from "../../stepper/TablePane";
import { Timeline } from "../../stepper/Timeline";
import { Transport } from "../../stepper/Transport";
import type { Role, Table } from "../../wasm/macrolab_web.js";
import { Deck } from "../phone/Deck";
import { InputSwitch, SharedArray } from "./Figures";
import { OutputPane } from "./output/OutputPane";
import { SourcePane } from "./SourcePane";

const ROLES: readonly Role[] = [
  "names",
  "declarations",
  "attributes",
  "definitions",
  "arguments",
  "variables",
  "stack",
  "counter",
  "intermediate",
  "symbols",
];

/** A step writes at a table's end or near its current row, so the rest is not searched. */
const ROWS_SEARCHED = 64;

export function PhoneExpand({ problems }: { problems: ComponentChildren }): JSX.Element {
  return (
    <Deck
      name="expand"
      problems={diagnostics.value}
      source={
        <>
          <SourcePane />
          {problems}
        </>
      }
      pages={[
        { label: "Steps", icon: Footprints, withSource: true, panes: <AtThisStep /> },
        { label: "Tables", icon: Table2, panes: <AllTables /> },
        { label: "Output", icon: ScrollText, panes: <OutputPane /> },
        { label: "Algorithm", icon: ListOrdered, panes: <AlgorithmPane /> },
      ]}
      dock={
        <section class="dock" aria-label="Steps">
          <Narration />
          <Timeline />
          <Transport />
        </section>
      }
    />
  );
}

function AtThisStep(): JSX.Element {
  const now = moment.value;
  const tables = chosenTables.value;
  const before = (now && session.value?.moment(Math.max(0, now.step - 1)).tables) ?? [];
  const inCall = (now?.depth ?? 0) > 0;
  const room = tall.value && place.value !== "above" ? 2 : 1;
  const shown = tablesInSight({ tables, before, hasNewRow, inCall }, room);
  const wanted = ({ id, role }: Table): boolean => role === "definitions" || shown.includes(id);
  return (
    <>
      <div class="deck-band">
        {ROLES.map((role) => (
          <TablePanes key={role} of={role} where={wanted} />
        ))}
        {tables.some((table) => table.role === "switch" && wanted(table)) && <InputSwitch />}
      </div>
      <OutputPane />
    </>
  );
}

function AllTables(): JSX.Element {
  return (
    <div class="deck-list">
      {ROLES.map((role) => (
        <TablePanes key={role} of={role} />
      ))}
      <InputSwitch />
      <SharedArray />
    </div>
  );
}

function hasNewRow(table: Table): boolean {
  const around = (table.currentRow ?? 0) - ROWS_SEARCHED / 2;
  const starts = [around, table.rowCount - ROWS_SEARCHED].map((first) => Math.max(0, first));
  return [...new Set(starts)].some((first) =>
    rowsOf(table, first, ROWS_SEARCHED).some((row) => row.new),
  );
}
