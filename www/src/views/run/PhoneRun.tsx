import { Cpu, Monitor, ScanSearch, Variable } from "lucide-preact";
import type { JSX } from "preact";
import type { Loaded } from "../../model/machine/machine";
import { FileProblemsPane } from "../assemble/FileProblems";
import { Deck } from "../phone/Deck";
import { Problems } from "../source/Problems";
import { Controls } from "./Controls";
import { InputPane, OutputPane } from "./DevicePanes";
import { Peripherals } from "./devices/Peripherals";
import { Inspector } from "./Inspector";
import { ExpandedPane, SourcePane } from "./ProgramPanes";
import { RegistersPane } from "./RegistersPane";
import { ValuePane } from "./ValuePane";
import { VariablesPane } from "./VariablesPane";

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
