import { signal } from "@preact/signals";
import { sameText } from "../saved/changes";
import { openAsNewProgram } from "../state/programs";
import { opened } from "../state/session";
import { update, type Workspace, workspace } from "../state/workspace";
import { type FileText, readFile } from "./read";

export interface OpenedFile extends FileText {
  file: File;
  /** The value of `opened` and the workspace when the file last became the program. */
  program?: { opening: number; workspace: Workspace };
}

/** The files last opened or dropped, until their notices are dismissed. */
export const openedFiles = signal<readonly OpenedFile[]>([]);

export async function openFiles(files: readonly File[]): Promise<void> {
  if (files.length === 0) return;
  const results: OpenedFile[] = [];
  for (const file of files) results.push(take({ file, ...(await readFile(file)) }));
  openedFiles.value = results;
}

export async function readAgain(old: OpenedFile, encoding: string): Promise<void> {
  const next = take({ ...old, ...(await readFile(old.file, encoding)) });
  openedFiles.value = openedFiles.peek().map((other) => (other.file === old.file ? next : other));
}

export function dismiss({ file }: OpenedFile): void {
  openedFiles.value = openedFiles.peek().filter((other) => other.file !== file);
}

/** Replaces only the file's own earlier reading, and only while that is unedited. */
function take(entry: OpenedFile): OpenedFile {
  const { file, text, refusal, program } = entry;
  if (refusal) return entry;
  const content: Partial<Workspace> = /\.obj$/i.test(file.name)
    ? { objectFiles: [{ name: file.name, text }], view: "run" }
    : { source: text };
  if (program?.opening === opened.peek() && sameText(program.workspace, workspace.peek())) {
    update(content);
  } else {
    openAsNewProgram(file.name, content);
  }
  return { ...entry, program: { opening: opened.peek(), workspace: workspace.peek() } };
}
