import type { JSX } from "preact";
import { session, step } from "../model/session/session";
import { breakpoints, toggleBreakpoint, update, variants } from "../model/workspace/workspace";
import type { PaneKind } from "../platform/options";
import { Choice } from "../ui/Choice";
import { classes } from "../ui/classes";
import { code } from "../ui/code";
import { Pane } from "../ui/Pane";
import { Split } from "../ui/Split";
import { type Column, VirtualTable } from "../ui/VirtualTable";
import type { Role, Row, Table } from "../wasm/macrolab_web.js";
import {
  chosenTables,
  dwelt,
  dweltRelatives,
  goToStepOf,
  moment,
  point,
  pointed,
  variantsOf,
} from "./pointing";
import "./tables.css";

/** A table that only some styles have is shown with the one that it serves. */
const KINDS: Record<Role, PaneKind> = {
  names: "names",
  attributes: "names",
  definitions: "definitions",
  declarations: "definitions",
  counter: "definitions",
  memory: "definitions",
  arguments: "arguments",
  variables: "variables",
  stack: "stack",
  switch: "stack",
  output: "output",
  intermediate: "output",
  symbols: "output",
};

interface TablePanesProps {
  of: Role;
  where?: (table: Table) => boolean;
}

/** A pane for each table that has this role. Variants of one table share a pane. */
export function TablePanes({ of, where }: TablePanesProps): JSX.Element {
  return (
    <>
      {chosenTables.value
        .filter((table) => table.role === of && (where?.(table) ?? true))
        .map((table) => (
          <TablePane key={table.variant ? of : table.id} table={table} />
        ))}
    </>
  );
}

/** The short tables of these roles, side by side. */
export function TableStrip({ of }: { of: Role[] }): JSX.Element | null {
  const tables = moment.value?.tables.filter(({ role }) => of.includes(role)) ?? [];
  if (tables.length === 0) return null;
  const rows = Math.max(...tables.map(({ room }) => room ?? 0));
  return (
    <Split
      id={`strip-${of[0]}`}
      label={tables.map(({ heading }) => heading).join(", ")}
      direction="row"
      class="table-strip fitted"
      style={{ "--rows": `${rows}` }}
    >
      {tables.map((table) => (
        <TablePane key={table.id} table={table} />
      ))}
    </Split>
  );
}

export function Facts({ table }: { table: Table }): JSX.Element {
  return (
    <>
      {table.facts.map(({ name, value }) => (
        <span key={name} class="fact">
          <span>{name} = </span>
          <b>{value}</b>
        </span>
      ))}
    </>
  );
}

export function rowsOf(table: Table, first: number, count: number): Row[] {
  const focus = pointed.value?.target;
  const query = { step: step.value, table: table.id, first, count, ...(focus && { focus }) };
  return session.value?.rows(query).rows ?? [];
}

function TablePane({ table }: { table: Table }): JSX.Element {
  const choices = variantsOf(table);
  return (
    <Pane
      title={table.heading}
      kind={KINDS[table.role]}
      id={table.variant ? table.role : table.id}
      class={classes(`role-${table.role}`, table.room != null && "fitted")}
      style={{ "--rows": `${table.room ?? 0}` }}
      note={<Facts table={table} />}
      actions={
        choices.length > 1 && (
          <Choice
            label={`Show ${table.heading} as`}
            options={choices.map(({ id, variant }) => ({ value: id, label: variant ?? id }))}
            value={table.id}
            onChange={(id) => update({ variants: { ...variants.peek(), [table.role]: id } })}
          />
        )
      }
    >
      <VirtualTable
        key={table.id}
        label={table.heading}
        count={table.rowCount}
        rows={(first, count) => rowsOf(table, first, count)}
        columns={columnsOf(table)}
        pure
        hideHeading={isListing(table)}
        reveal={rowToReveal(table)}
        revealKey={moment.value}
        rowClass={(row) => rowClass(table, row)}
        onPoint={(row) => point(row?.target, table.id)}
        onActivate={(row) => goToStepOf(row.target)}
        breakpoints={table.role === "definitions" ? DEFINITION_BREAKPOINTS : undefined}
        empty={placeholderOf(table)}
      />
    </Pane>
  );
}

function placeholderOf({ id, role, placeholder }: Table): string {
  const isOfCall = role === "arguments" && id !== "formals" && (moment.value?.depth ?? 0) > 0;
  return isOfCall ? "This call has no arguments." : placeholder;
}

/** Numbered lines of a program, whose columns need no titles. */
function isListing({ role }: Table): boolean {
  return role === "definitions" || role === "output" || role === "intermediate";
}

function columnsOf(table: Table): Column<Row>[] {
  return table.columns.map((title, index) => ({
    title,
    cell: (row) => [
      ...code(row.cells[index] ?? [], (target) => point(target, table.id)),
      ...(index === table.columns.length - 1 ? remarksOn(row) : []),
    ],
    ...(index === 0 && isListing(table) && { class: "number" }),
  }));
}

function remarksOn({ note, skipped }: Row): (JSX.Element | null)[] {
  return [
    note ? <span class="row-note">{note}</span> : null,
    skipped ? <span class="visually-hidden"> (not in force)</span> : null,
  ];
}

function rowClass({ role }: Table, row: Row): string {
  // The newest line of output and the newest symbol stay in view, but no later step works on them.
  const atWork = row.current && role !== "output" && role !== "symbols";
  const tint = row.related ? "related" : row.new ? "changed" : atWork && "current";
  return classes(tint, row.skipped && "dimmed");
}

function rowToReveal(table: Table): number | undefined {
  if (!dwelt.value) return table.currentRow ?? undefined;
  if (dwelt.value.within === table.id) return undefined;
  return dweltRelatives.value?.reveal.find((reveal) => reveal.table === table.id)?.row;
}

/** A breakpoint is kept on the source line that the row was made from, so it survives edits. */
const DEFINITION_BREAKPOINTS = {
  has(row: Row): boolean {
    return breakpoints.value.length > 0 && breakpoints.value.includes(sourceLineOf(row) ?? 0);
  },
  toggle(row: Row): void {
    const line = sourceLineOf(row);
    if (line !== undefined) toggleBreakpoint(line);
  },
};

function sourceLineOf(row: Row): number | undefined {
  const found = row.target && session.peek()?.relatives(step.peek(), row.target);
  return found?.source[0]?.line;
}
