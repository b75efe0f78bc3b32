import { expect, test } from "vitest";
import { testEngine, watchHandles } from "../../engine/testEngine";
import { createAssembly } from "../assembly/createAssembly";
import { createSession } from "../session/createSession";
import { createWorkspace } from "../workspace/createWorkspace";
import { BLANK, type Workspace } from "../workspace/fields";
import { createMachine } from "./createMachine";

const program = (...lines: string[]): string => `MAIN START 0\n${lines.join("\n")}\n END MAIN\n`;

const THREE_LOADS = program(" LDA #1", " LDA #2", " LDA #3", " RSUB");
const ENDLESS = program("TOP ADD #1", " J TOP");
const ECHO = program(" RD IN", " WD OUT", " RSUB", "IN BYTE X'F1'", "OUT BYTE X'05'");
const WAITS = { source: ECHO, openInput: ["F1"] };

function start(fields: Partial<Workspace>, engine = testEngine()) {
  const { scheduler, owner } = engine;
  const workspace = createWorkspace();
  const session = createSession(workspace, scheduler, owner);
  const assembly = createAssembly(workspace, session, scheduler);
  // The edits of these tests move no line.
  const followFromNow = () => (lines: readonly number[]) => [...lines];
  const model = createMachine({ workspace, session, assembly, scheduler, followFromNow });
  session.open({ ...BLANK, ...fields }, "as recorded");
  session.followSource();
  const leave = model.followProgram();
  const state = () => model.machine.value?.state;
  const a = (): number =>
    Number(model.machine.value?.runner.valueNamed("A", true, "decimal")?.text);
  return { ...engine, ...workspace, ...assembly, ...model, session, leave, state, a };
}

test("a run ends, goes back, and leaves another machine alone", () => {
  const engine = testEngine();
  const [one, other] = [start({ source: THREE_LOADS }, engine), start({ source: ENDLESS }, engine)];
  one.run();
  expect([one.state()?.status, one.a(), one.canGo.value]).toEqual(["ended", 3, false]);
  one.issue({ back: "instruction" });
  one.issue({ back: "instruction" });
  expect([one.a(), one.record.value.executed]).toEqual([2, 2]);
  expect([other.state()?.steps, other.record.value.executed]).toEqual([0, 0]);
});

test("a long run is redrawn and recorded now and then, and can be paused and go on", () => {
  const { host, run, pause, running, moved, record, state } = start({ source: ENDLESS });
  const atStart = moved.value;
  run();
  host.turn(2);
  expect([running.value, state()?.steps]).toEqual([true, 0]);
  host.pass(200);
  host.turn();
  expect(record.value.executed).toBeGreaterThan(0);
  expect([state()?.steps, moved.value]).toEqual([record.value.executed, atStart]);
  pause();
  host.settle();
  const atPause = record.value.executed;
  expect([running.value, state()?.steps]).toEqual([false, atPause]);
  expect(moved.value).not.toBe(atStart);
  run();
  pause();
  expect(record.value.executed).toBeGreaterThan(atPause);
});

test("a slow run keeps its pace, follows a new speed, and stops for good at Pause", () => {
  const { host, run, pause, setGait, underWay, rushing, state } = start({
    source: ENDLESS,
    gait: 4,
  });
  run();
  host.turn(4);
  expect([state()?.steps, host.now(), underWay.value, rushing.value]).toEqual([
    5,
    1000,
    true,
    false,
  ]);
  setGait(1000);
  expect([state()?.steps, rushing.value]).toEqual([55, true]);
  pause();
  host.settle();
  expect([state()?.steps, underWay.value]).toEqual([55, false]);
});

test("a breakpoint set during a run stops it", () => {
  const { host, run, toggleBreakpoint, running, state } = start({ source: ENDLESS });
  run();
  toggleBreakpoint(3);
  host.settle();
  expect([running.value, state()?.position?.sourceLine]).toEqual([false, 3]);
});

test("a run waits for input, also while out of sight, and goes on when it comes", () => {
  const { run, leave, followProgram, giveInput, machine, record, state } = start(WAITS);
  run();
  leave();
  followProgram();
  expect([state()?.waitingFor, record.value.waitingIn]).toEqual([0xf1, "run"]);
  giveInput(0xf1, "Q", false);
  expect([state()?.status, record.value.deviceInput]).toEqual(["ended", { F1: "Q" }]);
  expect(machine.value?.runner.output(5, 10)).toEqual(Uint8Array.of(81));
});

test.each([
  ["step", 1],
  ["run", 3],
] as const)("a %s that was waiting when saved goes on as one", (waitingIn, steps) => {
  const { giveInput, state } = start({ ...WAITS, waitingIn });
  expect(state()?.status).toBe("waiting");
  giveInput(0xf1, "Q", false);
  expect(state()?.steps).toBe(steps);
});

test("a saved run is replayed, but not while it is out of sight", () => {
  const executed = 1_000_000;
  const { host, leave, followProgram, replayingTo, record, state } = start({
    source: ENDLESS,
    executed,
  });
  leave();
  host.settle();
  expect([replayingTo.value, record.value.executed]).toEqual([executed, executed]);
  followProgram();
  host.settle();
  expect([replayingTo.value, state()?.steps]).toEqual([undefined, executed]);
});

test("a value set by hand is made again in another machine, and goes at Reset", () => {
  const one = start({ source: ENDLESS });
  expect(one.setValue("A", true, "decimal", "40")).toBeUndefined();
  one.issue({ runFor: 4 });
  const other = start(one.record.value);
  expect([one.a(), other.a()]).toEqual([42, 42]);
  other.reset();
  expect([other.state()?.steps, other.record.value.runChanges]).toEqual([0, []]);
});

test("an edit ends the run, and the new program can be run to where the old one stood", () => {
  const alive = watchHandles();
  const { host, issue, update, canResume, resume, state, a } = start({ source: ENDLESS });
  issue({ runFor: 7 });
  update({ source: ENDLESS.replace("#1", "#2") });
  expect([state()?.steps, canResume.value]).toEqual([0, true]);
  resume();
  host.settle();
  expect([state()?.steps, a(), canResume.value]).toEqual([7, 8, false]);
  expect(alive().filter((name) => /Runner|Visits/.test(name))).toEqual(["Runner"]);
});

test("running to the old place is called off if the old run must go to make room", () => {
  const counting = (to: number): string =>
    `COUNT MACRO\n&I SET 0\n WHILE (&I LT ${to})\n&I SET &I+1\n ENDW\n MEND\n` +
    program(" COUNT", "TOP ADD #1", " J TOP");
  const { host, issue, update, resume, running, state } = start({ source: counting(200_000) });
  host.settle();
  issue({ runFor: 1_000_000 });
  host.settle();
  update({ source: counting(1) });
  resume();
  expect(running.value).toBe(true);
  update({ source: counting(1000) });
  host.turn(2);
  expect([host.errors, running.value, state()?.steps]).toEqual([[], false, 0]);
}, 60_000);

test("a long program is assembled in slices, and an edit calls that off", () => {
  const long = program(...Array<string>(6000).fill(" CLEAR A"));
  const { host, update, session, stillAssembling, machine, state } = start({ source: long });
  const turnUntilExpanded = (): void => {
    while (session.expanding.value) host.turn();
  };
  turnUntilExpanded();
  expect(stillAssembling.value).toMatch(/^Still assembling: pass 1, \d+%/);
  expect(machine.value).toBeUndefined();
  host.settle();
  expect([stillAssembling.value, state()?.status]).toEqual([undefined, "ready"]);
  update({ source: `${long}\n` });
  turnUntilExpanded();
  expect(stillAssembling.value).toBeDefined();
  update({ source: ENDLESS });
  host.settle();
  expect(state()?.lineCount).toBe(4);
});

test("edits in mid-run leak no handle, and releasing the owner stops the run and frees all", () => {
  const alive = watchHandles();
  const { host, owner, update, run, running, machine } = start({ source: ENDLESS });
  for (const amount of [2, 3, 4]) {
    run();
    host.pass(200);
    host.turn();
    update({ source: ENDLESS.replace("#1", `#${amount}`) });
  }
  // The run that was cut short is kept, but must not go on.
  host.settle();
  expect(alive().join(" ")).toBe("Assembling Bookmark Linked Runner Runner Session Trace");
  run();
  owner.release();
  host.settle();
  expect([machine.value, running.value, alive()]).toEqual([undefined, false, []]);
});
