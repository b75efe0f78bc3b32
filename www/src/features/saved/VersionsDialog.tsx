import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { sameText } from "../../model/programs/changes";
import type { Program } from "../../model/programs/format";
import { openCopy, restoreVersion } from "../../model/programs/programs";
import { current } from "../../model/programs/saver";
import { MOST_VERSIONS, versionsOf } from "../../model/programs/versions";
import { workspace } from "../../model/workspace/workspace";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { counted } from "../../ui/words";
import { lineCount, when } from "./describe";

/** Drawing more of a huge source would freeze the page. */
const MOST_SHOWN = 50_000;

export function VersionsDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const [{ id, name }] = useState(current.peek());
  const [versions, setVersions] = useState<Program[] | "blocked">();
  useEffect(() => {
    versionsOf(id).then(
      (all) => setVersions(all.filter(isDistinct)),
      () => setVersions("blocked"),
    );
  }, [id]);
  return (
    <Dialog title="Earlier versions" class="versions" onClose={onClose}>
      <p class="faint">
        A version is kept before each large deletion, and every five minutes while you edit. Up to{" "}
        {MOST_VERSIONS} of the latest stay.
      </p>
      {versions === "blocked" && <p>This browser does not let the page keep earlier versions.</p>}
      {Array.isArray(versions) &&
        (versions.length === 0 ? (
          <p>“{name}” has no earlier version that differs from its present text.</p>
        ) : (
          <Chooser name={name} versions={versions} onClose={onClose} />
        ))}
    </Dialog>
  );
}

function isDistinct(version: Program, index: number, all: Program[]): boolean {
  const later = [workspace.peek(), ...all.slice(0, index).map((each) => each.workspace)];
  return !later.some((other) => sameText(other, version.workspace));
}

function Chooser(props: { name: string; versions: Program[]; onClose: () => void }): JSX.Element {
  const { name, versions, onClose } = props;
  const [index, setIndex] = useState(0);
  const chosen = versions[index];
  const source = chosen?.workspace.source ?? "";
  const act = (use: (version: Program) => unknown) => (): void => {
    if (chosen) use(chosen);
    onClose();
  };
  return (
    <>
      <div class="versions-choice">
        <fieldset aria-label="Versions">
          {versions.map((version, at) => (
            <label key={at}>
              <input
                type="radio"
                name="version"
                checked={at === index}
                onChange={() => setIndex(at)}
              />
              <span>
                {when(version.changed)} <span class="faint">· {sizeOf(version)}</span>
              </span>
            </label>
          ))}
        </fieldset>
        <textarea
          class="code"
          aria-label="Text of this version"
          readOnly
          wrap="off"
          value={source.slice(0, MOST_SHOWN)}
        />
      </div>
      <div class="toolbar">
        <Button label="Restore" variant="primary" onClick={act(restoreVersion)} />
        <Button label="Open a copy" onClick={act((version) => openCopy(name, version.workspace))} />
        <p class="faint">
          {source.length > MOST_SHOWN && "Only its start is shown. "}Restoring keeps the present
          text as a version.
        </p>
      </div>
    </>
  );
}

function sizeOf({ workspace: { source, objectFiles } }: Program): string {
  const files = objectFiles.length > 0 ? `, ${counted(objectFiles.length, "object file")}` : "";
  return counted(lineCount(source), "line") + files;
}
