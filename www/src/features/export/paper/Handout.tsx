import type { JSX } from "preact";
import { lastStep } from "../../../model/session/session";
import { styled } from "../../../stepper/pointing";
import { counted } from "../../../ui/words";
import {
  type MacroCall,
  type Moment,
  macroCalls,
  type Row,
  type Session,
  type Table,
} from "../../../wasm/macrolab_web.js";
import { Paper, Part, SourcePart } from "./Paper";
import { rowsAt, StepTable, StepTables, tablesOf } from "./StepTable";

interface HandoutProps {
  title: string;
  /** The worksheet, which has the solution's tables without their contents. */
  blank: boolean;
  mostCalls: number;
  withNested: boolean;
}

const ROWS_OF_A_CALL = 40;
const ROWS_BY_HAND = 120;

/** The program, its definitions, and then its calls one by one. */
export function Handout({ title, blank, mostCalls, withNested }: HandoutProps): JSX.Element | null {
  const { session } = styled.value;
  if (!session) return null;
  const end = session.moment(lastStep.value);
  const { list, total, outermost, endsWithin } = macroCalls(session, mostCalls, withNested);
  const leftOut = (withNested ? total : outermost) - list.length;
  const atEnd = { step: end.step, blank, ...(blank && { mostRows: ROWS_BY_HAND }) };
  const untitled = tablesOf(end, "output").map((table) => ({ ...table, heading: "" }));
  return (
    <Paper title={title} kind={blank ? "Worksheet" : "Worked solution"} blank={blank}>
      <SourcePart />
      <Part
        heading="The definitions"
        lead={`${blank ? "Fill in the" : "The"} tables as they stand once the whole program has been read.`}
      >
        <div class="paper-tables">
          <StepTables {...atEnd} tables={withRows(tablesOf(end, "names", "attributes"))} />
        </div>
        <StepTables {...atEnd} tables={tablesOf(end, "definitions", "intermediate")} />
      </Part>
      {list.map((call) => (
        <Call
          key={call.number}
          {...{ session, call, end, blank }}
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
          <StepTables {...atEnd} tables={withRows(tablesOf(end, "symbols"))} />
        </Part>
      )}
    </Paper>
  );
}

interface CallProps extends Pick<HandoutProps, "blank"> {
  session: Session;
  call: MacroCall;
  end: Moment;
  isFirstOfMacro: boolean;
}

function Call({ session, call, end, blank, isFirstOfMacro }: CallProps): JSX.Element {
  const [entry, exit] = [session.moment(call.firstStep), session.moment(call.lastStep)];
  const isNested = call.parent != null;
  // By the time of the call, Donovan's definition ALA may hold a later macro's parameters.
  const declared = isFirstOfMacro ? tablesOf(session.moment(call.definedStep), "declarations") : [];
  const onEntry = withRows([
    ...tablesOf(entry, "arguments"),
    // Under a call in the source, the stack only repeats the arguments.
    ...(isNested || entry.book === "donovan" ? tablesOf(entry, "stack") : []),
  ]);
  const onExit = withRows(tablesOf(exit, "variables")).map((table) => ({
    ...table,
    heading: `${table.heading} at the end`,
  }));
  const shared = { blank, mostRows: ROWS_OF_A_CALL };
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
  const [output] = tablesOf(end, "output");
  if (!output) return null;
  const rows: Row[] = [];
  for (const [first, length] of call.runs) {
    rows.push(...rowsAt(end.step, output, first, Math.min(length, ROWS_OF_A_CALL - rows.length)));
  }
  const rowCount = call.runs.reduce((sum, [, length]) => sum + length, 0);
  const table = { ...output, heading: "Lines written", facts: [], rowCount };
  return <StepTable table={table} rows={rows} blank={blank} />;
}

function withRows(tables: Table[]): Table[] {
  return tables.filter(({ rowCount }) => rowCount > 0);
}
