import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import { markBusy } from "../../platform/busy";
import { type Bookmark, type Progress, Session } from "../../wasm/macrolab_web.js";
import {
  algorithm,
  notation,
  source,
  update,
  type Workspace,
  workspace,
} from "../workspace/workspace";

interface Finished {
  session: Session;
  progress: Progress;
  source: string;
}

/** The engine trapped before a restart, its tab died, or it has trapped and is still in place. */
export type HoldReason = "trapped" | "died" | "broken";

const SLICE_MILLISECONDS = 8;
/** After so many slices an expansion counts as long. */
const MANY_SLICES = 10;
const HUGE_STEPS = 500_000;
/** A trace of this size is more likely a mistake than not, and a phone has little more to give. */
export const PAUSE_MIB = 128;

const finished = signal<Finished | undefined>(undefined);
const underWay = signal<Progress | undefined>(undefined);
const fault = signal(false);
const holding = signal<HoldReason | undefined>(undefined);

/** The latest finished expansion. It is freed once replaced, so read it afresh each time. */
export const session = computed(() => finished.value?.session);
export const lastStep = computed(() => finished.value?.progress.lastStep ?? 0);
export const step = computed(() => Math.min(workspace.value.step, lastStep.value));
export const cutShort = computed(() => finished.value?.progress.cutShort ?? false);
/** It was cut short at `PAUSE_MIB`, and `expandFurther` would go on. */
export const paused = computed(() => finished.value?.progress.paused ?? false);
export const diagnostics = computed(() => session.value?.diagnostics() ?? { list: [], dropped: 0 });

/** Whether the session's places in the source still hold. */
export const upToDate = computed(() => finished.value?.source === source.value);
/** How far an expansion has come that needs more than one slice. */
export const expanding: ReadonlySignal<Progress | undefined> = underWay;
/** The last session was huge, or there was none. Whatever holds on to an old one must let go. */
export const needsRoom = computed(() => !finished.value && underWay.value !== undefined);
/** The engine threw on this text. */
export const engineFailed: ReadonlySignal<boolean> = fault;
/** Why the program is kept from the engine, if it is. */
export const held: ReadonlySignal<HoldReason | undefined> = holding;

/** Where the next session starts: at a step like a marked one, or as named. */
let place: Bookmark | "as recorded" | "opening step" | undefined = "as recorded";
let stopRequested = false;
/** Counts the programs opened. Undo must not carry one program's text into the next. */
export const opened = signal(0);
/** The value of `opened` for the program that may expand past `PAUSE_MIB`. */
const unpaused = signal(-1);

export function goTo(target: number): void {
  setPlace(undefined);
  update({ step: Math.max(0, Math.min(target, lastStep.peek())) });
}

/** Goes to a step of the same program under an algorithm, which may be another. */
export function goToUnder(algorithmId: string, target: number): void {
  setPlace(algorithmId === algorithm.peek() ? undefined : "as recorded");
  update({ algorithm: algorithmId, step: target });
}

/** Replaces everything, where an edit would keep the place. */
export function open(next: Workspace, at: "as recorded" | "opening step"): void {
  setPlace(at);
  batch(() => {
    update(next);
    opened.value += 1;
    release();
  });
}

/** Leaves the program unexpanded, whatever is typed, until `release` or `open`. */
export function hold(reason: HoldReason): void {
  batch(() => {
    holding.value = reason;
    finished.value = undefined;
    underWay.value = undefined;
    fault.value = false;
  });
}

export function release(): void {
  if (holding.peek() !== "broken") holding.value = undefined;
}

/** Ends a long expansion, keeping its steps so far. */
export function stopExpanding(): void {
  stopRequested = true;
}

/** Expands again from the start, with no pause for as long as this program is open. */
export function expandFurther(): void {
  setPlace("as recorded");
  unpaused.value = opened.peek();
}

/** Keeps the session in step with the workspace. Call it once, when the wasm module is ready. */
export function followSource(): void {
  effect(() => {
    const pauses = unpaused.value !== opened.value;
    if (holding.value) return undefined;
    const request = [source.value, notation.value, algorithm.value, pauses] as const;
    return untracked(() => expand(...request));
  });
}

/** Returns the way to abandon the work. */
function expand(
  text: string,
  notationId: string,
  algorithmId: string,
  pauses: boolean,
): () => void {
  let running: Session | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let slices = 0;
  stopRequested = false;

  function slice(): void {
    if (!running) {
      running = new Session(text, notationId, algorithmId);
      if (pauses) running.pauseAt(PAUSE_MIB * 2 ** 20);
    }
    const progress = stopRequested ? running.stop() : running.advance(SLICE_MILLISECONDS);
    if (progress.done) {
      const next = { session: running, progress, source: text };
      // A long trace is slow to draw for the first time, so that gets a task of its own.
      if (slices >= MANY_SLICES) later(() => finish(next));
      else finish(next);
    } else {
      dropIfHuge();
      underWay.value = progress;
      later(slice);
      slices += 1;
    }
  }

  function finish(next: Finished): void {
    running = undefined;
    publish(next);
  }

  function later(work: () => void): void {
    timer = setTimeout(() => guarded(work));
  }

  function guarded(work: () => void): void {
    markBusy();
    try {
      work();
    } catch (error) {
      // A handle that trapped is still borrowed, and cannot be freed.
      running = undefined;
      underWay.value = undefined;
      fault.value = true;
      reportError(error);
    }
  }

  guarded(slice);
  return () => {
    clearTimeout(timer);
    running?.free();
  };
}

/** Two runaways do not fit in memory together, so the old one goes before the new one grows. */
function dropIfHuge(): void {
  const old = finished.peek();
  if (!old || old.progress.lastStep < HUGE_STEPS) return;
  place ??= bookmark();
  finished.value = undefined;
  setTimeout(() => old.session.free());
}

function publish(next: Finished): void {
  const old = session.peek();
  // One bookmark serves a whole run of edits, so a half-typed line does not lose the place.
  place ??= bookmark();
  let target = workspace.peek().step;
  if (place === "opening step") target = next.session.openingStep();
  if (typeof place === "object") target = next.session.stepOf(place);
  else place = undefined;
  // What is typed into an empty program is followed at its end, where the tables are full.
  if (target === 0 && next.source.trim() === "") {
    setPlace(undefined);
    target = next.progress.lastStep;
  }
  batch(() => {
    finished.value = next;
    underWay.value = undefined;
    fault.value = false;
    update({ step: target });
  });
  // Components let go of the old session when they next render.
  setTimeout(() => old?.free());
}

function bookmark(): Bookmark | undefined {
  return session.peek()?.bookmark(step.peek());
}

function setPlace(next: typeof place): void {
  if (typeof place === "object") place.free();
  place = next;
}
