import type { ComponentProps, ComponentType, JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "./Button";
import { Dialog } from "./Dialog";

type Content = ComponentType<{ onClose: () => void }>;

/** Opens a dialog, whose code is fetched only then. */
export function DialogButton({
  load,
  ...button
}: ComponentProps<typeof Button> & { load: () => Promise<Content> }): JSX.Element {
  const [opened, setOpened] = useState<{ Content: Content }>();
  const NotLoaded: Content = ({ onClose }) => (
    <Dialog title={button.label} onClose={onClose}>
      <p>This part could not be loaded. Check the connection and reload; your program is kept.</p>
    </Dialog>
  );
  const open = async (): Promise<void> =>
    setOpened({ Content: await load().catch(() => NotLoaded) });
  return (
    <>
      <Button {...button} aria-haspopup="dialog" onClick={open} />
      {opened && <opened.Content onClose={() => setOpened(undefined)} />}
    </>
  );
}
