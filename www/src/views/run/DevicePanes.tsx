import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { hex, parseBytes } from "../../model/machine/bytes";
import { clearInput, type Loaded } from "../../model/machine/machine";
import { deviceInput, openInput } from "../../model/workspace/workspace";
import { Button } from "../../ui/Button";
import { Choice } from "../../ui/Choice";
import { classes } from "../../ui/classes";
import { Empty } from "../../ui/Empty";
import { Pane } from "../../ui/panes/Pane";
import { Tabs } from "../../ui/Tabs";
import { counted, formatNumber } from "../../ui/words";
import type { DeviceState } from "../../wasm/macrolab_web.js";
import { ByteText } from "./ByteText";
import { InputForm } from "./devices/InputForm";
import { Latency } from "./devices/Latency";
import "./streams.css";

/** Of a long input or output, only this much is drawn. */
const SHOWN_BYTES = 8192;

export function InputPane({ state }: Loaded): JSX.Element | null {
  const devices = state.devices.filter(({ isInput }) => isInput);
  const [device, tabs] = useDeviceTabs("Input devices", devices, state.waitingFor ?? undefined);
  const name = hex(device?.number ?? 0, 2);
  const text = deviceInput.value[name];
  const bytes = useMemo(() => parseBytes(text ?? "").bytes, [text]);
  if (!device) return null;
  const { number, position } = device;
  const ended = text !== undefined && !openInput.value.includes(name);
  const waiting = state.waitingFor === number;
  return (
    <Pane
      title="Input"
      kind="io"
      id="read"
      class={classes("run-device run-input", waiting && "waiting")}
      note={tabs}
      actions={
        <>
          {text !== undefined && (
            <Button
              label="Clear"
              variant="quiet"
              hint="Forget this input, and go back to the start"
              onClick={() => clearInput(number)}
            />
          )}
          <Latency device={device} />
        </>
      }
    >
      {text !== undefined && (
        <p class="run-tape code" title="What has been read is struck through">
          <s>
            <ByteText
              bytes={bytes.subarray(Math.max(0, position - SHOWN_BYTES), position)}
              layout="one line"
            />
          </s>
          <ByteText bytes={bytes.subarray(position, position + SHOWN_BYTES)} layout="one line" />
          {ended && <span class="run-end">end of input</span>}
        </p>
      )}
      {!ended && <InputForm key={number} device={number} waiting={waiting} />}
    </Pane>
  );
}

export function OutputPane({ runner, state }: Loaded): JSX.Element | null {
  const devices = state.devices.filter(({ isOutput }) => isOutput);
  const firstWritten = devices.find(({ written }) => written > 0)?.number;
  const [device, tabs] = useDeviceTabs("Output devices", devices, firstWritten);
  const [asHex, setAsHex] = useState(false);
  const paper = useRef<HTMLPreElement>(null);
  useLayoutEffect(() => {
    paper.current?.scrollTo(0, paper.current.scrollHeight);
  }, [device?.number, device?.written, asHex]);
  if (!device) return null;
  const bytes = runner.output(device.number, SHOWN_BYTES);
  const formats = [
    { value: false, label: "Text" },
    { value: true, label: "Hex" },
  ];
  return (
    <Pane
      title="Output"
      kind="io"
      id="written"
      class="run-device run-output"
      note={tabs}
      actions={
        <>
          <Choice label="Show the output as" options={formats} value={asHex} onChange={setAsHex} />
          <Latency device={device} />
        </>
      }
    >
      {device.written === 0 && <Empty>Nothing has been written yet.</Empty>}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
      <pre ref={paper} class="run-paper" tabIndex={0} hidden={device.written === 0}>
        {asHex ? (
          Array.from(bytes, (byte) => hex(byte, 2)).join(" ")
        ) : (
          <ByteText bytes={bytes} layout="lines" />
        )}
      </pre>
      {bytes.length < device.written && (
        <Empty>
          {counted(device.written, "byte")} written. These are the last {formatNumber(bytes.length)}
          {state.outputLost && " of the run's first megabyte"}.
        </Empty>
      )}
    </Pane>
  );
}

/** The chosen device and its tabs. The choice moves to `active` whenever that changes. */
function useDeviceTabs(
  label: string,
  devices: readonly DeviceState[],
  active: number | undefined,
): [DeviceState | undefined, JSX.Element] {
  const [chosen, setChosen] = useState(active);
  useLayoutEffect(() => {
    if (active !== undefined) setChosen(active);
  }, [active]);
  const device = devices.find(({ number }) => number === chosen) ?? devices[0];
  const tabs = devices.map(({ number }) => ({
    id: String(number),
    label: `Device ${hex(number, 2)}`,
  }));
  const select = (id: string): void => setChosen(Number(id));
  return [
    device,
    <Tabs label={label} tabs={tabs} selected={String(device?.number)} onSelect={select} />,
  ];
}
