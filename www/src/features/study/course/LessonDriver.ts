// Opens a lesson's programs in the panes, and follows the links into them.

import { openUnsaved } from "../../../model/programs/programs";
import { opened } from "../../../model/session/session";
import { showView } from "../../../model/study/state";
import { type ViewName, type Workspace, workspace } from "../../../model/workspace/workspace";
import { type LessonProgram, stepNamed } from "../../../wasm/macrolab_web.js";
import { workspaceOf } from "../../lessons/lessons";
import { showStep, whenExpanded } from "../parts/subject";

const LONGEST_RUN = 1_000_000;

const VIEWS = new Map<string, ViewName>([
  ["view:expand", "expand"],
  ["view:assemble", "assemble"],
  ["view:run", "run"],
  ["run:end", "run"],
]);

/** The program last seen as written, so that a student's changes to it are not taken away. */
let latest: { source: string; opening: number } | undefined;

export function isOpen(program: LessonProgram, now: Workspace): boolean {
  const fields = ["source", "notation", "algorithm", "book"] as const;
  return fields.every((field) => program[field] === now[field]);
}

export function noteOpen({ source }: LessonProgram): void {
  latest = { source, opening: opened.peek() };
}

export function openLessonProgram(name: string, program: LessonProgram): void {
  if (!isOpen(program, workspace.peek())) openUnsaved(name, workspaceOf(program), "as recorded");
}

/** Calls `missed` if the link leads nowhere. */
export function followPointer(
  address: string,
  name: string,
  program: LessonProgram,
  missed: () => void,
): void {
  const view = VIEWS.get(address);
  const isEdited = latest?.source === program.source && latest.opening === opened.peek();
  if (address === "run:end" && !(isEdited && workspace.peek().source !== program.source)) {
    openUnsaved(
      name,
      { ...workspaceOf(program), view: "run", executed: LONGEST_RUN },
      "as recorded",
    );
  }
  // A step is named by its line, which holds only in the program as written.
  if (!(view && isEdited)) openLessonProgram(name, program);
  if (view) {
    showView(view);
    return;
  }
  whenExpanded((expanded) => {
    const step = stepNamed(expanded, address);
    if (step === undefined) missed();
    else showStep(step);
  });
}
