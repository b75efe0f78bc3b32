// The page's one machine, and the way in to this folder.

import { scheduler } from "../../engine/engine";
import { pageAssembly } from "../assembly/linked";
import { followFromNow } from "../document/edits";
import { pageSession } from "../session/session";
import { pageWorkspace } from "../workspace/workspace";
import { createMachine } from "./createMachine";

export type { Loaded } from "./createMachine";

export const {
  machine,
  isLatest,
  stopReports,
  followProgram,
  moved,
  running,
  underWay,
  rushing,
  canGo,
  replayingTo,
  issue,
  run,
  pause,
  setGait,
  giveInput,
  clearInput,
  setLatency,
  pressKey,
  setValue,
  undoChange,
  reset,
  canResume,
  resume,
  stops,
  addInstructionBreakpoint,
  isWatched,
  addWatchpoint,
  removeWatchpoint,
} = createMachine({
  workspace: pageWorkspace,
  session: pageSession,
  assembly: pageAssembly,
  scheduler,
  followFromNow,
});
