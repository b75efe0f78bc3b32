import { batch, computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import type { Owner } from "../../engine/Owner";
import { type Scheduler, SLICE_MILLISECONDS, type Work } from "../../engine/Scheduler";
import type { Command, MachineState, Runner } from "../../wasm/macrolab_web.js";
import type { Workspace } from "../workspace/fields";
import type { RunPoint } from "./RunRecord";

/** Works for about this long, and says whether it is done. */
export type Task = (milliseconds: number) => boolean;

interface DriverSetup {
  runner: Runner;
  /** The owner of `runner`. Releasing it ends the driver's work too. */
  owner: Owner;
  scheduler: Scheduler;
  workspace: ReadonlySignal<Workspace>;
  /** Called with each point that the run should come back to after a reload. */
  save(point: RunPoint): void;
  onRest(state: MachineState): void;
}

/** The machine stands still while the page is drawn, which takes about a frame. */
const REDRAW_MILLISECONDS = 125;
/** A slow run is a series of bursts, with rests in which the machine is shown. */
const MOST_BURSTS_A_SECOND = 20;

/** Carries out commands on one loaded program: in slices if they are long, or slowly if asked. */
export class Driver {
  private readonly setup: DriverSetup;
  private readonly shown: Signal<MachineState>;
  private shownAt = 0;
  private readonly lastMove = signal(Symbol());
  private readonly isWorking = signal(false);
  private readonly isSlowRun = signal(false);
  private readonly replayGoal = signal<number | undefined>(undefined);
  /** Run alone follows the chosen speed. Any other command that waits for input is a step. */
  private latestCommand: "run" | "step" = "step";
  private task: Task;
  /** The task's handles belong to a child of this, which the next task releases. */
  private readonly taskOwners: Owner;
  /** The next slice or burst is scheduled for a child of this. Releasing the child cancels it. */
  private readonly turnOwners: Owner;

  /** As last shown, which during a run is a little behind. */
  readonly state: ReadonlySignal<MachineState>;
  /** Changes when the machine has come to rest somewhere new, or was changed. Not during a run. */
  readonly moved: ReadonlySignal<symbol> = this.lastMove;
  readonly running: ReadonlySignal<boolean> = this.isWorking;
  /** Also in the rests of a slow run. */
  readonly underWay = computed(() => this.isWorking.value || this.isSlowRun.value);
  /** Whether instructions go by too fast to be told one by one. */
  readonly rushing = computed(() => {
    if (this.isWorking.value) return true;
    const isBrisk = this.isSlowRun.value && this.setup.workspace.value.gait > MOST_BURSTS_A_SECOND;
    return isBrisk && this.state.value.status === "ready";
  });
  readonly canGo = computed(() => /ready|waiting/.test(this.state.value.status));
  /** The count of instructions that a program just opened is being replayed to. */
  readonly replayingTo: ReadonlySignal<number | undefined> = this.replayGoal;

  constructor(setup: DriverSetup) {
    this.setup = setup;
    this.shown = signal(setup.runner.state());
    this.state = this.shown;
    this.task = this.carryOutCommand;
    this.taskOwners = setup.owner.child();
    this.turnOwners = setup.owner.child();
  }

  issue(command: Command): void {
    this.act((runner) => runner.start(command));
  }

  run(): void {
    if (!this.canGo.peek()) return;
    if (this.gait > 0) {
      this.pause();
      this.isSlowRun.value = true;
      this.burst();
    } else this.issue("run");
    this.latestCommand = "run";
    // If it waits for input already, it does so as a run.
    this.save();
  }

  /** A run that is under way takes up the workspace's speed. */
  followGait(): void {
    if (this.latestCommand === "run" && this.underWay.peek()) this.run();
  }

  pause(): void {
    this.act((runner) => runner.callOff());
  }

  /** Pausing would call off a read, which is to go on when its input comes. */
  pauseUnlessWaiting(): void {
    if (!this.isWaiting) this.pause();
  }

  /** Starts or calls off a command in the place of any run, and shows the result. */
  act(action: (runner: Runner) => void): void {
    action(this.setup.runner);
    this.perform(() => this.carryOutCommand);
  }

  /** Puts other long work in the place of any run. Pause calls it off. */
  perform(makeTask: (owner: Owner) => Task): void {
    this.taskOwners.releaseChildren();
    this.task = makeTask(this.taskOwners.child());
    this.latestCommand = "step";
    batch(() => {
      this.replayGoal.value = undefined;
      this.isSlowRun.value = false;
      this.goOn();
    });
  }

  /** Brings a machine that is at its start to where the workspace's run had come. */
  replay(executed: number): void {
    this.replayGoal.value = executed;
    this.setup.runner.start({ goTo: executed });
    this.goOn();
  }

  /** Works on the task until it is done, or waits for input. */
  goOn(): void {
    const turn = this.nextTurn();
    batch(() => {
      this.isWorking.value = true;
      this.setup.scheduler.start(turn, this.work());
    });
  }

  /** Stops where it is, and records nothing. */
  halt(): void {
    this.turnOwners.releaseChildren();
    this.isWorking.value = false;
    this.isSlowRun.value = false;
  }

  /** The machine is out of sight. A replay goes on when it is back, and a run stays paused. */
  leave(): void {
    if (this.isReplaying) this.halt();
    else this.pauseUnlessWaiting();
  }

  comeBack(): void {
    if (this.isReplaying) this.goOn();
    else this.save();
  }

  /** Shows and keeps a change from outside, without stopping a run. */
  showChange(): void {
    batch(() => {
      if (!this.isWorking.peek()) this.lastMove.value = Symbol();
      this.redraw();
      this.save();
    });
  }

  /** Shows the machine as it is now, without stopping a run. */
  redraw(): void {
    this.shown.value = this.setup.runner.state();
    this.shownAt = this.setup.scheduler.now();
  }

  private readonly carryOutCommand: Task = (milliseconds) => this.setup.runner.work(milliseconds);

  private get gait(): number {
    return this.setup.workspace.peek().gait;
  }

  private get isWaiting(): boolean {
    return this.state.peek().status === "waiting";
  }

  private get isReplaying(): boolean {
    return this.replayGoal.peek() !== undefined;
  }

  /** Takes the place of any slice or burst that was to come. */
  private nextTurn(): Owner {
    this.turnOwners.releaseChildren();
    return this.turnOwners.child();
  }

  private *work(): Work {
    const { scheduler } = this.setup;
    this.shownAt = scheduler.now();
    while (!this.task(SLICE_MILLISECONDS)) {
      if (scheduler.now() - this.shownAt > REDRAW_MILLISECONDS) batch(() => this.showProgress());
      yield;
    }
    batch(() => this.rest());
  }

  /**
   * It saves too, since a reload may come at any time. But not in the middle of going back: that
   * replays from an earlier moment, which is not where the user will end up.
   */
  private showProgress(): void {
    this.redraw();
    if (this.state.peek().steps > this.setup.workspace.peek().executed) this.save();
  }

  private rest(): void {
    // A replay ends before the read that was waiting, so that command is given again.
    const unfinished = this.isReplaying ? this.setup.workspace.peek().waitingIn : "";
    this.isWorking.value = false;
    this.replayGoal.value = undefined;
    this.showChange();
    const state = this.state.peek();
    this.setup.onRest(state);
    if (this.isWaiting) return;
    if (unfinished === "run") this.run();
    else if (unfinished === "step") this.issue({ step: "instruction" });
    else if (state.status !== "ready" || state.stoppedBy != null) this.isSlowRun.value = false;
    else if (this.isSlowRun.peek()) {
      const wait = 1000 / Math.min(this.gait, MOST_BURSTS_A_SECOND);
      this.setup.scheduler.after(this.nextTurn(), wait, () => this.burst());
    }
  }

  private burst(): void {
    this.setup.runner.start({ runFor: Math.ceil(this.gait / MOST_BURSTS_A_SECOND) });
    this.goOn();
  }

  private save(): void {
    if (this.isReplaying) return;
    const waitingIn = this.isWaiting ? this.latestCommand : "";
    this.setup.save({ executed: this.state.peek().steps, waitingIn });
  }
}
