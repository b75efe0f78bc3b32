import type { ComponentChildren, JSX } from "preact";
import { isListing } from "../../../stepper/stage";
import type { Stepper } from "../../../stepper/stepper";
import { code } from "../../../ui/code";
import type { Row, Table } from "../../../wasm/macrolab_web.js";
import { Grid, LONGEST_CELL, MOST_ROWS } from "./Grid";

/** In the order of the roles. */
export function ofRoles(tables: readonly Table[], ...roles: string[]): Table[] {
  return roles.flatMap((role) => tables.filter((table) => table.role === role));
}

interface StepTablesProps {
  stepper: Stepper;
  step: number;
  tables: Table[];
  mostRows?: number;
  blank?: boolean;
}

export function StepTables(props: StepTablesProps): JSX.Element {
  const { stepper, step, tables, mostRows = MOST_ROWS, blank = false } = props;
  return (
    <>
      {tables.map((table) => (
        <StepTable
          key={table.id}
          table={table}
          rows={stepper.tables.rowsAt(step, table, 0, mostRows)}
          isListing={isListing(stepper.stage, table)}
          blank={blank}
        />
      ))}
    </>
  );
}

interface StepTableProps {
  table: Table;
  rows: Row[];
  /** Its rows are numbered lines, and keep their numbers when blank. */
  isListing: boolean;
  /** Leaves the answers out of the document, and does not merely hide them. */
  blank: boolean;
}

export function StepTable({ table, rows, isListing, blank }: StepTableProps): JSX.Element {
  const { heading, facts, columns, rowCount } = table;
  const caption = (
    <>
      {heading}
      {facts.map(({ name, value }) => (
        <span key={name} class="paper-fact">
          {name} = {blank ? <span class="paper-gap" /> : value}
        </span>
      ))}
    </>
  );
  const question = (row: Row): ComponentChildren[] =>
    columns.map((_, index) => index === 0 && isListing && answer(row, 1)[0]);
  return (
    <Grid
      caption={heading && caption}
      columns={columns}
      rows={rows.map((row) => (blank ? question(row) : answer(row, columns.length)))}
      rowCount={rowCount}
      look={isListing ? "lines" : undefined}
    />
  );
}

function answer(row: Row, columns: number): JSX.Element[] {
  const note = row.note ?? (row.skipped && "not in force");
  return Array.from({ length: columns }, (_, index) => {
    let room = LONGEST_CELL;
    const segments = (row.cells[index] ?? []).flatMap((segment) => {
      if (room < 0) return [];
      const text = segment.text.length > room ? `${segment.text.slice(0, room)}…` : segment.text;
      room -= segment.text.length;
      return { ...segment, text };
    });
    return (
      <>
        {code(segments)}
        {note && index === row.cells.length - 1 && <span class="paper-note">{note}</span>}
      </>
    );
  });
}
