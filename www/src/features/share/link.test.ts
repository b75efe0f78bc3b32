import { expect, test } from "vitest";
import { BLANK, type Workspace } from "../../model/workspace/workspace";
import { readFragment } from "./address";
import { CUT_OFF, DAMAGED, LinkError, NEWER } from "./LinkError";
import { packProgram, type Received, unpackProgram } from "./link";
import { pack, unpack } from "./pack";
import carried from "./samples/1-carried.txt?raw";
import everyField from "./samples/1-every-field.txt?raw";
import sourceAlone from "./samples/1-source-alone.txt?raw";

const open = (hash: string): Received => unpackProgram(readFragment(hash).value ?? "");

const EVERY_FIELD = {
  source: "TWICE\tMACRO\t&R\n\tADDR\t&R,&R\t兩倍 🙂\n\tMEND\n\tTWICE\tA\n",
  notation: "beck",
  algorithm: "flag",
  book: "dhamdhere",
  fromZero: true,
  view: "run",
  step: 7,
  stride: "line",
  variants: { definitions: "names" },
  depth: 1,
  breakpoints: [2, 4],
  plainSic: true,
  loadAddress: "4000",
  objectFiles: [{ name: "lib.obj", text: "HLIB   000000000000\nE\n" }],
  conditions: { 2: "A = 3" },
  instructionBreakpoints: [{ lines: [2, 4], twins: 0, condition: "X > 1" }],
  watchpoints: [{ place: "TOTAL", condition: "" }],
  runUnit: "line",
  gait: 10,
  deviceInput: { F1: "abc\n" },
  openInput: ["F1"],
  disk: "F3",
  openDevice: "log",
} satisfies Partial<Workspace>;

test("a link of format 1 opens with every field", () => {
  expect(open(everyField)).toEqual({
    workspace: { ...BLANK, ...EVERY_FIELD },
    name: "Week 3",
    note: "What is ?1 now?\nThink first.",
    leftOut: [],
  });
});

test("the fields that a link of format 1 leaves out keep their meaning", () => {
  const defaults = {
    ...{ notation: "", algorithm: "stack", book: "", fromZero: false, view: "expand", step: 0 },
    ...{ stride: "procedure", variants: {}, depth: -1, breakpoints: [], plainSic: false },
    ...{ loadAddress: "", objectFiles: [], conditions: {}, instructionBreakpoints: [] },
    ...{ watchpoints: [], runUnit: "instruction", gait: 0, deviceInput: {}, openInput: [] },
    ...{ disk: "", openDevice: "" },
  };
  expect(open(sourceAlone).workspace).toEqual({ ...BLANK, ...defaults, source: "\tRSUB\n" });
});

test("a program comes back whole, from characters that chat and mail leave alone", () => {
  const shared = { workspace: { ...BLANK, ...EVERY_FIELD }, note: "half \ud83d", name: "<b>" };
  const packed = packProgram(shared);
  expect(packed).toMatch(/^1\.[\w-]+\.[\da-f]{8}$/);
  expect(unpackProgram(packed)).toEqual({ ...shared, leftOut: [] });
});

test("default fields are left out", () => {
  const packed = packProgram({ workspace: { ...BLANK, step: 3 }, note: " ", name: "" });
  expect(unpack(packed)).toBe('{"workspace":{"source":"","step":3}}');
});

test("a link has only the note that its author gave, not one that the program came with", () => {
  const packed = packProgram({ workspace: { ...BLANK, note: "Theirs" }, note: "", name: "" });
  expect(unpack(packed)).toBe('{"workspace":{"source":""}}');
});

test("a link that carries an embed's edits says so", () => {
  expect(open(carried)).toMatchObject({ keep: true, workspace: { source: "\tRSUB\n" } });
  expect(open(sourceAlone).keep).toBeUndefined();
});

test("a long text comes back whole, though its characters straddle the bites", () => {
  const text = Array.from({ length: 30_000 }, (_, n) => `${n * n}語🙂`).join("");
  expect(unpack(pack(text))).toBe(text);
});

test("the limit is the same for making a link and for opening one", () => {
  const largest = "a".repeat(8 * 2 ** 20);
  expect(unpack(pack(largest)).length).toBe(largest.length);
  expect(() => pack(`${largest}a`)).toThrow("at most 8 MiB");
});

test("a link that is cut anywhere says so", () => {
  const link = everyField.trim();
  for (let end = "#program=".length; end < link.length; end += 1) {
    expect(() => open(link.slice(0, end))).toThrow(CUT_OFF);
    expect(() => open(`${link.slice(0, end)}...`)).toThrow(CUT_OFF);
  }
});

test("a link with any one character changed or lost is refused", () => {
  const link = everyField.trim();
  for (let at = "#program=".length; at < link.length; at += 1) {
    const [before, after] = [link.slice(0, at), link.slice(at + 1)];
    // The two differ in the first of their six bits, which is never padding.
    const other = /[A-Za-f]/.test(link.charAt(at)) ? "w" : "A";
    expect(() => open(before + other + after)).toThrow(LinkError);
    expect(() => open(before + after)).toThrow(LinkError);
  }
});

test.each([
  (link: string) => `${link}).`,
  (link: string) => `${link}%E3%80%82`,
  (link: string) => `${link}?utm_source=mail`,
  (link: string) => link.replace("=", "%3D"),
  (link: string) => link.replace(/.{70}/g, "$&%20%0A"),
])("what mail and chat do to a link is forgiven: %#", (mangle) => {
  expect(open(mangle(everyField.trim()))).toEqual(open(everyField));
});

test("a later format is told from damage", () => {
  expect(() => open(everyField.replace("=1.", "=2."))).toThrow(NEWER);
  for (const text of ["", "[]", "{", '{"workspace":{"source":1}}']) {
    expect(() => unpackProgram(pack(text))).toThrow(DAMAGED);
  }
});

test("wrong and unknown fields are left out, and named", () => {
  const packed = pack('{"note":[],"workspace":{"source":"A","step":-1,"colour":"red"}}');
  expect(unpackProgram(packed)).toEqual({
    workspace: { ...BLANK, source: "A" },
    note: "",
    name: "",
    leftOut: ["step", "colour"],
  });
});
