import type { Program } from "../../model/programs/format";
import { download } from "../../platform/download";

/** Its source and its object files, each as a file that Open takes. */
export function downloadProgram({ name, workspace }: Pick<Program, "name" | "workspace">): void {
  const { source, objectFiles } = workspace;
  if (source || objectFiles.length === 0) download(`${name.replace(/\.asm$/i, "")}.asm`, source);
  for (const file of objectFiles) download(`${file.name.replace(/\.obj$/i, "")}.obj`, file.text);
}
