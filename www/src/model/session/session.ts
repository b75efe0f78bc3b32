// The page's one session, and the way in to this folder.

import { pageOwner, scheduler } from "../../engine/engine";
import { pageWorkspace } from "../workspace/workspace";
import { createSession } from "./createSession";

export { type HoldReason, PAUSE_MIB } from "./createSession";

export const pageSession = createSession(pageWorkspace, scheduler, pageOwner);

export const {
  session,
  trace,
  lastStep,
  step,
  cutShort,
  paused,
  diagnostics,
  upToDate,
  expanding,
  engineFailed,
  held,
  opened,
  fromSession,
  followSource,
  goTo,
  goToUnder,
  open,
  hold,
  release,
  stopExpanding,
  expandFurther,
} = pageSession;
