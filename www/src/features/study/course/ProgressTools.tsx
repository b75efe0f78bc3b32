import { Download, Upload } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { download } from "../../../platform/download";
import { Button } from "../../../ui/Button";
import { FileButton } from "../../../ui/FileButton";
import { mergeProgress, notSaving, progressAsText } from "./progress";

const LARGEST_FILE = 8 * 2 ** 20;

const REFUSALS = {
  full: "the browser's storage is full",
  blocked: "the browser blocks its storage",
  newer: "a newer MacroLab wrote what is stored. Reload to get it",
  damaged: "what is stored cannot be read, and is left as it is",
};

export function ProgressTools(): JSX.Element {
  const [outcome, setOutcome] = useState("");
  return (
    <>
      <h3>Your progress</h3>
      <p>It is kept in this browser. A file takes it to another.</p>
      <NotSaving />
      <div class="toolbar">
        <Button
          label="Export progress"
          icon={Download}
          onClick={() => download("macrolab-progress.json", progressAsText())}
        />
        <FileButton
          label="Import progress"
          icon={Upload}
          accept=".json"
          onChoose={async ([file]) => file && setOutcome(await take(file))}
        />
      </div>
      <p role="status">{outcome}</p>
    </>
  );
}

export function NotSaving(): JSX.Element | null {
  if (!notSaving.value) return null;
  return (
    <p class="study-trouble">
      Your progress is not being saved: {REFUSALS[notSaving.value]}. Export it under All lessons
      before you leave.
    </p>
  );
}

async function take(file: File): Promise<string> {
  const text = await file
    .slice(0, LARGEST_FILE)
    .text()
    .catch(() => "");
  const outcome = mergeProgress(text);
  if ("report" in outcome) return outcome.report;
  return outcome.fault === "newer"
    ? `${file.name} is from a newer MacroLab. Reload to get the latest.`
    : `${file.name} is not a progress file, or is damaged. Nothing was changed: export it again.`;
}
