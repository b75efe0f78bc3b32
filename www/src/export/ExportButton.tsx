import { Download } from "lucide-preact";
import type { ComponentType, JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";

type Opened = { Content: ComponentType<{ onClose: () => void }> };

/** Opens the exports, which are loaded only then. */
export function ExportButton(): JSX.Element {
  const [opened, setOpened] = useState<Opened>();
  const load = (): Promise<void> =>
    import("./ExportDialog").then(
      ({ ExportDialog }) => setOpened({ Content: ExportDialog }),
      () => setOpened({ Content: NotLoaded }),
    );
  return (
    <>
      <Button
        label="Export"
        icon={Download}
        variant="quiet"
        hint="Export files, tables and handouts"
        aria-haspopup="dialog"
        onClick={load}
      />
      {opened && <opened.Content onClose={() => setOpened(undefined)} />}
    </>
  );
}

function NotLoaded({ onClose }: { onClose: () => void }): JSX.Element {
  return (
    <Dialog title="Export" onClose={onClose}>
      <p>This part could not be loaded. Check the connection and reload; your program is kept.</p>
    </Dialog>
  );
}
