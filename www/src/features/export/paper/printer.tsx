import { type ComponentType, render } from "preact";
import { programName } from "../content/program";
import { ThisView } from "./ThisView";

/** The panes hold only the rows in view, so the page prints a document of its own in their place. */
class Printer {
  readonly #host = Object.assign(document.createElement("div"), { className: "printout" });
  #chosen: ComponentType | undefined;

  /** A second call changes nothing. */
  takeOver(): void {
    addEventListener("beforeprint", this.#layOut);
    addEventListener("afterprint", this.#clear);
  }

  /** Prints this instead of the view, until the function that it returns is called. */
  printInstead(paper: ComponentType): () => void {
    this.#chosen = paper;
    return () => {
      this.#chosen = undefined;
    };
  }

  readonly #layOut = (): void => {
    const Chosen = this.#chosen;
    render(Chosen ? <Chosen /> : <ThisView title={programName.value} />, this.#host);
    document.body.append(this.#host);
  };

  readonly #clear = (): void => {
    render(null, this.#host);
    this.#host.remove();
  };
}

export const printer = new Printer();
