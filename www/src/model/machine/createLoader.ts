import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { Owner } from "../../engine/Owner";
import type { Scheduler } from "../../engine/Scheduler";
import { Slot } from "../../engine/Slot";
import { type Diagnostics, type Linked, Runner, type StopReport } from "../../wasm/macrolab_web.js";
import type { AssemblyModel } from "../assembly/createAssembly";
import type { LineFollower } from "../document/ProgramDocument";
import type { SessionModel } from "../session/createSession";
import type { WorkspaceModel } from "../workspace/createWorkspace";
import { BLANK, type RunChange } from "../workspace/fields";
import { Driver } from "./Driver";
import { RunRecord } from "./RunRecord";
import type { Stop } from "./stops";

/** What a machine is built on. */
export interface MachineSetup {
  workspace: WorkspaceModel;
  session: SessionModel;
  assembly: AssemblyModel;
  scheduler: Scheduler;
  /** Follows lines of the present source through the edits to come. */
  followFromNow(): LineFollower;
}

/** One program in one machine, from its loading until it is replaced. */
export interface Run {
  owner: Owner;
  runner: Runner;
  driver: Driver;
  /** What it was loaded from. That may be freed by now, so compare it and never call it. */
  from: Linked;
  /** From the stages before the run. */
  problems: Diagnostics;
  /** Whether it was loaded without the values and keys of the run before. */
  lacksValues: boolean;
  /** Where the lines of its source are now. */
  follow: LineFollower;
}

/** Decides which program is in the machine, and sets it up as the workspace says. */
export interface Loader {
  current: ReadonlySignal<Run | undefined>;
  /** The run that an edit cut short, until the new program is moved. */
  former: ReadonlySignal<Run | undefined>;
  /** Whether the loaded program is the one in the editor, so that its lines still hold. */
  isLatest: ReadonlySignal<boolean>;
  /** One for each of the stops. */
  stopReports: ReadonlySignal<readonly StopReport[]>;
  /** Keeps the machine loaded with the latest program. Returns the way to stop. */
  followProgram(): () => void;
  /** Takes the run back to its start, to make these changes as it comes to them. */
  restart(changes: readonly RunChange[]): void;
}

export function createLoader(
  { workspace, session, assembly: { linked }, scheduler, followFromNow }: MachineSetup,
  stops: ReadonlySignal<readonly Stop[]>,
): Loader {
  const current = new Slot<Run>();
  const former = new Slot<Run>();
  const record = new RunRecord(workspace);
  const stopReports = signal<readonly StopReport[]>([]);
  let givenStops: readonly Stop[] | undefined;

  function followProgram(): () => void {
    const stop = effect(() => {
      const [latest, wanted] = [linked.value, stops.value];
      untracked(() => {
        if (latest && latest !== current.peek()?.from) load(latest);
        const run = current.peek();
        if (!run || wanted === givenStops) return;
        giveStops(run.runner);
        run.driver.redraw();
      });
    });
    current.peek()?.driver.comeBack();
    return () => {
      stop();
      current.peek()?.driver.leave();
    };
  }

  /** The machine opens where the workspace left it, which after an edit is at its start. */
  function load(from: Linked): void {
    const owner = session.lastingOwner();
    const runner = owner.own(new Runner(from));
    const opening = session.opened.peek();
    const { executed, waitingIn } = isExpanded() ? workspace.record.peek() : BLANK;
    record.prepare(runner, isExpanded() ? record.changesFor(runner) : []);
    giveStops(runner);
    const driver = new Driver({
      runner,
      owner,
      scheduler,
      workspace: workspace.record,
      save(point) {
        // Leaving the view also rests the machine, which may by then hold an earlier program.
        if (isExpanded() && opening === session.opened.peek() && from === linked.peek())
          record.save(runner, point);
      },
      onRest({ steps }) {
        if (steps > 0) former.put(undefined);
      },
    });
    const lacksValues = workspace.dropped.peek() !== undefined;
    const problems = runner.problems();
    setAsideIfMidway();
    current.put({ owner, runner, driver, from, problems, lacksValues, follow: followFromNow() });
    if (executed > 0 || waitingIn !== "") driver.replay(executed);
  }

  function setAsideIfMidway(): void {
    const driver = current.peek()?.driver;
    if (!driver) return;
    driver.halt();
    const { steps, status } = driver.state.peek();
    if (steps > 0 && status !== "ended") former.put(current.take());
  }

  /** While a long expansion is under way, the machine is given the program before it. */
  function isExpanded(): boolean {
    return session.upToDate.peek() && !session.expanding.peek();
  }

  function giveStops(runner: Runner): void {
    givenStops = stops.peek();
    const list = givenStops.map(({ at, condition }) => ({ at, condition }));
    stopReports.value = runner.setStops({ list }).list;
  }

  return {
    current: computed(() => current.value),
    former: computed(() => former.value),
    isLatest: computed(
      () => session.upToDate.value && !!current.value && current.value.from === linked.value,
    ),
    stopReports,
    followProgram,
    restart(changes) {
      current.peek()?.driver.act((runner) => {
        runner.reset();
        giveStops(runner);
        record.prepare(runner, changes);
      });
    },
  };
}
