// The samples are what users' browsers hold. Never change or remove one: add another.

import { expect, test } from "vitest";
import { readWorkspace } from "../workspace/readWorkspace";
import { BLANK } from "../workspace/workspace";
import { decodeProgram, decodeTab, encodeProgram, encodeTab } from "./format";
import program1 from "./samples/program-1.txt?raw";
import program2 from "./samples/program-2.txt?raw";
import tab1 from "./samples/tab-1.txt?raw";
import tab2 from "./samples/tab-2.txt?raw";

const { format: _, ...stored } = JSON.parse(program1);
const program = { ...stored, workspace: { ...BLANK, ...stored.workspace } };

test("format 1 opens whole", () => {
  expect(decodeProgram(program1)).toEqual(program);
  expect(decodeTab(tab1)).toMatchObject({
    open: program,
    waiting: [{ name: "Lab 4", workspace: { ...BLANK, source: "        RSUB\n" } }],
  });
});

test("format 2 opens whole, given its long texts", () => {
  const texts = new Map([
    ["1797850000000.0a", "SOURCE"],
    ["1797850000000.0b", "OBJECT"],
  ]);
  const objectFiles = [{ name: "lib.obj", text: "OBJECT" }];
  expect(decodeProgram(program2, (key) => texts.get(key))).toMatchObject({
    id: "9d41",
    workspace: { ...BLANK, source: "SOURCE", objectFiles, step: 7 },
  });
  expect(decodeProgram(program2)).toMatchObject({ fault: "missing", name: "Long" });
  expect(decodeTab(tab2)).toMatchObject({
    open: "77aa",
    waiting: [{ id: "77aa", workspace: { ...BLANK, source: "        RSUB\n" } }],
  });
});

test("what is written is read back", () => {
  const tab = { open: { ...program, id: "", workspace: BLANK }, waiting: [program] };
  expect(decodeProgram(encodeProgram(program))).toEqual(program);
  expect(decodeTab(encodeTab(tab))).toEqual(tab);
});

test.each([
  ["newer", program1.replace('"format":1', '"format":1000')],
  ["newer", program1.replace('"gait"', '"unheardOf"')],
  ["damaged", program1.replace('"step":7', '"step":"7"')],
  ["damaged", program1.replace('"revision":12', '"revision":null')],
  ["damaged", program1.replace('"format":1,', "")],
  ["damaged", program1.slice(0, 200)],
  ["damaged", "null"],
])("a %s record is told apart, with its text (%#)", (fault, text) => {
  expect(decodeProgram(text)).toMatchObject({ fault, text });
});

test.each<[keyof typeof BLANK, unknown]>([
  ["source", 3],
  ["notation", "<b>"],
  ["view", "edit"],
  ["step", -1],
  ["step", 0.5],
  ["step", 2 ** 32],
  ["depth", -2],
  ["variants", ["array"]],
  ["variants", { stack: {} }],
  ["breakpoints", [1, "2"]],
  ["breakpoints", [0]],
  ["objectFiles", [{ name: "a" }]],
  ["conditions", { first: "A = 1" }],
  ["instructionBreakpoints", [{ lines: [null], twins: 0, condition: "" }]],
  ["watchpoints", [null]],
  ["deviceInput", { "100": "" }],
  ["openInput", ["G1"]],
  ["disk", "disk"],
])("a wrong %s (%j) is named, and costs no other field", (name, value) => {
  expect(readWorkspace({ ...program.workspace, [name]: value })).toEqual({
    workspace: { ...program.workspace, [name]: BLANK[name] },
    damaged: [name],
    unknown: [],
  });
});

test.each([null, 1, "text", [[]], JSON.parse('{"__proto__":{"source":"x"}}')])(
  "%j gives a blank workspace",
  (data) => {
    expect(readWorkspace(data)).toMatchObject({ workspace: BLANK, damaged: ["source"] });
  },
);
