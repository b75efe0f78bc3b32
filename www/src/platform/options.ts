// The query of an embedded page, as docs/formats.md describes it.

/** Embedding addresses hold these ids, so none is ever renamed or removed. */
export type PaneKind =
  | "source"
  | "names"
  | "definitions"
  | "arguments"
  | "variables"
  | "stack"
  | "output"
  | "algorithm"
  | "listing"
  | "symbols"
  | "object"
  | "encoding"
  | "inspector"
  | "registers"
  | "io"
  | "devices";

// Unit tests have no page.
const query = new URLSearchParams(globalThis.location?.search);

/** The names of the panes that the address asks for, if this page is embedded. */
export const embeddedPanes = panesIn(query);

/** Such a page neither reads nor writes the visitor's programs. */
export const embedded = embeddedPanes !== undefined;

export const readOnly = embedded && query.has("readonly");

/** Moodle adds `embed=1` to the address of any page that is uploaded to it, so that asks for nothing. */
export function panesIn(options: URLSearchParams): string[] | undefined {
  return options
    .getAll("embed")
    .find((value) => value !== "1")
    ?.split(",");
}
