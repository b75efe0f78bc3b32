import { Download } from "lucide-preact";
import type { JSX } from "preact";
import { DialogButton } from "../../ui/DialogButton";

export function ExportButton(): JSX.Element {
  return (
    <DialogButton
      label="Export"
      icon={Download}
      variant="quiet"
      hint="Export files, tables and handouts"
      load={async () => (await import("./ExportDialog")).ExportDialog}
    />
  );
}
