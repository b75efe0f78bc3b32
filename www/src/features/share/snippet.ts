import type { PaneKind } from "../../platform/options";

export interface Embedding {
  /** The address of the page that is one file. */
  page: string;
  fragment: string;
  panes: readonly PaneKind[];
  readOnly: boolean;
  name: string;
}

/** Forms are the fields of Run, and popups are "Open in MacroLab". The frame gets no storage. */
const SANDBOX = "allow-scripts allow-forms allow-popups allow-popups-to-escape-sandbox";

export function snippet({ page, fragment, panes, readOnly, name }: Embedding): string {
  const attributes = {
    src: `${page}?embed=${panes.join(",")}${readOnly ? "&readonly" : ""}${fragment}`,
    title: `MacroLab: ${name}`,
    width: "100%",
    height: "560",
    style: "border: 1px solid #858e9d",
    loading: "lazy",
    sandbox: SANDBOX,
  };
  const written = Object.entries(attributes).map(([key, value]) => `${key}="${escaped(value)}"`);
  return `<iframe ${written.join(" ")}></iframe>`;
}

const ENTITIES: Record<string, string> = { "&": "&amp;", '"': "&quot;", "<": "&lt;", ">": "&gt;" };

function escaped(text: string): string {
  return text.replace(/[&"<>]/g, (sign) => ENTITIES[sign] ?? sign);
}
