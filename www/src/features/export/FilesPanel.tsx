import { signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { session } from "../../model/session/session";
import { objectFiles, source } from "../../model/workspace/workspace";
import { summary } from "../../views/assemble/state";
import {
  assembly,
  fileName,
  incomplete,
  noObjectProgram,
  notAssembled,
  notExpanded,
  objectText,
  runsFilesAlone,
} from "./content/program";
import { Deliver } from "./Deliver";

const withComments = signal(true);

export function FilesPanel(): JSX.Element {
  const hasGaps = assembly.value && summary.value?.failed;
  const noSource =
    runsFilesAlone.value && !source.value.trim() ? "An object file has no source." : undefined;
  return (
    <ul class="export-files">
      <File
        title="Source"
        ending=".asm"
        detail="The program as typed."
        obstacle={noSource}
        text={() => source.value}
      />
      <File
        title="Expanded source"
        ending="-expanded.asm"
        detail={incomplete.value ?? "Every call replaced by its lines."}
        obstacle={noSource ?? notExpanded.value}
        text={() => session.value?.outputText(withComments.value) ?? ""}
      >
        <label>
          <input
            type="checkbox"
            checked={withComments.value}
            onChange={({ currentTarget }) => {
              withComments.value = currentTarget.checked;
            }}
          />
          With comment lines
        </label>
      </File>
      <File
        title="Listing"
        ending=".lst"
        detail={
          hasGaps
            ? "The program has errors, so some lines lack their code."
            : "Each line beside its address and code."
        }
        obstacle={noSource ?? notAssembled.value}
        text={() => assembly.value?.listingText() ?? ""}
      />
      <File
        title="Object program"
        ending=".obj"
        detail={objectDetail()}
        obstacle={noObjectProgram.value}
        text={objectText}
      />
    </ul>
  );
}

function objectDetail(): string {
  if (runsFilesAlone.value) return "The records of the object files, as they were opened.";
  return objectFiles.value.length > 0
    ? "The source's records for the loader, without the object files that are linked to it."
    : "The records for the loader.";
}

interface FileProps {
  title: string;
  ending: string;
  detail: string;
  /** Why there is no such file. */
  obstacle?: string | undefined;
  text: () => string;
  children?: ComponentChildren;
}

function File({ title, ending, detail, obstacle, text, children }: FileProps): JSX.Element {
  const file = fileName(ending);
  return (
    <li>
      <div>
        <strong>{title}</strong> {!obstacle && <code class="faint">{file}</code>}
        <p>{obstacle ?? detail}</p>
        {!obstacle && children}
      </div>
      <Deliver what={title.toLowerCase()} file={file} text={text} disabled={Boolean(obstacle)} />
    </li>
  );
}
