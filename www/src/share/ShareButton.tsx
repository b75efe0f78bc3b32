import { Share2 } from "lucide-preact";
import type { ComponentType, JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";

type Opened = { Content: ComponentType<{ onClose: () => void }> };

/** Opens the Share dialog, which is loaded only then. */
export function ShareButton(): JSX.Element {
  const [opened, setOpened] = useState<Opened>();
  const load = (): Promise<void> =>
    import("./ShareDialog").then(
      ({ ShareDialog }) => setOpened({ Content: ShareDialog }),
      () => setOpened({ Content: NotLoaded }),
    );
  return (
    <>
      <Button label="Share" icon={Share2} variant="quiet" aria-haspopup="dialog" onClick={load} />
      {opened && <opened.Content onClose={() => setOpened(undefined)} />}
    </>
  );
}

function NotLoaded({ onClose }: { onClose: () => void }): JSX.Element {
  return (
    <Dialog title="Share" onClose={onClose}>
      <p>This part could not be loaded. Check the connection and reload; your program is kept.</p>
    </Dialog>
  );
}
