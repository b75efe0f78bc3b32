// The register, variable or byte that is being looked at, and how each is to be shown.

import { signal } from "@preact/signals";
import type { MachineState, NamedValue, Runner, ValueFormat } from "../../wasm/macrolab_web.js";

/** By name, so that it outlasts an edit of the source. A label may be spelled like a register. */
export interface Place {
  name: string;
  isRegister: boolean;
}

export const selected = signal<Place | undefined>(undefined);

/** The bytes that Memory brings into view. Each new object scrolls. */
export const shownBytes = signal<{ address: number; size: number } | undefined>(undefined);

const formats = signal<ReadonlyMap<string, ValueFormat>>(new Map());

export function select(place: Place | undefined): void {
  selected.value = place;
}

export function inMemory(name: string): Place {
  return { name, isRegister: false };
}

/** A register's name means the register, unless the program has such a label. CC is part of SW. */
export function placeNamed(runner: Runner, { registers }: MachineState, name: string): Place {
  const wanted = name.toUpperCase().replace(/^CC$/, "SW");
  const register = registers.find((each) => each.name === wanted);
  if (!register || runner.addressOfLabel(name) !== undefined) return inMemory(name);
  return { name: register.name, isRegister: true };
}

export function selectInMemory(runner: Runner, name: string): void {
  const { address, size = 0 } = valueAt(runner, inMemory(name)) ?? {};
  if (address != null) shownBytes.value = { address, size };
  select(inMemory(name));
}

export function isSelected(place: Place): boolean {
  return selected.value !== undefined && keyOf(selected.value) === keyOf(place);
}

export function formatOf(place: Place): ValueFormat | undefined {
  return formats.value.get(keyOf(place));
}

export function setFormat(place: Place, format: ValueFormat): void {
  formats.value = new Map(formats.peek()).set(keyOf(place), format);
}

export function valueAt(runner: Runner, place: Place): NamedValue | undefined {
  return runner.valueNamed(place.name, place.isRegister, formatOf(place));
}

function keyOf({ name, isRegister }: Place): string {
  return `${isRegister} ${name}`;
}
