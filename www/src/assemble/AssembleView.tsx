import type { JSX } from "preact";
import { PhoneAssemble } from "../phone/PhoneAssemble";
import { phone } from "../phone/screen";
import { Problems } from "../ui/Problems";
import { EncodingPane } from "./EncodingPane";
import { ListingPane } from "./ListingPane";
import { ObjectPane } from "./ObjectPane";
import { SourcePane } from "./SourcePane";
import { SymbolsPane } from "./SymbolsPane";
import { diagnostics, inStep } from "./state";
import { TablePanes } from "./TablePanes";
import "./assemble.css";

export function AssembleView(): JSX.Element {
  if (phone.value) return <PhoneAssemble />;
  return (
    <div class="panes assemble">
      <div class="assemble-source">
        <SourcePane />
        <Problems problems={diagnostics.value} />
      </div>
      <ListingPane />
      <div class="assemble-tables">
        <SymbolsPane />
        <TablePanes />
      </div>
      <ObjectPane />
      {!inStep.value && <EncodingPane />}
    </div>
  );
}
