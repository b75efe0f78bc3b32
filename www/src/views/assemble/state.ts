import { computed, signal } from "@preact/signals";
import { linked } from "../../model/assembly/linked";
import { notationInUse } from "../../model/session/choices";
import {
  diagnostics as expansionDiagnostics,
  fromSession,
  upToDate,
} from "../../model/session/session";
import { Assembled, type Diagnostics, OwnAssembled } from "../../wasm/macrolab_web.js";

/** A row of the listing, and the pane in which the user picked it. That pane does not scroll. */
export interface Focus {
  listed: number;
  within?: "source" | "listing" | "symbols" | "tables" | "object";
  /** The line of source that was picked, all of whose rows light up. */
  sourceLine?: number;
}

/** Whether the notation's own assembler took the lines as they were expanded. */
export const hasOwnAssembler = computed(() => notationInUse.value?.assembler === "own");

export const assembled = fromSession((session, owner) =>
  hasOwnAssembler.value
    ? owner.own(new OwnAssembled(session))
    : linked.value && owner.own(new Assembled(linked.value)),
);

export const summary = computed(() => assembled.value?.summary());

export const diagnostics = computed(
  (): Diagnostics =>
    (!hasOwnAssembler.value && linked.value?.problems()) || expansionDiagnostics.value,
);

export const fileProblems = computed(
  () => (!hasOwnAssembler.value && linked.value?.fileProblems().list) || [],
);

export const tables = computed(() =>
  assembled.value instanceof Assembled ? assembled.value.tables() : undefined,
);

const pointed = signal<Focus | undefined>(undefined);
const chosen = signal<Focus | undefined>(undefined);
/** Whichever of the two was set last. It stays when the pointer leaves. */
const latestPick = signal<Focus | undefined>(undefined);

/** What is pointed at, or else what was last chosen, or else the first code. */
export const focus = computed((): Focus | undefined => {
  const { listed = 0, firstCode } = summary.value ?? {};
  const picked = [pointed.value, chosen.value].find((each) => each && each.listed < listed);
  return picked ?? (firstCode == null ? undefined : { listed: firstCode });
});

export const detail = computed(() => focus.value && assembled.value?.detail(focus.value.listed));

export function point(next: Focus | undefined): void {
  const last = pointed.peek();
  if (next?.listed === last?.listed && next?.within === last?.within) return;
  pointed.value = next;
  if (next) latestPick.value = next;
}

export function choose(next: Focus | undefined): void {
  if (!next) return;
  chosen.value = next;
  pointed.value = undefined;
  latestPick.value = next;
}

/** Only a new pick scrolls, so that leaving a pane does not throw the others back. */
export function scrollsToFocus(pane: Focus["within"]): boolean {
  const { value } = focus;
  return value !== undefined && value === latestPick.value && value.within !== pane;
}

export function focusInSource(offset: number | undefined): Focus | undefined {
  const current = assembled.peek();
  if (offset === undefined || !current || !upToDate.peek()) return undefined;
  const listed = current.listedAt(offset);
  if (listed === undefined) return undefined;
  return { listed, within: "source", sourceLine: current.sourceLineAt(offset) };
}
