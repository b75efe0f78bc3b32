import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { current } from "../../model/programs/saver";
import { opened, step } from "../../model/session/session";
import { type Workspace, workspace } from "../../model/workspace/workspace";
import { Choice } from "../../ui/Choice";
import { Dialog } from "../../ui/Dialog";
import { counted } from "../../ui/words";
import { pageAddress } from "./address";
import { Cautions } from "./Cautions";
import { CopyField } from "./CopyField";
import { exampleFragment } from "./destination";
import { EmbedFields } from "./EmbedFields";
import { LinkError } from "./LinkError";
import { linkTo } from "./link";
import { QrCode } from "./QrCode";
import "./share.css";

/** A note outlives the dialog, so that its author can go and look at the program. */
const draft = signal({ opening: -1, note: "" });

export function ShareDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const opening = opened.value;
  const { note } = draft.value.opening === opening ? draft.value : workspace.value;
  const [short, setShort] = useState(false);
  const [shown, { name }] = [workspace.value, current.value];
  const example = exampleFragment(shown);
  const full = useMemo(() => tryLink(shown, note, name), [shown, note, name]);
  const link = short && example ? pageAddress() + example : full;
  return (
    <Dialog title="Share" class="share" onClose={onClose}>
      <div class="share-link">
        <div class="share-fields">
          {example && (
            <Choice
              label="Kind of link"
              options={[
                { value: false, label: "As it is now" },
                { value: true, label: "Short link to the example" },
              ]}
              value={short}
              onChange={setShort}
            />
          )}
          <p>
            {link === full
              ? `The link holds the program, its settings, breakpoints and input, and opens ${place(shown)}. Nothing is uploaded.`
              : "The link opens this example as the menu does, without your step, settings or note."}
          </p>
          {link === full && (
            <label>
              Note for whoever opens it (optional)
              <textarea
                rows={2}
                value={note}
                onInput={({ currentTarget }) => {
                  draft.value = { opening, note: currentTarget.value };
                }}
              />
            </label>
          )}
          {link instanceof LinkError ? (
            <p class="share-caution">{link.message}</p>
          ) : (
            <>
              <CopyField label="Link" action="Copy link" text={link} />
              <Cautions link={link} />
            </>
          )}
        </div>
        {typeof link === "string" && <QrCode link={link} />}
      </div>
      {typeof link === "string" && (
        <EmbedFields link={link} view={link === full ? shown.view : "expand"} />
      )}
    </Dialog>
  );
}

function tryLink(shown: Workspace, note: string, name: string): string | LinkError {
  try {
    return linkTo({ workspace: shown, note, name });
  } catch (error) {
    if (error instanceof LinkError) return error;
    throw error;
  }
}

function place({ view, executed }: Workspace): string {
  if (view === "expand") return `at step ${step.value}`;
  return view === "run" ? `in Run, after ${counted(executed, "instruction")}` : "in Assemble";
}
