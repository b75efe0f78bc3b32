import { Cpu, Monitor, ScanSearch, Variable } from "lucide-preact";
import type { JSX } from "preact";
import { FileProblemsPane } from "../assemble/FileProblems";
import type { Loaded } from "../model/machine/machine";
import { Controls } from "../run/Controls";
import { InputPane, OutputPane } from "../run/DevicePanes";
import { Peripherals } from "../run/devices/Peripherals";
import { Inspector } from "../run/Inspector";
import { ExpandedPane, SourcePane } from "../run/ProgramPanes";
import { RegistersPane } from "../run/RegistersPane";
import { ValuePane } from "../run/ValuePane";
import { VariablesPane } from "../run/VariablesPane";
import { Problems } from "../ui/Problems";
import { Deck } from "./Deck";

export function PhoneRun(loaded: Loaded): JSX.Element {
  const { problems } = loaded;
  const [registers, value] = [<RegistersPane {...loaded} />, <ValuePane {...loaded} />];
  const streams = (
    <div class="run-devices">
      <InputPane {...loaded} />
      <OutputPane {...loaded} />
    </div>
  );
  const machine = (
    <>
      <ExpandedPane {...loaded} />
      {registers}
      {value}
      {streams}
    </>
  );
  const data = (
    <>
      <VariablesPane {...loaded} />
      {registers}
      {value}
    </>
  );
  const inspector = (
    <>
      <Inspector {...loaded} />
      {value}
    </>
  );
  const devices = (
    <>
      <Peripherals {...loaded} />
      {streams}
    </>
  );
  return (
    <Deck
      name="run"
      problems={problems}
      fileProblems={loaded.state.fileProblems}
      source={
        <>
          <SourcePane {...loaded} />
          <Problems problems={problems} />
          <FileProblemsPane problems={loaded.state.fileProblems} />
        </>
      }
      pages={[
        { label: "Machine", icon: Cpu, panes: machine },
        { label: "Data", icon: Variable, panes: data },
        { label: "Inspect", icon: ScanSearch, panes: inspector },
        { label: "Devices", icon: Monitor, panes: devices },
      ]}
      dock={<Controls {...loaded} />}
    />
  );
}
