import { ProgramDocument } from "./ProgramDocument";

/** So many programs keep their history while another is open. */
const MOST_SET_ASIDE = 20;

/** The open program's document, and those of the saved programs that this tab had open before. */
export class Documents {
  private document = new ProgramDocument("");
  /** Empty while the program is not saved. */
  private id = "";
  /** The one left longest ago comes first. */
  private readonly setAside = new Map<string, ProgramDocument>();

  get open(): ProgramDocument {
    return this.document;
  }

  /** The open program was saved, or became a copy. Its history goes with it. */
  rename(id: string): void {
    this.id = id;
  }

  /** A history fits only the text that it led to, so a program changed elsewhere starts afresh. */
  switchTo(id: string, text: string): void {
    if (this.id) this.setAside.set(this.id, this.document);
    const known = this.setAside.get(id);
    this.setAside.delete(id);
    this.document = known?.holds(text) ? known : new ProgramDocument(text);
    this.id = id;
    for (const old of [...this.setAside.keys()].slice(0, -MOST_SET_ASIDE))
      this.setAside.delete(old);
  }
}
