import { FolderOpen } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { FileButton } from "../../ui/FileButton";
import { openFiles } from "./state";
import "./files.css";

export function OpenButton(): JSX.Element {
  const isDragging = useDroppedFiles();
  return (
    <>
      <FileButton
        label="Open"
        icon={FolderOpen}
        variant="quiet"
        hint="Open a file as a new program, or drop one on the page"
        multiple
        onChoose={openFiles}
      />
      {isDragging && (
        <div class="file-drop">
          <p>Drop to open as a new program</p>
        </div>
      )}
    </>
  );
}

/** Opens files dropped anywhere, and tells whether any are over the page. */
function useDroppedFiles(): boolean {
  // Entering an element comes before leaving the last, so a count tells when the window is left.
  const [depth, setDepth] = useState(0);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const listen = (type: "dragenter" | "dragover" | "dragleave" | "drop"): void => {
      const handle = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        // The browser would leave the page, and the editor would insert the file as UTF-8.
        event.preventDefault();
        event.stopPropagation();
        if (type === "dragenter") setDepth((now) => now + 1);
        if (type === "dragleave") setDepth((now) => Math.max(0, now - 1));
        if (type !== "drop") return;
        setDepth(0);
        void openFiles([...event.dataTransfer.files]);
      };
      window.addEventListener(type, handle, { capture: true, signal: listening.signal });
    };
    for (const type of ["dragenter", "dragover", "dragleave", "drop"] as const) listen(type);
    return () => listening.abort();
  }, []);
  return depth > 0;
}
