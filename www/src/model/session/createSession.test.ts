import { expect, onTestFinished, test, vi } from "vitest";
import { testEngine, watchHandles } from "../../engine/testEngine";
import { Assembling, Session } from "../../wasm/macrolab_web.js";
import { createWorkspace } from "../workspace/createWorkspace";
import { BLANK } from "../workspace/fields";
import { createSession } from "./createSession";

const SMALL = "LOAD MACRO &N\n LDA #&N\n MEND\n LOAD 1\n LOAD 2\n";

/** It takes a slice for about every forty rounds. */
function loop(rounds: number): string {
  return `SPIN MACRO\n&I SET 0\n WHILE (&I LT ${rounds})\n&I SET &I+1\n ENDW\n MEND\n SPIN\n`;
}

function start(source: string, engine = testEngine()) {
  const workspace = createWorkspace();
  const model = createSession(workspace, engine.scheduler, engine.owner);
  model.open({ ...BLANK, source }, "as recorded");
  model.followSource();
  const type = (text: string): void => workspace.update({ source: text });
  return { ...engine, ...model, workspace, type };
}

test("a small program is expanded at once, and two sessions share nothing", () => {
  const engine = testEngine();
  const [one, other] = [start(SMALL, engine), start(" RSUB\n", engine)];
  one.goTo(5);
  expect(one.session.value?.outputText(false)).toMatch(/LDA +#1\n.*LDA +#2/);
  one.hold("died");
  expect(other.session.value?.outputText(false)).toMatch(/RSUB/);
  expect([other.workspace.record.value.step, other.held.value]).toEqual([0, undefined]);
  expect(engine.host.markBusy).toHaveBeenCalledTimes(2);
});

test("a program opens at its recorded step, or at one with something to see", () => {
  const { open, step, lastStep } = start("");
  open({ ...BLANK, source: SMALL, step: 3 }, "as recorded");
  expect(step.value).toBe(3);
  open({ ...BLANK, source: SMALL, step: 3 }, "opening step");
  expect(step.value).toBeGreaterThan(3);
  expect(step.value).toBeLessThan(lastStep.value);
});

test("the place is kept through an edit above it, and through a text that lacks it", () => {
  const { type, goTo, step, lastStep } = start(SMALL);
  const fromEnd = (): number => lastStep.value - step.value;
  goTo(lastStep.value - 4);
  const before = step.value;
  type(` CLEAR A\n CLEAR X\n${SMALL}`);
  expect(step.value).toBeGreaterThan(before);
  expect(fromEnd()).toBe(4);
  type(" CLEAR A\n");
  type(SMALL);
  expect(step.value).toBe(before);
});

test("another table style gives a new trace of the same session, at the same step", () => {
  const alive = watchHandles();
  const { workspace, session, trace, goTo, step } = start(SMALL);
  goTo(5);
  const [oldSession, oldTrace] = [session.value, trace.value];
  workspace.update({ fromZero: true });
  expect(trace.value).not.toBe(oldTrace);
  expect(session.value).toBe(oldSession);
  expect([step.value, alive()]).toEqual([5, ["Session", "Trace"]]);
});

test("what is typed into an empty program is followed at its end", () => {
  const { type, step, lastStep } = start("");
  type(SMALL);
  expect(lastStep.value).toBeGreaterThan(0);
  expect(step.value).toBe(lastStep.value);
});

test("the old expansion is shown until a long one is done", () => {
  const { host, type, session, expanding, upToDate } = start(SMALL);
  const old = session.value;
  type(loop(1000));
  host.turn(3);
  expect(session.value).toBe(old);
  expect([expanding.value?.done, upToDate.value]).toEqual([false, false]);
  host.settle();
  expect([expanding.value, upToDate.value]).toEqual([undefined, true]);
});

test("an edit cancels the expansion under way, and frees it", () => {
  const alive = watchHandles();
  const { host, type, session, expanding } = start(loop(1000));
  host.turn(2);
  type(SMALL);
  expect(alive().filter((name) => name === "Session")).toHaveLength(1);
  host.settle();
  expect(expanding.value).toBeUndefined();
  expect(session.value?.outputText(false)).toMatch(/LDA/);
});

test("Stop keeps the steps so far, and does not reach the next expansion", () => {
  const { host, type, stopExpanding, expanding, lastStep, cutShort, paused } = start(loop(1000));
  host.turn(2);
  const reached = expanding.value?.lastStep ?? Number.NaN;
  stopExpanding();
  host.settle();
  expect([cutShort.value, paused.value]).toEqual([true, false]);
  expect(lastStep.value - reached).toBeOneOf([0, 1]);
  type(loop(999));
  host.settle();
  expect(cutShort.value).toBe(false);
});

test("a paused expansion goes on from its step, and the next program pauses again", () => {
  // The real pause would take seconds to reach.
  const { pauseAt } = Session.prototype;
  const early = vi.spyOn(Session.prototype, "pauseAt").mockImplementation(function (this: Session) {
    pauseAt.call(this, 50_000);
  });
  onTestFinished(() => early.mockRestore());
  const { host, open, goTo, step, lastStep, paused, expandFurther } = start(loop(5000));
  host.settle();
  const atPause = lastStep.value;
  expect(paused.value).toBe(true);
  goTo(100);
  expandFurther();
  host.settle();
  expect([paused.value, step.value]).toEqual([false, 100]);
  expect(lastStep.value).toBeGreaterThan(atPause);
  open({ ...BLANK, source: loop(5000) }, "as recorded");
  host.settle();
  expect(paused.value).toBe(true);
});

test("a held program is not expanded until it is released, and a broken engine never again", () => {
  const { type, hold, release, session } = start(SMALL);
  hold("trapped");
  type(" RSUB\n");
  expect(session.value).toBeUndefined();
  release();
  expect(session.value?.outputText(false)).toMatch(/RSUB/);
  hold("broken");
  release();
  expect(session.value).toBeUndefined();
});

test("when the engine throws it is reported, and the next edit tries again", () => {
  const { host, type, engineFailed, expanding, upToDate } = start(loop(1000));
  const failure = new Error("failed");
  const advance = vi.spyOn(Session.prototype, "advance").mockImplementation(() => {
    throw failure;
  });
  host.settle();
  advance.mockRestore();
  expect(host.errors.splice(0)).toEqual([failure]);
  expect([engineFailed.value, expanding.value]).toEqual([true, undefined]);
  type(SMALL);
  expect([engineFailed.value, upToDate.value]).toEqual([false, true]);
});

test("edits leave no handles behind, and releasing the owner frees the rest", () => {
  const alive = watchHandles();
  const { host, owner, type, goTo, fromSession } = start(SMALL);
  const assembling = fromSession((session, child) => child.own(new Assembling(session, false)));
  for (const source of [` RSUB\n${SMALL}`, loop(300), "", loop(200), SMALL]) {
    expect(assembling.value).toBeDefined();
    goTo(2);
    type(source);
    host.turn();
  }
  expect(alive()).toEqual(["Bookmark", "Session", "Trace"]);
  owner.release();
  type(" RSUB\n");
  expect(alive()).toEqual([]);
});

test("a huge expansion goes, with all that shares it, before a long successor grows", () => {
  const alive = watchHandles();
  const { host, type, goTo, step, session, fromSession, lastingOwner } = start(loop(140_000));
  host.settle();
  goTo(20);
  const unread = fromSession((from, owner) => owner.own(new Assembling(from, false)));
  expect(unread.value).toBeDefined();
  const lasting = lastingOwner();
  type(loop(1000));
  expect([session.value, lasting.isReleased]).toEqual([undefined, true]);
  expect(alive()).toEqual(["Bookmark", "Session"]);
  host.settle();
  expect(step.value).toBe(20);
}, 60_000);

test("what outlives a huge expansion is let go, even after a small program, and no more", () => {
  const { host, type, session, lastingOwner } = start(loop(140_000));
  host.settle();
  const fromHuge = lastingOwner();
  type(SMALL);
  const fromSmall = lastingOwner();
  expect(fromHuge.isReleased).toBe(false);
  type(loop(1000));
  expect([fromHuge.isReleased, fromSmall.isReleased]).toEqual([true, false]);
  expect(session.value).toBeDefined();
}, 60_000);
