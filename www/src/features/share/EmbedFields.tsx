import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { essentialPanes, PANES } from "../../model/layout/panes";
import { current } from "../../model/programs/saver";
import type { ViewName } from "../../model/workspace/workspace";
import { pageAddress } from "./address";
import { CopyField } from "./CopyField";
import { snippet } from "./snippet";
import "./fields.css";

/** The part of the Share dialog that turns a link, which opens in `view`, into an iframe. */
export function EmbedFields({ link, view }: { link: string; view: ViewName }): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <details class="embed-fields" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Embed in a course page</summary>
      {open && <Fields key={view} link={link} view={view} />}
    </details>
  );
}

function Fields({ link, view }: { link: string; view: ViewName }): JSX.Element {
  const [panes, setPanes] = useState(essentialPanes(view));
  const [readOnly, setReadOnly] = useState(false);
  const fragment = link.slice(link.indexOf("#"));
  const code = snippet({ page: singleFile(), fragment, panes, readOnly, name: current.value.name });
  return (
    <div class="share-fields">
      <fieldset>
        <legend>Panes</legend>
        {PANES[view].map(({ kind, label }) => (
          <label key={kind}>
            <input
              type="checkbox"
              checked={panes.includes(kind)}
              disabled={panes.length === 1 && panes.includes(kind)}
              onChange={({ currentTarget: { checked } }) =>
                setPanes(checked ? [...panes, kind] : panes.filter((other) => other !== kind))
              }
            />
            {label}
          </label>
        ))}
      </fieldset>
      <label>
        <input
          type="checkbox"
          checked={readOnly}
          onChange={({ currentTarget }) => setReadOnly(currentTarget.checked)}
        />
        Read-only: visitors step and run, but cannot edit
      </label>
      <CopyField label="HTML" action="Copy HTML" text={code} />
    </div>
  );
}

/** A sandboxed frame may load the site's other files only from a host that sends CORS headers. */
function singleFile(): string {
  const page = pageAddress();
  return import.meta.env.MODE === "single-file" ? page : new URL("macrolab.html", page).href;
}
