import type { JSX } from "preact";
import { Problems } from "../ui/Problems";
import { EncodingPane } from "./EncodingPane";
import { ListingPane } from "./ListingPane";
import { ObjectPane } from "./ObjectPane";
import { SourcePane } from "./SourcePane";
import { SymbolsPane } from "./SymbolsPane";
import { diagnostics, inStep } from "./state";
import "./assemble.css";

export function AssembleView(): JSX.Element {
  return (
    <div class="panes assemble">
      <div class="assemble-source">
        <SourcePane />
        <Problems problems={diagnostics.value} />
      </div>
      <ListingPane />
      <SymbolsPane />
      <ObjectPane />
      {!inStep.value && <EncodingPane />}
    </div>
  );
}
