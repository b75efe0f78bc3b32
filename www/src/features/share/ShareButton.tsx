import { Share2 } from "lucide-preact";
import type { JSX } from "preact";
import { DialogButton } from "../../ui/DialogButton";

export function ShareButton(): JSX.Element {
  return (
    <DialogButton
      label="Share"
      icon={Share2}
      variant="quiet"
      load={async () => (await import("./ShareDialog")).ShareDialog}
    />
  );
}
