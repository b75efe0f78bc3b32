import { Columns2 } from "lucide-preact";
import type { JSX } from "preact";
import { DialogButton } from "../../../ui/DialogButton";

export function CompareButton(): JSX.Element {
  return (
    <DialogButton
      label="Compare"
      icon={Columns2}
      variant="quiet"
      class="compare-button"
      hint="Compare the output under two algorithms"
      load={async () => (await import("./CompareDialog")).CompareDialog}
    />
  );
}
