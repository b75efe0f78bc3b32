import { computed, effect, signal } from "@preact/signals";
import { session, step } from "../model/session/session";
import { book, fromZero, variants } from "../model/workspace/workspace";
import type { Table, Target } from "../wasm/macrolab_web.js";
import { seek } from "./moves";

/** What is pointed at, and in which table (or `source`), since that one must hold still. */
interface Pointed {
  target: Target;
  within: string;
}

/** The session, set to the chosen table style. It is a new object whenever either changes. */
export const styled = computed(() => {
  session.value?.setStyle(book.value, fromZero.value);
  return { session: session.value };
});

export const moment = computed(() => styled.value.session?.moment(step.value));

/** The step's tables. Of those that are variants of one table, only the chosen one. */
export const chosenTables = computed(() => {
  const tables = moment.value?.tables ?? [];
  return tables.filter((table) => {
    const choices = variantsOf(table);
    const chosen = choices.find(({ id }) => id === variants.value[table.role]) ?? choices[0];
    return !chosen || table === chosen;
  });
});

/** The ways to show this table, itself among them, or none. */
export function variantsOf({ role, variant }: Table): Table[] {
  if (!variant) return [];
  return moment.value?.tables.filter((other) => other.variant && other.role === role) ?? [];
}

const latest = signal<(Pointed & { at: unknown }) | undefined>(undefined);

/** It lapses when the step or the text changes. */
export const pointed = computed<Pointed | undefined>(() =>
  latest.value?.at === moment.value ? latest.value : undefined,
);

export const relatives = computed(
  () => pointed.value && session.value?.relatives(step.value, pointed.value.target),
);

/**
 * The last thing that the pointer rested on during this step. Panes scroll to its relatives, and
 * stay there when the pointer leaves, so that it can go and look at them.
 */
export const dwelt = computed(() => (rested.value?.at === moment.value ? rested.value : undefined));

const rested = signal<(Pointed & { at: unknown }) | undefined>(undefined);
const REST_MILLISECONDS = 180;

export const dweltRelatives = computed(
  () => dwelt.value && session.value?.relatives(step.value, dwelt.value.target),
);

effect(() => {
  const now = latest.value;
  if (!now) return;
  const timer = setTimeout(() => {
    rested.value = now;
  }, REST_MILLISECONDS);
  return () => clearTimeout(timer);
});

export function point(target: Target | null | undefined, within: string): void {
  if (JSON.stringify(target ?? undefined) === JSON.stringify(pointed.peek()?.target)) return;
  latest.value = target ? { target, within, at: moment.peek() } : undefined;
}

export function goToStepOf(target: Target | null | undefined): void {
  const found = target && session.peek()?.relatives(step.peek(), target).step;
  if (found != null) seek(found);
}
