import * as v from "valibot";
import { ALL_LEVELS, BLANK, type Workspace } from "./fields";

/** The engine takes 32-bit numbers, except for a count of instructions. */
const LARGEST_NUMBER = 2 ** 31 - 1;

const from = (least: number, most = LARGEST_NUMBER) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const matching = (pattern: RegExp) => v.pipe(v.string(), v.regex(pattern));
const table = <Value>(key: v.GenericSchema<string>, value: v.GenericSchema<Value>) =>
  v.pipe(v.custom<Record<string, Value>>(isRecord), v.record(key, value));

const text = v.string();
const id = matching(/^[\w-]{0,40}$/);
const device = matching(/^[\dA-F]{2}$/i);
const lines = v.array(from(1));
const byte = from(0, 0xff);
const instructions = from(0, Number.MAX_SAFE_INTEGER);
const register = v.picklist(["A", "X", "L", "B", "S", "T", "F", "PC", "SW"]);

const setting = v.union([
  v.strictObject({ register: v.object({ name: register, bits: from(0, 2 ** 48 - 1) }) }),
  v.strictObject({ memory: v.object({ address: from(0, 0xfffff), bytes: v.array(byte) }) }),
  v.strictObject({ key: byte }),
  v.strictObject({ latency: v.object({ device: byte, instructions: from(0) }) }),
]);

const FIELDS: { [Key in keyof Workspace]: v.GenericSchema<unknown, Workspace[Key]> } = {
  source: text,
  note: text,
  notation: id,
  algorithm: id,
  book: id,
  fromZero: v.boolean(),
  view: v.picklist(["expand", "assemble", "run"]),
  step: from(0),
  stride: v.picklist(["procedure", "line"]),
  variants: table(id, id),
  depth: from(ALL_LEVELS),
  breakpoints: lines,
  plainSic: v.boolean(),
  loadAddress: text,
  objectFiles: v.array(v.object({ name: text, text })),
  conditions: table(matching(/^[1-9]\d{0,8}$/), text),
  instructionBreakpoints: v.array(v.object({ lines, twins: from(0), condition: text })),
  watchpoints: v.array(
    v.object({ place: text, isRegister: v.exactOptional(v.literal(true)), condition: text }),
  ),
  executed: instructions,
  waitingIn: v.picklist(["", "step", "run"]),
  runChanges: v.pipe(
    v.array(v.object({ step: instructions, set: setting })),
    v.checkItems(({ step }, index, all) => step >= (all[index - 1]?.step ?? 0)),
  ),
  runUnit: v.picklist(["instruction", "line"]),
  gait: from(0),
  deviceInput: table(device, text),
  openInput: v.array(device),
  latencies: table(device, from(0)),
  disk: v.union([v.literal(""), device]),
  openDevice: id,
};

export interface Reading {
  workspace: Workspace;
  /** The fields that were wrong, and took their blank values. */
  damaged: string[];
  /** The fields that this release does not have, and left out. */
  unknown: string[];
}

/** Makes a sound workspace of any data, trusted or not. Only `source` has to be there. */
export function readWorkspace(data: unknown): Reading {
  const given = isRecord(data) ? data : {};
  const workspace = { ...BLANK };
  const damaged: string[] = [];
  for (const [name, schema] of Object.entries(FIELDS)) {
    if (given[name] === undefined && name !== "source") continue;
    const read = v.safeParse(schema, given[name], { abortEarly: true });
    if (read.success) Object.assign(workspace, { [name]: read.output });
    else damaged.push(name);
  }
  const unknown = Object.keys(given).filter((name) => !Object.hasOwn(FIELDS, name));
  return { workspace, damaged, unknown };
}

export function isRecord(data: unknown): data is Record<string, unknown> {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}
