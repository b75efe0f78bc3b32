// The stored form of programs, as docs/formats.md describes it. Every release reads all earlier ones.

import * as v from "valibot";
import { isRecord, readWorkspace } from "../workspace/readWorkspace";
import type { Workspace } from "../workspace/workspace";

/** A record that holds all of its text. */
const WHOLE = 1;
/** A record that refers to text kept elsewhere. */
const REFERRING = 2;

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
  /** The last two are of a long text, which is not in the database or is still being fetched. */
  fault: "newer" | "damaged" | "missing" | "loading";
  /** Exactly as stored. */
  text: string;
  /** What could be made out. */
  name: string;
  workspace: Workspace;
}

export interface Tab {
  /** Or the id of one that is waiting or on the shelf. */
  open: Program | string;
  /** Changes that the browser has not yet stored, each with the revision that it started from. */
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

const LONG_TEXT = v.strictObject({ longText: v.string() });

/** Any of the `longTexts`, which are given by key, is written as its key. */
export function encodeProgram(
  program: Program,
  longTexts: ReadonlyMap<string, string | undefined> = new Map(),
): string {
  const keys = new Map([...longTexts].map(([key, text]) => [text, key]));
  let format = WHOLE;
  const workspace = mapValues(program.workspace, (value) => {
    if (typeof value !== "string" || !keys.has(value)) return value;
    format = REFERRING;
    return { longText: keys.get(value) };
  });
  return JSON.stringify({ format, ...program, workspace });
}

export function decodeProgram(
  text: string,
  longText: (key: string) => string | undefined = () => undefined,
): Program | Unreadable {
  const record = parseRecord(text);
  const { format, name } = record;
  let isMissing = false;
  const fill = (value: unknown): unknown => {
    if (!v.is(LONG_TEXT, value)) return value;
    const found = longText(value.longText);
    isMissing ||= found === undefined;
    return found ?? "";
  };
  const { workspace, damaged, unknown } = readWorkspace(
    format === REFERRING ? mapValues(record.workspace, fill) : record.workspace,
  );
  const heading = v.safeParse(HEADING, record);
  const newer = (typeof format === "number" && format > REFERRING) || unknown.length > 0;
  const sound = (format === WHOLE || format === REFERRING) && damaged.length === 0;
  if (heading.success && sound && !newer && !isMissing) return { ...heading.output, workspace };
  const fault = newer ? "newer" : isMissing ? "missing" : "damaged";
  return { fault, text, name: typeof name === "string" ? name : "Unnamed", workspace };
}

export function encodeTab({ open, waiting }: Tab): string {
  const heading =
    typeof open === "string" ? { format: REFERRING, open } : { format: WHOLE, ...open };
  return JSON.stringify({ ...heading, waiting });
}

export function decodeTab(text: string): Tab | Unreadable {
  const { format, open: id, waiting: listed } = parseRecord(text);
  const open = format === REFERRING && typeof id === "string" ? id : decodeProgram(text);
  if (typeof open !== "string" && "fault" in open) return open;
  const waiting = (Array.isArray(listed) ? listed : [{}]).map((each) =>
    decodeProgram(JSON.stringify({ format: WHOLE, ...each })),
  );
  if (waiting.every(isProgram)) return { open, waiting };
  const { name, workspace } = typeof open === "string" ? (waiting[0] ?? decodeProgram("")) : open;
  return { fault: "damaged", text, name, workspace };
}

export function isProgram(record: Program | Unreadable): record is Program {
  return !("fault" in record);
}

/** Copies plain data, with each value replaced by what `change` makes of it. */
function mapValues(data: unknown, change: (value: unknown) => unknown): unknown {
  const value = change(data);
  if (value !== data) return value;
  if (Array.isArray(data)) return data.map((each) => mapValues(each, change));
  if (!isRecord(data)) return data;
  const entries = Object.entries(data).map(([key, each]) => [key, mapValues(each, change)]);
  return Object.fromEntries(entries);
}

function parseRecord(text: string): Record<string, unknown> {
  try {
    const data: unknown = JSON.parse(text);
    return isRecord(data) ? data : {};
  } catch {
    return {};
  }
}
