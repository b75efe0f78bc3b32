import { Download, Upload } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { download } from "../../../platform/download";
import { askToPersist, isPersistent } from "../../../platform/persistence";
import { Button } from "../../../ui/Button";
import { FileButton } from "../../../ui/FileButton";
import { makeBackup, restoreBackup } from "./backup";

export function BackupPanel(): JSX.Element {
  const [report, setReport] = useState<readonly string[]>([]);
  const [persistent, setPersistent] = useState(false);
  useEffect(() => void isPersistent().then(setPersistent), []);
  const restore = async (file: File): Promise<void> => {
    setReport([`Reading ${file.name}…`]);
    setReport(await restoreBackup(file.name, await file.text().catch(() => "")));
    setPersistent(await askToPersist());
  };
  return (
    <>
      <p>
        Your work is kept in this browser only.{" "}
        {persistent
          ? "It has agreed to keep it, but clearing its site data still erases all of it."
          : "A browser may erase it to make room, and Safari can after seven days without a visit."}
      </p>
      <p>
        A backup is one file of all your programs and your progress in the lessons, without earlier
        versions. Restoring one adds to what is here, and overwrites nothing.
      </p>
      <div class="toolbar">
        <Button
          label="Download a backup"
          icon={Download}
          variant="primary"
          onClick={async () => download(`macrolab-backup-${today()}.json`, await makeBackup())}
        />
        <FileButton
          label="Restore a backup"
          icon={Upload}
          accept=".json"
          onChoose={([file]) => file && restore(file)}
        />
      </div>
      <div role="status" aria-label="Restoring">
        {report.map((sentence) => (
          <p key={sentence}>{sentence}</p>
        ))}
      </div>
    </>
  );
}

/** In the user's own time zone, and so that files sort by it. */
function today(): string {
  const now = new Date();
  const parts = [now.getFullYear(), now.getMonth() + 1, now.getDate()];
  return parts.map((part) => `${part}`.padStart(2, "0")).join("-");
}
