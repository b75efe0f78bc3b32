import { FileText, TriangleAlert, X } from "lucide-preact";
import type { JSX } from "preact";
import { opened } from "../state/session";
import { Button } from "../ui/Button";
import { classes } from "../ui/classes";
import { Menu } from "../ui/Menu";
import { dismiss, type OpenedFile, openedFiles, readAgain } from "./state";

/** By their names in the Encoding Standard. */
const ENCODINGS: Readonly<Record<string, string>> = {
  "UTF-8": "Unicode",
  "UTF-16LE": "Unicode, as Windows saves it",
  "UTF-16BE": "Unicode, high byte first",
  "windows-1252": "Western European",
  Big5: "Traditional Chinese",
  GBK: "Simplified Chinese",
  Shift_JIS: "Japanese",
  "EUC-KR": "Korean",
};

/** How each file was read, or why it was not. They go when another program is opened. */
export function FileNotices(): JSX.Element {
  const files = openedFiles.value;
  const isCurrent = files.some(({ program }) => program?.opening === opened.value);
  return (
    <div class="file-notices" aria-live="polite">
      {files
        .filter(({ program }) => isCurrent || !program)
        .map((entry, index) => (
          <Notice key={index} entry={entry} />
        ))}
    </div>
  );
}

function Notice({ entry }: { entry: OpenedFile }): JSX.Element {
  const { file, refusal, encoding, isMarked, isGuessed } = entry;
  const Icon = refusal ? TriangleAlert : FileText;
  const sample = refusal ? "" : foreignWords(entry.text);
  const items = Object.entries(ENCODINGS).map(([name, detail]) => ({
    label: name,
    detail,
    chosen: name === encoding,
    run: () => void readAgain(entry, name),
  }));
  return (
    <section class={classes("file-notice", refusal !== "" && "refused")} aria-label={file.name}>
      <Icon aria-hidden="true" />
      {refusal ? (
        <p>{refusal}</p>
      ) : (
        <p>
          <b>{file.name}</b> was read as{isMarked && ` ${encoding}, as its byte order mark says.`}
        </p>
      )}
      {encoding && !isMarked && (
        <Menu
          name="Encoding"
          label={isGuessed ? `${encoding} (guessed)` : encoding}
          items={items}
        />
      )}
      {sample && !encoding.startsWith("UTF") && (
        <p class="faint">
          If <span class="code">{sample}</span> looks wrong, choose another encoding.
        </p>
      )}
      <Button label="Dismiss" icon={X} iconOnly variant="quiet" onClick={() => dismiss(entry)} />
    </section>
  );
}

/** The first words that depend on the encoding, which may be far down the file. */
function foreignWords(text: string): string {
  return /[A-Za-z]{0,12}\P{ASCII}.{0,20}/u.exec(text)?.[0].trim() ?? "";
}
