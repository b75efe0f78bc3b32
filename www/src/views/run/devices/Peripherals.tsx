import type { ComponentType, JSX } from "preact";
import type { Loaded } from "../../../model/machine/machine";
import { openDevice, update } from "../../../model/workspace/workspace";
import { Button } from "../../../ui/Button";
import { classes } from "../../../ui/classes";
import { Pane } from "../../../ui/panes/Pane";
import { DeviceLog } from "./DeviceLog";
import { Disk } from "./Disk";
import { GraphicScreen, TextScreen } from "./Screens";
import "./devices.css";

const DEVICES: readonly { id: string; label: string; View: ComponentType<Loaded> }[] = [
  { id: "log", label: "Log", View: DeviceLog },
  { id: "disk", label: "Disk", View: Disk },
  { id: "text", label: "Text screen", View: TextScreen },
  { id: "graphic", label: "Graphic screen", View: GraphicScreen },
];

/** Only a heading, until one of its buttons opens something. */
export function Peripherals(loaded: Loaded): JSX.Element {
  const open = DEVICES.find(({ id }) => id === openDevice.value);
  const buttons = DEVICES.map(({ id, label }) => (
    <Button
      key={id}
      label={label}
      variant="quiet"
      aria-pressed={id === open?.id}
      onClick={() => update({ openDevice: id === open?.id ? "" : id })}
    />
  ));
  return (
    <Pane
      title="Devices"
      kind="devices"
      class={classes("peripherals", open && "open")}
      actions={buttons}
    >
      {open && <open.View {...loaded} />}
    </Pane>
  );
}
