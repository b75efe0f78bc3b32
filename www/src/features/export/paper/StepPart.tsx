import type { JSX } from "preact";
import { isListing } from "../../../stepper/stage";
import type { Stepper } from "../../../stepper/stepper";
import { formatNumber } from "../../../ui/words";
import { Part } from "./Paper";
import { ofRoles, StepTables } from "./StepTable";

/** The step that a stepper is at: its sentence, its short tables side by side, and its listings. */
export function StepPart({ stepper }: { stepper: Stepper }): JSX.Element | null {
  const now = stepper.moment.value;
  if (!now) return null;
  const shown = stepper.tables.shown.value;
  const tables = ofRoles(shown, ...new Set(shown.map(({ role }) => role)));
  const listings = tables.filter((table) => isListing(stepper.stage, table));
  const short = tables.filter((table) => !listings.includes(table));
  return (
    <Part
      heading={`Step ${formatNumber(now.step)} of ${formatNumber(stepper.lastStep.value)}`}
      lead={now.sentence}
    >
      <div class="paper-tables">
        <StepTables stepper={stepper} step={now.step} tables={short} />
      </div>
      <StepTables stepper={stepper} step={now.step} tables={listings} />
    </Part>
  );
}
