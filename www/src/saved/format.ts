// The stored form of programs, as docs/formats.md describes it. Every release reads all earlier ones.

import * as v from "valibot";
import { isRecord, readWorkspace } from "../state/readWorkspace";
import type { Workspace } from "../state/workspace";

const FORMAT = 1;

export interface Program {
  /** Empty for an example or a link that has not been changed. */
  id: string;
  name: string;
  /** Counts the saved changes, so that a tab can tell that another has made one. */
  revision: number;
  /** In milliseconds since 1970. */
  changed: number;
  deleted: boolean;
  workspace: Workspace;
}

export interface Unreadable {
  fault: "newer" | "damaged";
  /** Exactly as stored. */
  text: string;
  /** What could be made out. */
  name: string;
  workspace: Workspace;
}

export interface Tab {
  open: Program;
  /** Changes that the browser has refused to store, each with the revision that it started from. */
  waiting: Program[];
}

const whole = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(8.64e15));
const HEADING = v.object({
  id: v.string(),
  name: v.string(),
  revision: whole,
  changed: whole,
  deleted: v.boolean(),
});

export function encodeProgram(program: Program): string {
  return JSON.stringify({ format: FORMAT, ...program });
}

export function decodeProgram(text: string): Program | Unreadable {
  const record = parseRecord(text);
  const { format, name } = record;
  const { workspace, damaged, unknown } = readWorkspace(record.workspace);
  const heading = v.safeParse(HEADING, record);
  const newer = (typeof format === "number" && format > FORMAT) || unknown.length > 0;
  if (format === FORMAT && heading.success && !newer && damaged.length === 0) {
    return { ...heading.output, workspace };
  }
  const fault = newer ? "newer" : "damaged";
  return { fault, text, name: typeof name === "string" ? name : "Unnamed", workspace };
}

export function encodeTab({ open, waiting }: Tab): string {
  return JSON.stringify({ format: FORMAT, ...open, waiting });
}

export function decodeTab(text: string): Tab | Unreadable {
  const open = decodeProgram(text);
  if ("fault" in open) return open;
  const listed = parseRecord(text).waiting;
  const waiting = (Array.isArray(listed) ? listed : [{}]).map((each) =>
    decodeProgram(encodeProgram(each)),
  );
  if (waiting.every(isProgram)) return { open, waiting };
  return { fault: "damaged", text, name: open.name, workspace: open.workspace };
}

export function isProgram(record: Program | Unreadable): record is Program {
  return !("fault" in record);
}

function parseRecord(text: string): Record<string, unknown> {
  try {
    const data: unknown = JSON.parse(text);
    return isRecord(data) ? data : {};
  } catch {
    return {};
  }
}
