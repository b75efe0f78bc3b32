// A program as a link, as docs/formats.md describes it. Every release reads all earlier ones.
// This brings the compressor with it, so reach it only through `import()` or from lazy code.

import { isRecord, readWorkspace } from "../../model/workspace/readWorkspace";
import { BLANK, type Workspace } from "../../model/workspace/workspace";
import { pageAddress, writeFragment } from "./address";
import { DAMAGED, LinkError } from "./LinkError";
import { pack, unpack } from "./pack";

export interface Shared {
  workspace: Workspace;
  /** The author's words, to be shown as plain text. */
  note: string;
  name: string;
  /** Says that this is the visitor's own work, saved nowhere else, and so is saved on opening. */
  keep?: boolean;
}

export interface Received extends Shared {
  /** The workspace's fields that this release could not use. */
  leftOut: string[];
}

/** A link to this page. Throws a `LinkError` if there is too much for one. */
export function linkTo(shared: Shared): string {
  return pageAddress() + writeFragment("program", packProgram(shared));
}

export function packProgram({ workspace, note, name, keep }: Shared): string {
  // A link has its note beside the workspace.
  const chosen = Object.entries({ ...workspace, note: "" }).filter(
    ([key, value]) =>
      key === "source" || JSON.stringify(value) !== JSON.stringify(BLANK[key as keyof Workspace]),
  );
  return pack(
    JSON.stringify({
      name: name || undefined,
      note: note.trim() || undefined,
      keep: keep || undefined,
      workspace: Object.fromEntries(chosen),
    }),
  );
}

/** Throws only a `LinkError`. */
export function unpackProgram(packed: string): Received {
  const record = parse(unpack(packed));
  const { workspace, damaged, unknown } = readWorkspace(record.workspace);
  if (damaged.includes("source")) throw new LinkError(DAMAGED);
  const text = (value: unknown): string => (typeof value === "string" ? value : "");
  return {
    workspace,
    note: text(record.note),
    name: text(record.name),
    ...(record.keep === true && { keep: true }),
    leftOut: [...damaged, ...unknown],
  };
}

function parse(text: string): Record<string, unknown> {
  try {
    const data: unknown = JSON.parse(text);
    return isRecord(data) ? data : {};
  } catch {
    return {};
  }
}
