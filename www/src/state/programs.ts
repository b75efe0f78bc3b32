import { setAside } from "./keep";
import { open } from "./session";
import { BLANK, workspace } from "./workspace";

/** Opens a text as a program of its own. The program that was open is kept. */
export function openAsNewProgram(_name: string, source: string): void {
  const old = workspace.peek();
  setAside.value = [...setAside.peek(), old];
  open({ ...BLANK, view: old.view, source }, "opening step");
}
