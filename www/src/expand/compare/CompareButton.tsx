import { Columns2 } from "lucide-preact";
import type { ComponentType, JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";

type Opened = { Content: ComponentType<{ onClose: () => void }> };

/** Opens the comparison, which is loaded only then. */
export function CompareButton(): JSX.Element {
  const [opened, setOpened] = useState<Opened>();
  const load = (): Promise<void> =>
    import("./CompareDialog").then(
      ({ CompareDialog }) => setOpened({ Content: CompareDialog }),
      () => setOpened({ Content: NotLoaded }),
    );
  return (
    <>
      <Button
        label="Compare"
        icon={Columns2}
        variant="quiet"
        class="compare-button"
        hint="Compare the output under two algorithms"
        aria-haspopup="dialog"
        onClick={load}
      />
      {opened && <opened.Content onClose={() => setOpened(undefined)} />}
    </>
  );
}

function NotLoaded({ onClose }: { onClose: () => void }): JSX.Element {
  return (
    <Dialog title="Compare algorithms" onClose={onClose}>
      <p>This part could not be loaded. Check the connection and reload; your program is kept.</p>
    </Dialog>
  );
}
