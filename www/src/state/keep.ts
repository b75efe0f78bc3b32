import { effect, signal } from "@preact/signals";
import { open } from "./session";
import { BLANK, type Workspace, workspace } from "./workspace";

const KEY = "macrolab.tab";
const SAVE_DELAY_MILLISECONDS = 300;

/** The user's own programs that something opened has replaced, oldest first. */
export const setAside = signal<readonly Workspace[]>([]);

export function restoreSetAside(): void {
  const last = setAside.peek().at(-1);
  if (!last) return;
  setAside.value = setAside.peek().slice(0, -1);
  open(last, "as recorded");
}

/** Opens what this tab held before a reload, and tells whether there was anything. */
export function recall(): boolean {
  try {
    const [current, ...earlier] = JSON.parse(sessionStorage.getItem(KEY) ?? "[]").map(revive);
    if (!current) return false;
    setAside.value = earlier;
    open(current, "as recorded");
    return true;
  } catch {
    return false;
  }
}

export function keepThroughReloads(): void {
  addEventListener("pagehide", save);
  effect(() => {
    void workspace.value;
    const timer = setTimeout(save, SAVE_DELAY_MILLISECONDS);
    return () => clearTimeout(timer);
  });
}

function save(): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify([workspace.peek(), ...setAside.peek()]));
    removeEventListener("beforeunload", askBeforeLeaving);
  } catch {
    addEventListener("beforeunload", askBeforeLeaving);
  }
}

function askBeforeLeaving(event: Event): void {
  event.preventDefault();
}

/** A field that is missing or of another kind takes its blank value. */
function revive(stored: Record<string, unknown>): Workspace {
  const kind = (value: unknown): string => Object.prototype.toString.call(value);
  const sound = Object.entries(BLANK)
    .filter(([name, blank]) => kind(stored[name]) === kind(blank))
    .map(([name]) => [name, stored[name]]);
  return { ...BLANK, ...Object.fromEntries(sound) };
}
