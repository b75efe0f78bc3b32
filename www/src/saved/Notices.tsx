import { Info, TriangleAlert, X } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { duplicate, openProgram, restoreProgram } from "../state/programs";
import { source } from "../state/workspace";
import { Button } from "../ui/Button";
import { download } from "../ui/download";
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
    <div class="saving-notices" role="status" aria-label="Saving">
      {refused && (
        <Notice text={REFUSALS[refused]} warning>
          <Action
            label="Download this program"
            run={() => download(`${current.peek().name}.asm`, source.peek())}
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
          warning
          onDismiss={() => setUnreadableSeen(true)}
        >
          <Action label="See why" run={showAll} />
        </Notice>
      )}
    </div>
  );
}

interface NoticeProps {
  text: string;
  warning?: boolean;
  onDismiss?: () => void;
  children?: ComponentChildren;
}

function Notice({ text, warning, onDismiss, children }: NoticeProps): JSX.Element {
  const Icon = warning ? TriangleAlert : Info;
  return (
    <p class={warning ? "saving-warning" : undefined}>
      <Icon aria-hidden="true" />
      <span>{text}</span>
      {children}
      {onDismiss && (
        <Button label="Dismiss" icon={X} iconOnly variant="quiet" onClick={onDismiss} />
      )}
    </p>
  );
}

function Action({ label, run }: { label: string; run: () => void }): JSX.Element {
  return (
    <button type="button" class="link" onClick={run}>
      {label}
    </button>
  );
}
