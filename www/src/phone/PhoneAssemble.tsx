import { Binary, List, Table2 } from "lucide-preact";
import type { JSX } from "preact";
import { EncodingPane } from "../assemble/EncodingPane";
import { FileProblemsPane } from "../assemble/FileProblems";
import { ListingPane } from "../assemble/ListingPane";
import { ObjectPane } from "../assemble/ObjectPane";
import { SourcePane } from "../assemble/SourcePane";
import { SymbolsPane } from "../assemble/SymbolsPane";
import { diagnostics, fileProblems, inStep } from "../assemble/state";
import { TablePanes } from "../assemble/TablePanes";
import { Problems } from "../ui/Problems";
import { Deck } from "./Deck";

export function PhoneAssemble(): JSX.Element {
  const listing = (
    <>
      <ListingPane />
      {!inStep.value && <EncodingPane />}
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
