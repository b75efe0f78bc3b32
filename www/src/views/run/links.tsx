// The ways from what the machine did back to what made it.

import type { JSX } from "preact";
import { showInSource } from "../../model/document/reveal";
import { argumentClass } from "../../ui/code";
import type { CallArgument, PastInstruction, SourcePlace } from "../../wasm/macrolab_web.js";

export function LineLink({ place }: { place: SourcePlace | undefined }): JSX.Element {
  if (!place) return <span class="faint">no source</span>;
  return (
    <button type="button" class="inspect-link" onClick={() => showInSource(place.offset)}>
      line {place.line}
    </button>
  );
}

/** Each in the colour that it has in the Expand view. */
export function Arguments(props: { list: readonly CallArgument[]; named?: boolean }): JSX.Element {
  return (
    <>
      {props.list.map(({ slot, name, value }, index) => (
        <span key={slot}>
          {index === 0 ? " " : ", "}
          {props.named && <span class="faint">{name}=</span>}
          <span class={argumentClass(slot)}>{value}</span>
        </span>
      ))}
    </>
  );
}

export function withinCall({ call }: PastInstruction): string {
  return call ? `, in ${call[0]} called on line ${call[1]}` : "";
}
