import { RefreshCw } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { refusal } from "../../model/programs/saver";
import { Notice } from "../../ui/Notice";
import { standing } from "./state";

/** The page never reloads by itself: a lecture may be under way. */
export function UpdateNotice(): JSX.Element {
  const [dismissed, setDismissed] = useState(false);
  // While changes cannot be saved, a reload could lose them.
  const shown = standing.value === "outdated" && !refusal.value && !dismissed;
  return (
    <div class="notices" aria-live="polite">
      {shown && (
        <Notice
          label="Update"
          text="A new version is ready. Your work is kept."
          icon={RefreshCw}
          onDismiss={() => setDismissed(true)}
        >
          <button type="button" class="link" onClick={() => location.reload()}>
            Reload
          </button>
        </Notice>
      )}
    </div>
  );
}
