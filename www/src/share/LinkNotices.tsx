import { MessageSquareText } from "lucide-preact";
import type { JSX } from "preact";
import { Notice } from "../ui/Notice";
import { note, trouble } from "./history";
import "./note.css";

/** What came with the link that was followed: its author's note, and what was wrong with it. */
export function LinkNotices(): JSX.Element {
  const fault = trouble.value;
  return (
    <div class="notices" aria-live="polite">
      {fault && (
        <Notice
          label="Link"
          text={fault.text}
          tone={fault.tone}
          onDismiss={() => {
            trouble.value = undefined;
          }}
        />
      )}
      {note.value && (
        <Notice
          label="Note"
          icon={MessageSquareText}
          text={
            // biome-ignore lint/a11y/noNoninteractiveTabindex: a long note scrolls, also by keyboard
            <span class="link-note" tabIndex={0}>
              <b>From the link's author:</b> <bdi>{note.value}</bdi>
            </span>
          }
          onDismiss={() => {
            note.value = "";
          }}
        />
      )}
    </div>
  );
}
