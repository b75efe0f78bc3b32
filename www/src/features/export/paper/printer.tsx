// The panes hold only the rows in view, so the page prints a document of its own in their place.

import { type ComponentType, render } from "preact";
import { programName } from "../content/program";
import { ThisView } from "./ThisView";

let Chosen: ComponentType | undefined;
const host = document.createElement("div");
host.className = "printout";

/** A second call changes nothing. */
export function takeOverPrinting(): void {
  addEventListener("beforeprint", layOut);
  addEventListener("afterprint", clear);
}

/** Prints this instead of the view, until the function that it returns is called. */
export function printInstead(paper: ComponentType): () => void {
  Chosen = paper;
  return () => {
    Chosen = undefined;
  };
}

function layOut(): void {
  render(Chosen ? <Chosen /> : <ThisView title={programName.value} />, host);
  document.body.append(host);
}

function clear(): void {
  render(null, host);
  host.remove();
}
