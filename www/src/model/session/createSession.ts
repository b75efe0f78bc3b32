import { batch, computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Owner } from "../../engine/Owner";
import { type Scheduler, SLICE_MILLISECONDS, type Work } from "../../engine/Scheduler";
import { Slot } from "../../engine/Slot";
import { type Diagnostics, type Progress, Session, type Trace } from "../../wasm/macrolab_web.js";
import type { WorkspaceModel } from "../workspace/createWorkspace";
import type { Workspace } from "../workspace/fields";
import { type Opening, PlaceKeeper } from "./PlaceKeeper";

/** The engine trapped before a restart, its tab died, or it has trapped and is still in place. */
export type HoldReason = "trapped" | "died" | "broken";

/** A trace of this size is more likely a mistake than not, and a phone has little more to give. */
export const PAUSE_MIB = 128;
/** After so many slices an expansion counts as long. */
const MANY_SLICES = 10;
const HUGE_STEPS = 500_000;

/** The expansion of a workspace's program, and the step at which the user stands in it. */
export interface SessionModel {
  /** The latest finished expansion. */
  session: ReadonlySignal<Session | undefined>;
  /** Its steps, in the workspace's table style. It is a new object whenever either changes. */
  trace: ReadonlySignal<Trace | undefined>;
  lastStep: ReadonlySignal<number>;
  step: ReadonlySignal<number>;
  cutShort: ReadonlySignal<boolean>;
  /** It was cut short at `PAUSE_MIB`, and `expandFurther` would go on. */
  paused: ReadonlySignal<boolean>;
  diagnostics: ReadonlySignal<Diagnostics>;
  /** Whether the session's places in the source still hold. */
  upToDate: ReadonlySignal<boolean>;
  /** How far an expansion has come that needs more than one slice. */
  expanding: ReadonlySignal<Progress | undefined>;
  /** The engine threw on this text. */
  engineFailed: ReadonlySignal<boolean>;
  /** Why the program is kept from the engine, if it is. */
  held: ReadonlySignal<HoldReason | undefined>;
  /** Counts the programs opened. Undo must not carry one program's text into the next. */
  opened: ReadonlySignal<number>;

  /** Like `computed`, for handles made from the session. They go when it does, if not before. */
  fromSession<Made>(
    make: (session: Session, owner: Owner) => Made,
  ): ReadonlySignal<Made | undefined>;
  /**
   * For handles that are made from the session now and outlive it, such as a machine that runs on
   * through an edit. The owner is released if a later expansion needs their memory.
   */
  lastingOwner(): Owner;

  /** Keeps the session in step with the workspace. Call it once, when the wasm module is ready. */
  followSource(): void;
  goTo(step: number): void;
  /** Goes to a step of the same program under an algorithm, which may be another. */
  goToUnder(algorithm: string, step: number): void;
  /** Replaces everything, where an edit would keep the place. */
  open(next: Workspace, at: Opening): void;
  /** Leaves the program unexpanded, whatever is typed, until `release` or `open`. */
  hold(reason: HoldReason): void;
  release(): void;
  /** Ends a long expansion, keeping its steps so far. */
  stopExpanding(): void;
  /** Expands again from the start, with no pause for as long as this program is open. */
  expandFurther(): void;
}

interface Request {
  source: string;
  notation: string;
  algorithm: string;
  pauses: boolean;
}

interface Finished {
  owner: Owner;
  session: Session;
  progress: Progress;
  source: string;
}

/** Releasing `owner` ends it, and frees all that was made from its expansions. */
export function createSession(
  { record, field, update }: WorkspaceModel,
  scheduler: Scheduler,
  owner: Owner,
): SessionModel {
  const [source, notation, algorithm] = [field("source"), field("notation"), field("algorithm")];
  const [book, fromZero] = [field("book"), field("fromZero")];
  const finished = new Slot<Finished>();
  /** Handles that outlive their session, by whether the record that they share is huge. */
  const lasting = { small: owner.child(), huge: owner.child() };
  const place = new PlaceKeeper(owner);
  const expanding = signal<Progress | undefined>(undefined);
  const engineFailed = signal(false);
  const held = signal<HoldReason | undefined>(undefined);
  const opened = signal(0);
  /** The value of `opened` for the program that may expand past `PAUSE_MIB`. */
  const unpaused = signal(-1);
  let isStopRequested = false;

  const session = computed(() => finished.value?.session);
  const trace = fromSession((from, child) => child.own(from.trace(book.value, fromZero.value)));
  const lastStep = computed(() => finished.value?.progress.lastStep ?? 0);
  const isHuge = computed(() => lastStep.value >= HUGE_STEPS);
  const step = computed(() => Math.min(record.value.step, lastStep.value));

  function fromSession<Made>(
    make: (session: Session, owner: Owner) => Made,
  ): ReadonlySignal<Made | undefined> {
    return finished.derive((from, child) => make(from.session, child));
  }

  function followSource(): void {
    const stop = effect(() => {
      const pauses = unpaused.value !== opened.value;
      if (held.value) return undefined;
      const request = {
        source: source.value,
        notation: notation.value,
        algorithm: algorithm.value,
        pauses,
      };
      const attempt = owner.child();
      scheduler.start(attempt, expand(request, attempt), { mayHang: true, onFailure });
      // One that has finished is shown until the next has.
      return () => {
        if (finished.peek()?.owner !== attempt) attempt.release();
      };
    });
    owner.onRelease(stop);
  }

  function* expand(request: Request, attempt: Owner): Work {
    isStopRequested = false;
    const next = attempt.own(new Session(request.source, request.notation, request.algorithm));
    if (request.pauses) next.pauseAt(PAUSE_MIB * 2 ** 20);
    let progress = next.advance(SLICE_MILLISECONDS);
    let slices = 0;
    for (; !progress.done; slices += 1) {
      makeRoom();
      expanding.value = progress;
      yield;
      progress = isStopRequested ? next.stop() : next.advance(SLICE_MILLISECONDS);
    }
    // A long trace is slow to draw for the first time, so that gets a task of its own.
    if (slices >= MANY_SLICES) yield;
    batch(() => show({ owner: attempt, session: next, progress, source: request.source }));
  }

  /**
   * Two runaways do not fit in memory together, so the old one goes before the new one grows. Its
   * record is shared by every handle that was made from it, so those go too, even if a small
   * program has come between.
   */
  function makeRoom(): void {
    lasting.huge.releaseChildren();
    if (session.peek() && !isHuge.peek()) return;
    place.mark(trace.peek(), step.peek());
    batch(() => {
      finished.put(undefined);
      lasting.small.releaseChildren();
    });
  }

  function show(next: Finished): void {
    place.mark(trace.peek(), step.peek());
    finished.put(next);
    expanding.value = undefined;
    engineFailed.value = false;
    const found = place.findIn(trace.peek(), record.peek().step);
    // What is typed into an empty program is followed at its end, where the tables are full.
    if (found === 0 && next.source.trim() === "") goTo(next.progress.lastStep);
    else update({ step: found });
  }

  function onFailure(): void {
    expanding.value = undefined;
    engineFailed.value = true;
  }

  function goTo(target: number): void {
    place.reset();
    update({ step: Math.max(0, Math.min(target, lastStep.peek())) });
  }

  function release(): void {
    if (held.peek() !== "broken") held.value = undefined;
  }

  return {
    session,
    trace,
    lastStep,
    step,
    cutShort: computed(() => finished.value?.progress.cutShort ?? false),
    paused: computed(() => finished.value?.progress.paused ?? false),
    diagnostics: computed(() => session.value?.diagnostics() ?? { list: [], dropped: 0 }),
    upToDate: computed(() => finished.value?.source === source.value),
    expanding,
    engineFailed,
    held,
    opened,
    fromSession,
    lastingOwner: () => (isHuge.peek() ? lasting.huge : lasting.small).child(),
    followSource,
    goTo,
    goToUnder(id, target) {
      place.reset(id === algorithm.peek() ? undefined : "as recorded");
      update({ algorithm: id, step: target });
    },
    open(next, at) {
      place.reset(at);
      batch(() => {
        update(next);
        opened.value += 1;
        release();
      });
    },
    hold(reason) {
      batch(() => {
        held.value = reason;
        finished.put(undefined);
        expanding.value = undefined;
        engineFailed.value = false;
      });
    },
    release,
    stopExpanding() {
      isStopRequested = true;
    },
    expandFurther() {
      place.reset("as recorded");
      unpaused.value = opened.peek();
    },
  };
}
