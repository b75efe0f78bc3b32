import type { JSX } from "preact";
import { phone } from "../../platform/screen";
import { Split } from "../../ui/panes/Split";
import { Problems } from "../source/Problems";
import { EncodingPane } from "./EncodingPane";
import { FileProblemsPane } from "./FileProblems";
import { ListingPane } from "./ListingPane";
import { ObjectPane } from "./ObjectPane";
import { PhoneAssemble } from "./PhoneAssemble";
import { SourcePane } from "./SourcePane";
import { SymbolsPane } from "./SymbolsPane";
import { diagnostics, fileProblems, hasOwnAssembler } from "./state";
import { TablePanes } from "./TablePanes";
import "./assemble.css";

export function AssembleView(): JSX.Element {
  if (phone.value) return <PhoneAssemble />;
  return (
    <div class="panes split split-row assemble">
      <Split id="left" label="Source" direction="column" class="assemble-source">
        <SourcePane />
        <Problems problems={diagnostics.value} />
        <FileProblemsPane problems={fileProblems.value} />
      </Split>
      <Split
        id="right"
        label="the assembly"
        direction="column"
        class="split-group assemble-results"
      >
        <Split id="top" label="Listing" direction="row" class="split-group">
          <ListingPane />
          <Split id="tables" label="the tables" direction="column" class="assemble-tables">
            <SymbolsPane />
            <TablePanes />
          </Split>
        </Split>
        <Split
          id="bottom"
          label="the object code"
          direction="row"
          class="split-group assemble-records"
        >
          <ObjectPane />
          {!hasOwnAssembler.value && <EncodingPane />}
        </Split>
      </Split>
    </div>
  );
}
