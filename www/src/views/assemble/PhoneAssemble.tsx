import { Binary, List, Table2 } from "lucide-preact";
import type { JSX } from "preact";
import { Deck } from "../phone/Deck";
import { Problems } from "../source/Problems";
import { EncodingPane } from "./EncodingPane";
import { FileProblemsPane } from "./FileProblems";
import { ListingPane } from "./ListingPane";
import { ObjectPane } from "./ObjectPane";
import { SourcePane } from "./SourcePane";
import { SymbolsPane } from "./SymbolsPane";
import { diagnostics, fileProblems, hasOwnAssembler } from "./state";
import { TablePanes } from "./TablePanes";

export function PhoneAssemble(): JSX.Element {
  const listing = (
    <>
      <ListingPane />
      {!hasOwnAssembler.value && <EncodingPane />}
    </>
  );
  const symbols = (
    <div class="deck-list">
      <SymbolsPane />
      <TablePanes />
    </div>
  );
  return (
    <Deck
      name="assemble"
      problems={diagnostics.value}
      fileProblems={fileProblems.value}
      source={
        <>
          <SourcePane />
          <Problems problems={diagnostics.value} />
          <FileProblemsPane problems={fileProblems.value} />
        </>
      }
      pages={[
        { label: "Listing", icon: List, panes: listing },
        { label: "Symbols", icon: Table2, panes: symbols },
        { label: "Object", icon: Binary, panes: <ObjectPane /> },
      ]}
    />
  );
}
