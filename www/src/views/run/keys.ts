import type { ListedKeys } from "../../ui/keys";

/** Apart from the controls, so that the help can list them before this view is loaded. */
export const RUN_KEYS = {
  reset: { label: "Load the program afresh", keys: ["Home", "Shift+F4"] },
  runBack: {
    label: "Run back to a breakpoint, or to the start",
    keys: ["Shift+Space", "Shift+F9"],
  },
  back: { label: "Step back", keys: ["ArrowLeft", "Shift+F7"] },
  step: { label: "Step, into a subroutine", keys: ["ArrowRight", "F7"] },
  over: { label: "Step over a subroutine", keys: ["O", "F8"] },
  out: { label: "Finish this subroutine or macro call", keys: ["U", "Shift+F8"] },
  run: { label: "Run or pause", keys: ["Space", "F9"] },
  toCursor: { label: "Run to the line last clicked", keys: ["C", "F4"] },
  runFor: { label: "Run so many instructions", keys: ["N", "F6"] },
  resume: { label: "Run the edited program to where the old one stood", keys: ["R", "F2"] },
  unit: { label: "Go by instruction or by source line", keys: ["L"] },
  slower: { label: "Run slower", keys: ["-"] },
  faster: { label: "Run faster", keys: ["+", "="] },
} satisfies Record<string, ListedKeys>;
