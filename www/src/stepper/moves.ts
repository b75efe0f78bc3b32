import { batch, signal } from "@preact/signals";
import { goTo, lastStep, session, step } from "../model/session/session";
import { breakpoints, stride } from "../model/workspace/workspace";
import type { Motion } from "../wasm/macrolab_web.js";

export const playing = signal(false);
/** Steps a second. */
export const speed = signal(1);
/** The step at which a breakpoint last cut a motion short. */
export const stoppedAt = signal<number | undefined>(undefined);

/** Given where a move forward is going, says where it must stop instead. Predict sets it. */
export const gate = signal<((target: number) => number | undefined) | undefined>(undefined);

/** Any move that the user makes ends the playing. */
export function seek(target: number): void {
  batch(() => {
    playing.value = false;
    stoppedAt.value = undefined;
    goTo(target);
  });
}

export function stepOnce(backward: boolean): void {
  const target = destination(strideMotion(), backward);
  batch(() => seek(gate.peek()?.(target) ?? target));
}

export function leap(motion: "over" | "out"): void {
  playing.value = false;
  advanceTo(destination(motion, false));
}

export function runToBreakpoint(): void {
  playing.value = false;
  advanceTo(lastStep.peek());
}

export function togglePlaying(): void {
  if (!playing.peek() && step.peek() === lastStep.peek()) goTo(0);
  playing.value = !playing.peek();
}

export function playOneStep(): void {
  const stopped = advanceTo(destination(strideMotion(), false));
  if (stopped || step.peek() === lastStep.peek()) playing.value = false;
}

function strideMotion(): Motion {
  return stride.peek() === "line" ? "line" : "step";
}

function destination(motion: Motion, backward: boolean): number {
  return session.peek()?.go(step.peek(), motion, backward) ?? 0;
}

/** Tells whether a breakpoint or the gate was in the way. */
function advanceTo(target: number): boolean {
  const lines = { sourceLines: [...breakpoints.peek()], definitionRows: [] };
  const next =
    lines.sourceLines.length > 0
      ? session.peek()?.nextBreakpoint(step.peek(), lines, false)
      : undefined;
  const stop = next !== undefined && next <= target ? next : undefined;
  return batch(() => {
    const halt = gate.peek()?.(stop ?? target);
    stoppedAt.value = stop;
    goTo(halt ?? stop ?? target);
    return (halt ?? stop) !== undefined;
  });
}
