import type { JSX } from "preact";
import { hex } from "../../../model/machine/bytes";
import { setLatency } from "../../../model/machine/machine";

const LATENCIES: readonly number[] = [0, 5, 20, 100, 1000];

interface LatencyProps {
  device: { number: number; latency: number };
  after?: "byte" | "command";
}

export function Latency({ device, after = "byte" }: LatencyProps): JSX.Element {
  // A link may bring any other.
  const offered = new Set([...LATENCIES, device.latency]);
  return (
    <select
      aria-label={`Latency of device ${hex(device.number, 2)}`}
      title={`For how many instructions the device is busy after each ${after}`}
      value={device.latency}
      onChange={({ currentTarget }) => setLatency(device.number, Number(currentTarget.value))}
    >
      {[...offered].map((latency) => (
        <option key={latency} value={latency}>
          {latency === 0 ? "No latency" : `Latency ${latency}`}
        </option>
      ))}
    </select>
  );
}
