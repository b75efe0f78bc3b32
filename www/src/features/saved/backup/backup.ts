// All of a user's work as one file, and back. Restoring only ever adds.

import { sameWork, stemOf } from "../../../model/programs/changes";
import { isProgram, type Program, type Unreadable } from "../../../model/programs/format";
import { restoreProgram } from "../../../model/programs/programs";
import { REASONS } from "../../../model/programs/refusalWords";
import { enqueue, fresh, programs, refused, save, saveFully } from "../../../model/programs/saver";
import { readShelf, shelf, writeText } from "../../../model/programs/shelf";
import { newId } from "../../../platform/id";
import { counted } from "../../../ui/words";
import { mergeProgress, progressAsText } from "../../study/course/progress";
import { decodeBackup, encodeBackup } from "./format";

const FAULTS = {
  newer: "is from a newer MacroLab. Nothing was changed: reload to get the latest.",
  damaged: "is not a MacroLab backup, or is damaged. Nothing was changed.",
};

const PROGRESS_FAULTS = {
  newer: "The progress in it is from a newer MacroLab, and was left out: reload and restore again.",
  damaged: "The progress in it is damaged, and was left out.",
};

/** With the programs that the browser has refused, and the records that cannot be read. */
export async function makeBackup(): Promise<string> {
  await readShelf();
  save();
  const all = [...programs.peek(), ...unreadableRecords()];
  return encodeBackup({ programs: all, progress: progressAsText() });
}

/** Says in whole sentences what came of it. */
export async function restoreBackup(fileName: string, text: string): Promise<string[]> {
  const backup = decodeBackup(text);
  if (typeof backup === "string") return [`${fileName} ${FAULTS[backup]}`];
  await readShelf();
  save();
  const ofPrograms = await addPrograms(backup.programs.filter(isProgram));
  const ofRecords = addRecords(backup.programs.filter((each) => "fault" in each));
  const merged = mergeProgress(backup.progress);
  return [
    ...(backup.programs.length === 0 ? ["The backup has no programs."] : ofPrograms),
    ...ofRecords,
    "fault" in merged ? PROGRESS_FAULTS[merged.fault] : merged.report,
  ];
}

async function addPrograms(theirs: Program[]): Promise<string[]> {
  const own = programs.peek();
  const added: Program[] = [];
  const renamed: string[] = [];
  const undeleted = new Set<string>();
  let known = 0;
  for (const program of theirs) {
    const twins = own.filter((each) => isTwin(each, program));
    const twin = twins.find(({ deleted }) => !deleted) ?? twins[0];
    if (!twin) {
      const { name, changed, deleted } = program;
      // Under a new id it can replace nothing, here or in another tab.
      const next = { ...fresh(name, program), changed, deleted, ...(deleted && { name }) };
      if (next.name !== name) renamed.push(`“${name}” as “${next.name}”`);
      enqueue(next);
      added.push(next);
    } else if (twin.deleted && !program.deleted) undeleted.add(twin.id);
    else known += 1;
  }
  for (const id of undeleted) restoreProgram(id);
  await saveFully();
  const deleted = added.filter((each) => each.deleted).length;
  const unsaved = refused.peek().filter(({ program }) => added.some(({ id }) => id === program.id));
  return [
    added.length > 0 &&
      `Added ${counted(added.length, "program")}${deleted > 0 ? `, ${deleted} of them under Deleted` : ""}.`,
    renamed.length > 0 && `Where a name was taken, both are kept: ${renamed.join(", ")}.`,
    unsaved[0] &&
      `${counted(unsaved.length, "program")} could not be saved, as ${REASONS[unsaved[0].why]}. Keep the file.`,
    undeleted.size > 0 && `Brought ${counted(undeleted.size, "program")} back from Deleted.`,
    known > 0 && `${counted(known, "program")} ${known === 1 ? "was" : "were"} here already.`,
  ].filter((sentence) => typeof sentence === "string");
}

/** The same work, under its own id or under the name that an earlier restoring would have given. */
function isTwin(a: Program, b: Program): boolean {
  const isNamesake = a.id === b.id || stemOf(a.name) === stemOf(b.name);
  return isNamesake && sameWork(a.workspace, b.workspace);
}

/** They are stored as they are, for a release that can read them. */
function addRecords(theirs: Unreadable[]): string[] {
  if (theirs.length === 0) return [];
  const own = unreadableRecords().map(({ text }) => text);
  const answers = theirs.map(({ text }) => own.includes(text) || !writeText(newId(), text));
  const fate = answers.every(Boolean)
    ? "See “All programs…”."
    : "The browser would not store all of that, so keep the file.";
  return [`${counted(theirs.length, "program")} in the backup could not be read. ${fate}`];
}

function unreadableRecords(): Unreadable[] {
  return [...shelf.peek().values()].filter((each) => "fault" in each);
}
