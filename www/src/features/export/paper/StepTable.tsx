import type { ComponentChildren, JSX } from "preact";
import { variants } from "../../../model/workspace/workspace";
import { styled } from "../../../stepper/pointing";
import { code } from "../../../ui/code";
import type { Moment, Role, Row, Table } from "../../../wasm/macrolab_web.js";
import { Grid, LONGEST_CELL, MOST_ROWS } from "./Grid";

export function isLines({ role }: Table): boolean {
  return role === "definitions" || role === "output" || role === "intermediate";
}

/** In the order of the roles. Of a table's variants, only the one that the page shows. */
export function tablesOf({ tables }: Moment, ...roles: Role[]): Table[] {
  return roles.flatMap((role) => {
    const own = tables.filter((table) => table.role === role);
    const choices = own.filter(({ variant }) => variant);
    const chosen = choices.find(({ id }) => id === variants.value[role]) ?? choices[0];
    return own.filter((table) => !table.variant || table === chosen);
  });
}

export function rowsAt(step: number, table: Table, first: number, count: number): Row[] {
  return styled.value.session?.rows({ step, table: table.id, first, count }).rows ?? [];
}

interface StepTablesProps {
  step: number;
  tables: Table[];
  mostRows?: number;
  blank?: boolean;
}

export function StepTables(props: StepTablesProps): JSX.Element {
  const { step, tables, mostRows = MOST_ROWS, blank = false } = props;
  return (
    <>
      {tables.map((table) => (
        <StepTable
          key={table.id}
          table={table}
          rows={rowsAt(step, table, 0, mostRows)}
          blank={blank}
        />
      ))}
    </>
  );
}

interface StepTableProps {
  table: Table;
  rows: Row[];
  /** Leaves the answers out of the document, and does not merely hide them. */
  blank: boolean;
}

export function StepTable({ table, rows, blank }: StepTableProps): JSX.Element {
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
    columns.map((_, index) => index === 0 && isLines(table) && answer(row, 1)[0]);
  return (
    <Grid
      caption={heading && caption}
      columns={columns}
      rows={rows.map((row) => (blank ? question(row) : answer(row, columns.length)))}
      rowCount={rowCount}
      look={isLines(table) ? "lines" : undefined}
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
