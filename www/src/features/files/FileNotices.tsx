import { FileText } from "lucide-preact";
import type { JSX } from "preact";
import { opened } from "../../model/session/session";
import { Menu } from "../../ui/Menu";
import { Notice } from "../../ui/Notice";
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
    <div class="notices" aria-live="polite">
      {files
        .filter(({ program }) => isCurrent || !program)
        .map((entry, index) => (
          <FileNotice key={index} entry={entry} />
        ))}
    </div>
  );
}

function FileNotice({ entry }: { entry: OpenedFile }): JSX.Element {
  const { file, refusal, encoding, isMarked, isGuessed } = entry;
  const sample = refusal ? "" : foreignWords(entry.text);
  const items = Object.entries(ENCODINGS).map(([name, detail]) => ({
    label: name,
    detail,
    chosen: name === encoding,
    run: () => void readAgain(entry, name),
  }));
  const reading = (
    <>
      <b>{file.name}</b> was read as{isMarked && ` ${encoding}, as its byte order mark says.`}
    </>
  );
  return (
    <Notice
      label={file.name}
      text={refusal || reading}
      {...(refusal ? { tone: "error" } : { icon: FileText })}
      onDismiss={() => dismiss(entry)}
    >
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
    </Notice>
  );
}

/** The first words that depend on the encoding, which may be far down the file. */
function foreignWords(text: string): string {
  return /[A-Za-z]{0,12}\P{ASCII}.{0,20}/u.exec(text)?.[0].trim() ?? "";
}
