// How a lesson or an exercise moves the panes.

import { effect, untracked } from "@preact/signals";
import { expanding, session, upToDate } from "../../../model/session/session";
import { showView } from "../../../model/study/state";
import { seek } from "../../../stepper/moves";
import type { Session } from "../../../wasm/macrolab_web.js";

export function showStep(step: number): void {
  showView("expand");
  seek(step);
}

let stopWaiting: (() => void) | undefined;

/** Calls back once the open program is expanded, unless a later call takes its place. */
export function whenExpanded(use: (expanded: Session) => void): void {
  stopWaiting?.();
  stopWaiting = effect(function () {
    const expanded = upToDate.value && !expanding.value && session.value;
    if (!expanded) return;
    this.dispose();
    untracked(() => use(expanded));
  });
}
