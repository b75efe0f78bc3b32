import { keysOf } from "../stepper/commands";
import { keyGroups, type ListedKeys } from "../ui/keys";
import { expansionStepper } from "../views/expand/stepping/expansionStepper";
import { RUN_KEYS } from "../views/run/keys";

/** The keys of the views, which are listed whichever is shown, and those of the controls. */
const ALWAYS_LISTED: Record<string, readonly ListedKeys[]> = {
  Expand: keysOf(expansionStepper),
  Run: Object.values(RUN_KEYS),
  "In the editor": [
    { label: "Let Tab leave the editor", keys: ["Escape"] },
    { label: "Go to the next column, once you have typed", keys: ["Tab"] },
    { label: "Go back to the column before", keys: ["Backspace"] },
    { label: "Make lines comments, or code again", keys: ["Ctrl+/"] },
    { label: "Set or remove a breakpoint", keys: ["Ctrl+B"] },
    { label: "Complete a name", keys: ["Ctrl+Space"] },
    { label: "Explain the word at the cursor", keys: ["Ctrl+I"] },
    { label: "Tidy the program", keys: ["Ctrl+Shift+F"] },
    { label: "Go to the next problem", keys: ["Ctrl+E"] },
  ],
  "In a table": [
    { label: "Point at a row", keys: ["ArrowUp", "ArrowDown"] },
    { label: "Move by a page", keys: ["PageUp", "PageDown"] },
    { label: "First or last row", keys: ["Home", "End"] },
    { label: "Go to the row's step, or choose it", keys: ["Enter"] },
    { label: "Set or remove a breakpoint", keys: ["B"] },
    { label: "Fold or unfold a call in the output", keys: ["F"] },
  ],
  "On the timeline": [
    { label: "One step on or back", keys: ["ArrowUp", "ArrowDown"] },
    { label: "A tenth of the run", keys: ["PageUp", "PageDown"] },
  ],
  "While presenting": [
    { label: "Step on or back, as a clicker does", keys: ["PageDown", "PageUp"] },
    { label: "Stop presenting", keys: ["Escape"] },
  ],
  "On a pane's edge": [
    { label: "Move it", keys: ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"] },
    { label: "Move it all the way", keys: ["Home", "End"] },
    { label: "Reset the sizes", keys: ["Enter"] },
  ],
  "In menus, tabs and dialogs": [
    { label: "Another item of a menu", keys: ["ArrowUp", "ArrowDown"] },
    { label: "Another tab, group or disk block", keys: ["ArrowLeft", "ArrowRight"] },
    { label: "Close a menu or a dialog", keys: ["Escape"] },
  ],
};

/** Every key of the page, by the title of its group. */
export function allKeys(): Map<string, readonly ListedKeys[]> {
  const listed = new Map<string, readonly ListedKeys[]>([["Everywhere", []]]);
  for (const { title, bindings } of keyGroups.value) {
    listed.set(title, [...(listed.get(title) ?? []), ...bindings.current]);
  }
  for (const [title, keys] of Object.entries(ALWAYS_LISTED)) {
    if (!listed.has(title)) listed.set(title, keys);
  }
  return new Map([...listed].filter(([, keys]) => keys.length > 0));
}
