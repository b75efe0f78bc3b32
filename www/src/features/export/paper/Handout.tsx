import type { JSX } from "preact";
import { session } from "../../../model/session/session";
import { counted } from "../../../ui/words";
import { BOOKS, bookInUse } from "../../../views/expand/books";
import { expansionStepper as stepper } from "../../../views/expand/stepping/expansionStepper";
import type { TableRole } from "../../../views/expand/stepping/stage";
import { type MacroCall, macroCalls, type Row, type Table } from "../../../wasm/macrolab_web.js";
import { Paper, Part, SourcePart } from "./Paper";
import { ofRoles, StepTable, StepTables } from "./StepTable";

interface HandoutProps {
  title: string;
  /** The worksheet, which has the solution's tables without their contents. */
  blank: boolean;
  mostCalls: number;
  withNested: boolean;
}

const ROWS_OF_A_CALL = 40;
const ROWS_BY_HAND = 120;

/** The expansion on paper: the program, its definitions, and then its calls one by one. */
export function Handout({ title, blank, mostCalls, withNested }: HandoutProps): JSX.Element | null {
  if (!session.value) return null;
  const end = tablesAt(stepper.lastStep.value);
  const { list, total, outermost, endsWithin } = macroCalls(session.value, mostCalls, withNested);
  const leftOut = (withNested ? total : outermost) - list.length;
  const atEnd = { stepper, step: end.step, blank, ...(blank && { mostRows: ROWS_BY_HAND }) };
  const untitled = end.of("output").map((table) => ({ ...table, heading: "" }));
  return (
    <Paper title={title} kind={blank ? "Worksheet" : "Worked solution"} blank={blank}>
      <SourcePart />
      <Part
        heading="The definitions"
        lead={`${blank ? "Fill in the" : "The"} tables as they stand once the whole program has been read.`}
      >
        <div class="paper-tables">
          <StepTables {...atEnd} tables={withRows(end.of("names", "attributes"))} />
        </div>
        <StepTables {...atEnd} tables={end.of("definitions", "intermediate")} />
      </Part>
      {list.map((call) => (
        <Call
          key={call.number}
          {...{ call, end, blank }}
          isFirstOfMacro={list.find(({ definedStep }) => definedStep === call.definedStep) === call}
        />
      ))}
      {leftOut > 0 && (
        <p class="paper-caveat">
          The program goes on to make {counted(leftOut, "more call")}.
          {endsWithin && " Where one stands within a call above, its lines count as that call's."}
        </p>
      )}
      {/* After the calls, a student would only copy the same lines out again. */}
      {(!blank || list.length === 0) && (
        <Part heading="The expanded program" lead={blank ? "Write out every line." : undefined}>
          <StepTables {...atEnd} tables={untitled} />
          <StepTables {...atEnd} tables={withRows(end.of("symbols"))} />
        </Part>
      )}
    </Paper>
  );
}

interface CallProps extends Pick<HandoutProps, "blank"> {
  call: MacroCall;
  end: TablesAtStep;
  isFirstOfMacro: boolean;
}

function Call({ call, end, blank, isFirstOfMacro }: CallProps): JSX.Element {
  const [entry, exit] = [tablesAt(call.firstStep), tablesAt(call.lastStep)];
  const isNested = call.parent != null;
  // By the time of the call, Donovan's definition ALA may hold a later macro's parameters.
  const declared = isFirstOfMacro ? tablesAt(call.definedStep).of("declarations") : [];
  const onEntry = withRows([
    ...entry.of("arguments"),
    // Under a call in the source, the stack only repeats the arguments.
    ...(isNested || BOOKS[bookInUse.value].alwaysPrintsStack ? entry.of("stack") : []),
  ]);
  const onExit = withRows(exit.of("variables")).map((table) => ({
    ...table,
    heading: `${table.heading} at the end`,
  }));
  const shared = { stepper, blank, mostRows: ROWS_OF_A_CALL };
  const heading = (
    <>
      Call {call.number}
      <span class="paper-fact">
        line {call.sourceLine}
        {isNested && `, within call ${call.parent}`}
      </span>
      {/* The text of a nested call is part of its caller's answer. */}
      <code>{blank && isNested ? <span class="paper-gap" /> : call.text.trim()}</code>
    </>
  );
  const task = "For each call, fill in its tables and the lines that it writes.";
  return (
    <Part heading={heading} lead={blank && call.number === 1 ? task : undefined}>
      <div class="paper-tables">
        <StepTables {...shared} step={call.definedStep} tables={withRows(declared)} />
        <StepTables {...shared} step={entry.step} tables={onEntry} />
        <StepTables {...shared} step={exit.step} tables={onExit} />
      </div>
      <Written call={call} end={end} blank={blank} />
    </Part>
  );
}

/** A nested call that has a part of its own keeps its lines for that part. */
function Written({
  call,
  end,
  blank,
}: Pick<CallProps, "call" | "end" | "blank">): JSX.Element | null {
  const [output] = end.of("output");
  if (!output) return null;
  const rows: Row[] = [];
  for (const [first, length] of call.runs) {
    const count = Math.min(length, ROWS_OF_A_CALL - rows.length);
    rows.push(...stepper.tables.rowsAt(end.step, output, first, count));
  }
  const rowCount = call.runs.reduce((sum, [, length]) => sum + length, 0);
  const table = { ...output, heading: "Lines written", facts: [], rowCount };
  return <StepTable table={table} rows={rows} isListing blank={blank} />;
}

interface TablesAtStep {
  step: number;
  of: (...roles: TableRole[]) => Table[];
}

function tablesAt(step: number): TablesAtStep {
  const tables = stepper.tables.shownAt(step);
  return { step, of: (...roles) => ofRoles(tables, ...roles) };
}

function withRows(tables: Table[]): Table[] {
  return tables.filter(({ rowCount }) => rowCount > 0);
}
