import * as v from "valibot";
import { ALL_LEVELS, BLANK, type Workspace } from "./workspace";

/** The engine takes 32-bit numbers. */
export const LARGEST_NUMBER = 2 ** 31 - 1;

const from = (least: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(LARGEST_NUMBER));
const matching = (pattern: RegExp) => v.pipe(v.string(), v.regex(pattern));
const table = <Value>(key: v.GenericSchema<string>, value: v.GenericSchema<Value>) =>
  v.pipe(v.custom<Record<string, Value>>(isRecord), v.record(key, value));

const text = v.string();
const id = matching(/^[\w-]{0,40}$/);
const device = matching(/^[\dA-F]{2}$/i);
const lines = v.array(from(1));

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
  watchpoints: v.array(v.object({ place: text, condition: text })),
  executed: from(0),
  runUnit: v.picklist(["instruction", "line"]),
  gait: from(0),
  deviceInput: table(device, text),
  openInput: v.array(device),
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
