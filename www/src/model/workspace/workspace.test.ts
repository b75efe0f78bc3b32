import { expect, test } from "vitest";
import { createWorkspace } from "./createWorkspace";
import { readWorkspace } from "./readWorkspace";
import { BLANK, dropped, update, type Workspace, workspace } from "./workspace";

const RUN: Workspace = {
  ...BLANK,
  source: "TOP J TOP\n",
  executed: 2 ** 40,
  runChanges: [
    { step: 0, set: { latency: { device: 5, instructions: 20 } } },
    { step: 1, set: { register: { name: "F", bits: 2 ** 48 - 1 } } },
    { step: 1, set: { memory: { address: 0xfffff, bytes: [255] } } },
    { step: 2 ** 33, set: { key: 68 } },
  ],
  latencies: { "05": 20 },
  watchpoints: [
    { place: "A", condition: "" },
    { place: "A", isRegister: true, condition: "" },
  ],
};

test("a run of any length is read back with all that was done to it", () => {
  const stored: unknown = JSON.parse(JSON.stringify(RUN));
  expect(readWorkspace(stored)).toEqual({ workspace: RUN, damaged: [], unknown: [] });
});

test.each<[keyof Workspace, unknown]>([
  ["executed", 2 ** 53],
  ["waitingIn", "over"],
  ["latencies", { "5": 20 }],
  ["latencies", { "05": -1 }],
  ["watchpoints", [{ place: "A", isRegister: "yes", condition: "" }]],
  ["runChanges", [{ step: 0.5, set: { key: 1 } }]],
  ["runChanges", [2, 1].map((step) => ({ step, set: { key: 1 } }))],
  ...[
    {},
    { key: 256 },
    { key: 1, register: { name: "A", bits: 0 } },
    { register: { name: "Q", bits: 0 } },
    { register: { name: "F", bits: 2 ** 48 } },
    { memory: { address: 0x100000, bytes: [0] } },
    { memory: { address: 0, bytes: ["0"] } },
    { latency: { device: 256, instructions: 1 } },
  ].map((set): [keyof Workspace, unknown] => ["runChanges", [{ step: 0, set }]]),
])("a wrong %s (%j) is refused", (name, value) => {
  expect(readWorkspace({ ...RUN, [name]: value }).damaged).toEqual([name]);
});

test.each<Partial<Workspace>>([
  { source: "RSUB\n" },
  { notation: "ibm" },
  { algorithm: "flag" },
  { plainSic: true },
  { loadAddress: "100" },
  { objectFiles: [{ name: "a.obj", text: "" }] },
])("changing the program (%j) forgets its run, but not its latencies", (change) => {
  update(BLANK);
  update(RUN);
  update({ view: "run", source: RUN.source });
  expect(workspace.value).toEqual({ ...RUN, view: "run" });
  update(change);
  expect(workspace.value).toEqual({ ...RUN, ...change, view: "run", executed: 0, runChanges: [] });
});

test("dropped values return with their program, however many edits lie between", () => {
  update(RUN);
  update({ source: "x" });
  update({ source: "xy", algorithm: "flag" });
  update({ source: RUN.source });
  expect([workspace.value.runChanges, dropped.value]).toEqual([[], RUN]);
  update({ algorithm: RUN.algorithm });
  expect([workspace.value.runChanges, dropped.value]).toEqual([RUN.runChanges, undefined]);
});

test.each<[string, Partial<Workspace>]>([
  ["another program is opened", BLANK],
  ["a latency is chosen", { latencies: {} }],
])("dropped values are gone for good once %s", (_, change) => {
  update(RUN);
  update({ source: "x" });
  update(change);
  update({ source: RUN.source });
  expect([workspace.value.runChanges, dropped.value]).toEqual([[], undefined]);
});

test("other line endings are no edit, so the run stays", () => {
  const { record, update, changeLineEndings } = createWorkspace();
  update({ ...RUN, source: "TOP J TOP\r\n" });
  changeLineEndings(RUN.source);
  expect(record.value).toEqual(RUN);
});
