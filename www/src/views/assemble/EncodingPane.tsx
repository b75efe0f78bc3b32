import type { JSX } from "preact";
import { Empty } from "../../ui/Empty";
import { Pane } from "../../ui/panes/Pane";
import type { BitField } from "../../wasm/macrolab_web.js";
import { assembled, detail, focus } from "./state";

export function EncodingPane(): JSX.Element {
  const found = detail.value;
  const row = focus.value && assembled.value?.listedRows(focus.value.listed, 1).rows[0];
  return (
    <Pane
      title="Encoding"
      kind="encoding"
      class="assemble-encoding"
      note={row && <code>{`${row.operation} ${row.operand}`}</code>}
    >
      {found ? (
        <div class="encoding">
          {found.bits.length > 0 && <Bits fields={found.bits} />}
          {found.sum && <p class="code">{found.sum}</p>}
          <p>{found.sentences.join(" ")}</p>
          <p class="faint">{origin(found.line, found.calls)}</p>
        </div>
      ) : (
        <Empty>Point at a line of the listing to see how it is encoded.</Empty>
      )}
    </Pane>
  );
}

function Bits({ fields }: { fields: readonly BitField[] }): JSX.Element {
  return (
    <dl class="bits">
      {fields.map(({ name, value }) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd class="code">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function origin(line: number, calls: readonly number[]): string {
  const outermost = calls.at(-1);
  if (outermost === undefined) return `From line ${line}.`;
  const inner = calls.length > 1 ? ` (${calls.length} calls deep)` : "";
  return `From line ${line}, through the call on line ${outermost}${inner}.`;
}
