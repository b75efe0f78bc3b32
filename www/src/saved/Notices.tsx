import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { duplicate, openProgram, restoreProgram } from "../state/programs";
import { source } from "../state/workspace";
import { download } from "../ui/download";
import { Notice } from "../ui/Notice";
import { isProgram } from "./format";
import { current, news, overtakenBy, refusal } from "./saver";
import { shelf } from "./shelf";

const REFUSALS = {
  full: "Not saving: this browser's storage is full. Your changes last only as long as this tab.",
  blocked: "Not saving: this browser blocks storage. Your changes last only as long as this page.",
};

/** Lines under the header, there only while something needs saying. */
export function Notices({ showAll }: { showAll: () => void }): JSX.Element {
  const [unreadableSeen, setUnreadableSeen] = useState(false);
  const unreadable = [...shelf.value.values()].filter((record) => !isProgram(record)).length;
  const [refused, later, told] = [refusal.value, overtakenBy.value, news.value];
  const forget = (): void => {
    news.value = undefined;
  };
  return (
    <div class="notices" role="status" aria-label="Saving">
      {refused && (
        <Notice text={REFUSALS[refused]} tone="warning">
          <Action
            label="Download this program"
            run={() => download(`${current.peek().name.replace(/\.asm$/i, "")}.asm`, source.peek())}
          />
          {refused === "full" && <Action label="Make room" run={showAll} />}
        </Notice>
      )}
      {later && (
        <Notice text={`“${later.name}” was changed in another tab. A change here makes a copy.`}>
          <Action label="Show that version" run={() => openProgram(later.id)} />
          <Action label="Keep this as a copy" run={duplicate} />
        </Notice>
      )}
      {told?.kind === "copied" && (
        <Notice
          text={`Another tab changed this program too, so your version is now “${told.program.name}”.`}
          onDismiss={forget}
        />
      )}
      {told?.kind === "deleted" && (
        <Notice text={`“${told.program.name}” was deleted.`} onDismiss={forget}>
          <Action
            label="Restore it"
            run={() => {
              restoreProgram(told.program.id);
              openProgram(told.program.id);
            }}
          />
        </Notice>
      )}
      {unreadable > 0 && !unreadableSeen && (
        <Notice
          text={`${unreadable === 1 ? "A saved program" : `${unreadable} saved programs`} could not be read. Nothing has been changed or removed.`}
          tone="warning"
          onDismiss={() => setUnreadableSeen(true)}
        >
          <Action label="See why" run={showAll} />
        </Notice>
      )}
    </div>
  );
}

function Action({ label, run }: { label: string; run: () => void }): JSX.Element {
  return (
    <button type="button" class="link" onClick={run}>
      {label}
    </button>
  );
}
