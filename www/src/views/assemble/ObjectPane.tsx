import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { classes } from "../../ui/classes";
import { Pane } from "../../ui/panes/Pane";
import { VirtualTable } from "../../ui/table/VirtualTable";
import type { RecordPiece, RecordRow } from "../../wasm/macrolab_web.js";
import { LoaderButton } from "./LoaderDialog";
import {
  assembled,
  choose,
  detail,
  type Focus,
  focus,
  hasOwnAssembler,
  point,
  scrollsToFocus,
  summary,
} from "./state";

/** What the field under the pointer means. */
const meaning = signal<string | undefined>(undefined);

export function ObjectPane(): JSX.Element {
  const { records = 0, listed = 0, failed } = summary.value ?? {};
  const lit = focus.value?.listed;
  const title = hasOwnAssembler.value ? "Bytes" : "Object program";
  return (
    <Pane
      title={title}
      kind="object"
      class={classes(hasOwnAssembler.value && "assemble-bytes")}
      note={meaning.value ?? (failed && "incomplete until the errors are mended")}
      actions={!hasOwnAssembler.value && <LoaderButton />}
    >
      <VirtualTable
        label={title}
        hideHeading
        count={listed > 0 ? records : 0}
        rows={(first, count) => assembled.value?.recordRows(first, count).rows ?? []}
        columns={[{ title: "Record", cell: (row) => row.pieces.map((each) => piece(each, lit)) }]}
        reveal={scrollsToFocus("object") ? (detail.value?.record ?? undefined) : undefined}
        onPoint={(row) => point(row && firstIn(row))}
        onActivate={(row) => choose(firstIn(row))}
        empty={
          hasOwnAssembler.value
            ? "No statement stores a byte."
            : "The records for the loader appear here."
        }
      />
    </Pane>
  );
}

function firstIn({ pieces }: RecordRow): Focus | undefined {
  const listed = pieces.find((each) => each.listed != null)?.listed;
  return listed == null ? undefined : { listed, within: "object" };
}

function piece({ text, field, title, listed }: RecordPiece, lit: number | undefined): JSX.Element {
  const pick = (action: (next: Focus) => void) => (event: Event) => {
    if (listed == null) return;
    event.stopPropagation();
    action({ listed, within: "object" });
  };
  return (
    // biome-ignore lint/a11y: the keyboard reaches each piece through its row of the listing.
    <span
      class={classes(`record-field record-${field}`, listed != null && listed === lit && "picked")}
      title={title}
      onPointerEnter={() => {
        meaning.value = title;
      }}
      onPointerLeave={() => {
        meaning.value = undefined;
      }}
      onPointerMove={pick(point)}
      onClick={pick(choose)}
    >
      {text}
    </span>
  );
}
