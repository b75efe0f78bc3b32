// The backup file, as docs/formats.md describes it. Every release reads all earlier ones.

import * as v from "valibot";
import {
  decodeProgram,
  encodeProgram,
  isProgram,
  type Program,
  type Unreadable,
} from "../../../model/programs/format";

const FORMAT = 1;

export interface Backup {
  programs: (Program | Unreadable)[];
  /** As the text of a progress file. */
  progress: string;
}

const MARKED = v.looseObject({ macrolab: v.literal("backup"), format: v.number() });
const FILE = v.object({
  format: v.literal(FORMAT),
  programs: v.array(v.unknown()),
  progress: v.looseObject({}),
});

export function encodeBackup({ programs, progress }: Backup): string {
  const records = programs.map((each): unknown =>
    isProgram(each) ? JSON.parse(encodeProgram(each)) : each.text,
  );
  const file = { macrolab: "backup", format: FORMAT, programs: records };
  return JSON.stringify({ ...file, progress: JSON.parse(progress) }, null, 1);
}

/** A program that cannot be read costs no other. */
export function decodeBackup(text: string): Backup | "newer" | "damaged" {
  try {
    const data = v.parse(MARKED, JSON.parse(text));
    if (data.format > FORMAT) return "newer";
    const { programs, progress } = v.parse(FILE, data);
    return {
      programs: programs.map((each) =>
        decodeProgram(typeof each === "string" ? each : JSON.stringify(each)),
      ),
      progress: JSON.stringify(progress),
    };
  } catch {
    return "damaged";
  }
}
