// The tables at the step, and their rows.

import { computed, type ReadonlySignal } from "@preact/signals";
import type { Moment, Row, RowQuery, Table, Trace } from "../wasm/macrolab_web.js";
import type { Pointed } from "./pointing";
import type { Settings } from "./settings";

/** A component that calls one of these is drawn again when the answer may have changed. */
export interface Tables {
  /** The step's tables, each in the variant that is chosen. */
  readonly shown: ReadonlySignal<readonly Table[]>;
  /** The same for another step. */
  shownAt(step: number): Table[];
  /** The ways to show this table, itself among them, or none. */
  variantsOf(table: Table): Table[];
  /** Asks for rows at the step, with the relatives of what is pointed at marked. */
  query(table: Table, first: number, count: number): RowQuery;
  rows(table: Table, first: number, count: number): Row[];
  /** The rows at any step, with no relatives marked. */
  rowsAt(step: number, table: Table, first: number, count: number): Row[];
  /** The line, from 1, that the row was made from. */
  sourceLineOf(row: Row): number | undefined;
}

interface TablesOptions {
  trace: ReadonlySignal<Trace | undefined>;
  step: ReadonlySignal<number>;
  moment: ReadonlySignal<Moment | undefined>;
  focus: ReadonlySignal<Pointed | undefined>;
  settings: Pick<Settings, "variants">;
}

export function createTables({ trace, step, moment, focus, settings }: TablesOptions): Tables {
  function chosenAmong(all: readonly Table[] = []): Table[] {
    return all.filter((table) => {
      const choices = variantsAmong(all, table);
      const chosen = choices.find(({ id }) => id === settings.variants.value[table.role]);
      return choices.length === 0 || table === (chosen ?? choices[0]);
    });
  }

  function query({ id }: Table, first: number, count: number): RowQuery {
    const target = focus.value?.target;
    return { step: step.value, table: id, first, count, ...(target && { focus: target }) };
  }

  const rowsFor = (asked: RowQuery): Row[] => trace.value?.rows(asked).rows ?? [];

  return {
    shown: computed(() => chosenAmong(moment.value?.tables)),
    shownAt: (at) => chosenAmong(trace.value?.moment(at).tables),
    variantsOf: (table) => variantsAmong(moment.value?.tables ?? [], table),
    query,
    rows: (table, first, count) => rowsFor(query(table, first, count)),
    rowsAt: (at, { id }, first, count) => rowsFor({ step: at, table: id, first, count }),
    sourceLineOf: ({ target }) =>
      target ? trace.peek()?.relatives(step.peek(), target).source[0]?.line : undefined,
  };
}

function variantsAmong(all: readonly Table[], { role, variant }: Table): Table[] {
  return variant ? all.filter((other) => other.variant && other.role === role) : [];
}
