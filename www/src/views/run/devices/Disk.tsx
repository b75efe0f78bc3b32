import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { hex, printable } from "../../../model/machine/bytes";
import { type Loaded, reset } from "../../../model/machine/machine";
import { update } from "../../../model/workspace/workspace";
import { Button } from "../../../ui/Button";
import { classes } from "../../../ui/classes";
import { moveFocus } from "../../../ui/focus";
import { counted, formatNumber } from "../../../ui/words";
import type { DiskBlock, DiskState } from "../../../wasm/macrolab_web.js";
import { Latency } from "./Latency";

const BYTES_IN_A_ROW = 8;

export function Disk({ runner }: Loaded): JSX.Element {
  const disk = runner.disk();
  return disk ? <Attached disk={disk} /> : <AttachForm />;
}

/** The past would differ, so the run starts again. */
function setDisk(disk: string): void {
  update({ disk });
  reset();
}

function AttachForm(): JSX.Element {
  const [name, setName] = useState("D0");
  return (
    <form
      class="disk-form"
      onSubmit={(event) => {
        event.preventDefault();
        setDisk(hex(Number.parseInt(name, 16), 2));
      }}
    >
      <p>
        One device can be a disk of 8 tracks, each with 8 sectors of 32 bytes. Write{" "}
        <code>C'R'</code> or <code>C'W'</code> to it, then a track, then a sector. Then read or
        write the block's 32 bytes.
      </p>
      <label>
        Device{" "}
        <input
          class="code"
          required
          pattern="[0-9A-Fa-f]{1,2}"
          title="A hexadecimal number from 00 to FF"
          size={3}
          value={name}
          onInput={({ currentTarget }) => setName(currentTarget.value)}
        />
      </label>{" "}
      <Button label="Attach a disk" type="submit" hint="The run starts again" />
    </form>
  );
}

function Attached({ disk }: { disk: DiskState }): JSX.Element {
  const { device, tracks, head, reads, writes } = disk;
  const [chosen, choose] = useState(0);
  useLayoutEffect(() => choose(head ?? 0), [head]);
  const block = tracks.flat()[chosen];
  const sectors = tracks[0]?.length ?? 1;
  return (
    <div class="disk">
      <div class="disk-bar">
        <p>
          <strong>{counted(reads + writes, "transfer")}</strong> on {hex(device, 2)}:{" "}
          {formatNumber(reads)} read, {formatNumber(writes)} written
        </p>
        <Latency device={{ number: device, latency: disk.latency }} after="command" />
        <Button label="Detach" variant="quiet" onClick={() => setDisk("")} />
      </div>
      <table
        class="disk-map"
        aria-label="Blocks, by track and sector"
        onKeyDown={(event) => moveFocus(event, "button", "horizontal")?.click()}
      >
        <tr>
          <th scope="col">Track</th>
          {tracks[0]?.map((_, sector) => (
            <th scope="col" title={`Sector ${sector}`}>
              {sector}
            </th>
          ))}
        </tr>
        {tracks.map((blocks, track) => (
          <tr>
            <th scope="row">{track}</th>
            {blocks.map(({ number, reads, writes }) => (
              <td>
                <button
                  type="button"
                  class={classes(reads > 0 && "read", writes > 0 && "written")}
                  aria-label={`Block ${number}: ${counted(reads, "read")}, ${counted(writes, "write")}`}
                  aria-pressed={number === chosen}
                  tabIndex={number === chosen ? 0 : -1}
                  onClick={() => choose(number)}
                >
                  {number}
                </button>
              </td>
            ))}
          </tr>
        ))}
      </table>
      {block && (
        <div class="disk-block">
          <p>
            <strong>Block {chosen}</strong>: track {Math.floor(chosen / sectors)}, sector{" "}
            {chosen % sectors}
          </p>
          <p class="faint">
            {counted(block.reads, "read")}, {counted(block.writes, "write")}
          </p>
          <pre>{dump(block)}</pre>
          <p class="faint">{disk.sentence}</p>
        </div>
      )}
    </div>
  );
}

function dump({ bytes }: DiskBlock): string {
  return Array.from({ length: bytes.length / BYTES_IN_A_ROW }, (_, index) => {
    const row = bytes.slice(index * BYTES_IN_A_ROW, (index + 1) * BYTES_IN_A_ROW);
    return `${row.map((byte) => hex(byte, 2)).join(" ")}  ${row.map(printable).join("")}`;
  }).join("\n");
}
