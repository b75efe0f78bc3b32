import { Footprints, ListOrdered, ScrollText, Table2 } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { diagnostics } from "../../model/session/session";
import { place } from "../../model/study/place";
import { tall } from "../../platform/screen";
import { AlgorithmPane } from "../../stepper/AlgorithmPane";
import { tablesInSight } from "../../stepper/inSight";
import { TablePanes } from "../../stepper/TablePane";
import type { Table } from "../../wasm/macrolab_web.js";
import { Deck } from "../phone/Deck";
import { ExpansionDock } from "./ExpansionDock";
import { InputSwitch, SharedArray } from "./Figures";
import { OutputPane } from "./output/OutputPane";
import { SourcePane } from "./SourcePane";
import { expansionStepper as stepper } from "./stepping/expansionStepper";
import type { TableRole } from "./stepping/stage";

/** Those that get a table pane, in order. */
const ROLES: readonly TableRole[] = [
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

/** These have places of their own, or only repeat what another table shows. */
const ELSEWHERE: readonly TableRole[] = ["definitions", "output", "memory"];

/** What fills the room that a step leaves. */
const IN_A_CALL: readonly TableRole[] = ["arguments", "variables", "stack", "names"];
const OUTSIDE: readonly TableRole[] = ["names", "arguments", "stack"];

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
        { label: "Algorithm", icon: ListOrdered, panes: <AlgorithmPane stepper={stepper} /> },
      ]}
      dock={<ExpansionDock />}
    />
  );
}

function AtThisStep(): JSX.Element {
  const tables = stepper.tables.shown.value;
  const inCall = (stepper.moment.value?.depth ?? 0) > 0;
  const usual = (inCall ? IN_A_CALL : OUTSIDE).flatMap((role) =>
    tables.filter((table) => table.role === role && (table.rowCount > 0 || !inCall)),
  );
  const room = tall.value && place.value !== "above" ? 2 : 1;
  const shown = tablesInSight(stepper, { room, elsewhere: ELSEWHERE, usual });
  const wanted = ({ id, role }: Table): boolean => role === "definitions" || shown.includes(id);
  return (
    <>
      <div class="deck-band">
        {ROLES.map((role) => (
          <TablePanes stepper={stepper} key={role} of={role} where={wanted} />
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
        <TablePanes stepper={stepper} key={role} of={role} />
      ))}
      <InputSwitch />
      <SharedArray />
    </div>
  );
}
