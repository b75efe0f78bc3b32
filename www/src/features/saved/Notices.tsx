import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { isProgram } from "../../model/programs/format";
import {
  bringBackOpen,
  duplicate,
  openProgram,
  restoreProgram,
} from "../../model/programs/programs";
import { notSavedElsewhere, notSaving } from "../../model/programs/refusalWords";
import { current, find, news, overtakenBy, refused, removal } from "../../model/programs/saver";
import { shelf } from "../../model/programs/shelf";
import { workspace } from "../../model/workspace/workspace";
import { Notice } from "../../ui/Notice";
import { downloadProgram } from "./downloadProgram";

interface NoticesProps {
  showAll: () => void;
}

const REMOVALS = {
  deleted: ["was deleted in another tab. A change here restores it.", "Restore it"],
  erased: [
    "is no longer in this browser's storage. A change here saves it again.",
    "Save it again",
  ],
} as const;

/** Lines under the header, there only while something needs saying. */
export function Notices({ showAll }: NoticesProps): JSX.Element {
  return (
    <div class="notices" role="status" aria-label="Saving">
      <Refusals showAll={showAll} />
      <OtherTab />
      <News />
      <Unreadables showAll={showAll} />
    </div>
  );
}

function Refusals({ showAll }: NoticesProps): JSX.Element {
  const { id, name } = current.value;
  const open = refused.value.find(({ program }) => program.id === id);
  const others = refused.value.filter((each) => each !== open && !each.program.deleted);
  return (
    <>
      {open && (
        <Notice text={notSaving(open)} tone="warning">
          <Action
            label="Download this program"
            run={() => downloadProgram({ name, workspace: workspace.peek() })}
          />
          {open.why === "full" && <Action label="Make room" run={showAll} />}
        </Notice>
      )}
      {others.length > 0 && (
        <Notice text={notSavedElsewhere(others)} tone="warning">
          <Action label="Show all programs" run={showAll} />
        </Notice>
      )}
    </>
  );
}

function OtherTab(): JSX.Element | null {
  const later = overtakenBy.value;
  if (removal.value) {
    const [what, remedy] = REMOVALS[removal.value];
    // Restoring would bring back the other tab's later text, not the one on show.
    return later ? (
      <Notice text={`“${later.name}” was changed and deleted in another tab.`}>
        <Action label="Keep this as a copy" run={duplicate} />
      </Notice>
    ) : (
      <Notice text={`“${current.value.name}” ${what}`}>
        <Action label={remedy} run={bringBackOpen} />
      </Notice>
    );
  }
  if (!later) return null;
  return (
    <Notice text={`“${later.name}” was changed in another tab. A change here makes a copy.`}>
      <Action label="Show that version" run={() => openProgram(later.id)} />
      <Action label="Keep this as a copy" run={duplicate} />
    </Notice>
  );
}

function News(): JSX.Element | null {
  if (!news.value) return null;
  const { id, name } = news.value.program;
  const forget = (): void => {
    news.value = undefined;
  };
  if (news.value.kind === "copied") {
    const text = `Another tab changed this program too, so your version is now “${name}”.`;
    return <Notice text={text} onDismiss={forget} />;
  }
  // Another tab may have restored or erased it.
  if (!find(id)?.deleted) return null;
  return (
    <Notice text={`“${name}” was deleted.`} onDismiss={forget}>
      <Action
        label="Restore it"
        run={() => {
          restoreProgram(id);
          openProgram(id);
        }}
      />
    </Notice>
  );
}

function Unreadables({ showAll }: NoticesProps): JSX.Element | null {
  const [seen, setSeen] = useState(false);
  const records = [...shelf.value.values()];
  const count = records.filter((each) => !isProgram(each) && each.fault !== "loading").length;
  if (count === 0 || seen) return null;
  return (
    <Notice
      text={`${count === 1 ? "A saved program" : `${count} saved programs`} could not be read. Nothing has been changed or removed.`}
      tone="warning"
      onDismiss={() => setSeen(true)}
    >
      <Action label="See why" run={showAll} />
    </Notice>
  );
}

function Action({ label, run }: { label: string; run: () => void }): JSX.Element {
  return (
    <button type="button" class="link" onClick={run}>
      {label}
    </button>
  );
}
