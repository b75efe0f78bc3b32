import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { BLANK, valuesAndKeys, type Workspace } from "./fields";

/** A workspace as it changes. */
export interface WorkspaceModel {
  record: ReadonlySignal<Workspace>;
  /** The workspace as it was before a change of program dropped the values and keys of its run. */
  dropped: ReadonlySignal<Workspace | undefined>;
  /** One field, so that its readers are not woken by the others. */
  field<Key extends keyof Workspace>(key: Key): ReadonlySignal<Workspace[Key]>;
  /** A run belongs to its program, so a new program has none unless it brings its own. */
  update(change: Partial<Workspace>): void;
  /** Takes the same source with other line endings. That is no edit, so the run is kept. */
  changeLineEndings(source: string): void;
  forgetDropped(): void;
  /** A condition goes with its breakpoint. */
  setBreakpoints(lines: readonly number[]): void;
  toggleBreakpoint(line: number): void;
}

export function createWorkspace(): WorkspaceModel {
  const record = signal(BLANK);
  const dropped = signal<Workspace | undefined>(undefined);

  function set(next: Workspace, beforeDropping: Workspace | undefined): void {
    batch(() => {
      record.value = next;
      dropped.value = beforeDropping;
    });
  }

  function update(change: Partial<Workspace>): void {
    const old = record.peek();
    const next = { ...old, ...change };
    // With new values or other latencies the dropped ones would belong to another run.
    const isAnotherRun =
      change.latencies !== undefined || valuesAndKeys(change.runChanges ?? []).length > 0;
    let earlier = isAnotherRun ? undefined : dropped.peek();
    if (!isSameProgram(old, next)) {
      const bringsOwnChanges = next.runChanges !== old.runChanges;
      next.executed = change.executed ?? 0;
      next.waitingIn = change.waitingIn ?? "";
      if (earlier && isSameProgram(earlier, next)) {
        next.runChanges = earlier.runChanges;
        earlier = undefined;
      } else if (!bringsOwnChanges) {
        if (valuesAndKeys(old.runChanges).length > 0) earlier = old;
        next.runChanges = BLANK.runChanges;
      }
    }
    set(next, earlier);
  }

  function setBreakpoints(lines: readonly number[]): void {
    const { conditions } = record.peek();
    const kept = Object.entries(conditions).filter(([line]) => lines.includes(Number(line)));
    update({ breakpoints: lines, conditions: Object.fromEntries(kept) });
  }

  return {
    record,
    dropped,
    field: (key) => computed(() => record.value[key]),
    update,
    changeLineEndings: (source) => set({ ...record.peek(), source }, undefined),
    forgetDropped: () => set(record.peek(), undefined),
    setBreakpoints,
    toggleBreakpoint(line) {
      const lines = record.peek().breakpoints;
      setBreakpoints(lines.includes(line) ? lines.filter((at) => at !== line) : [...lines, line]);
    },
  };
}

/** The fields that decide what is loaded into the machine. */
const PROGRAM = [
  "source",
  "notation",
  "algorithm",
  "plainSic",
  "loadAddress",
  "objectFiles",
] as const;

/**
 * Whether the machine would keep the program that it has. A new list of object files is linked and
 * loaded afresh whatever is in it, so it counts as another program.
 */
function isSameProgram(one: Workspace, other: Workspace): boolean {
  return PROGRAM.every((key) => one[key] === other[key]);
}
