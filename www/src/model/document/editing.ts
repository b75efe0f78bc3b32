// What the page shows of the open document. It needs no CodeMirror, so it is part of the first load.

import { signal } from "@preact/signals";

export const canUndo = signal(false);
export const canRedo = signal(false);

/** What Tidy, Undo or Redo has just done, until the text changes again. */
export const outcome = signal("");
