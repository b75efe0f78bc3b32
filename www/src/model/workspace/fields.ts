// What a workspace holds.

export type ViewName = "expand" | "assemble" | "run";

/** Something done to a run from outside, after `step` instructions. */
export interface RunChange {
  step: number;
  set:
    | { register: { name: string; bits: number } }
    | { memory: { address: number; bytes: number[] } }
    | { key: number }
    | { latency: { device: number; instructions: number } };
}

/** All that is needed to show the same thing again. It is plain data, and the rest derives from it. */
export interface Workspace {
  source: string;
  /** What the author of the link that it came from wrote, to be shown as plain text. */
  note: string;
  /** The id of the chosen notation. Without one it is detected. */
  notation: string;
  /** The id of the algorithm. */
  algorithm: string;
  /** The id of the chosen table style. Without one it follows the notation. */
  book: string;
  /** Whether rows and parameters count from 0. */
  fromZero: boolean;
  view: ViewName;
  step: number;
  /** How far Step and Back go. */
  stride: "procedure" | "line";
  /** For a role whose table can be shown in several ways, the id of the chosen one. */
  variants: Readonly<Record<string, string>>;
  /** How many levels of calls the output shows expanded, or `ALL_LEVELS`. */
  depth: number;
  /** Source lines, from 1. A DEFTAB line stops when the line it was made from does. */
  breakpoints: readonly number[];
  /** Whether to assemble for SIC without the XE extensions. */
  plainSic: boolean;
  /** In hexadecimal, as typed. Without one the program is loaded where it asks. */
  loadAddress: string;
  /** Linked after the source, in this order. */
  objectFiles: readonly { name: string; text: string }[];
  /** By the line of its breakpoint, what must hold for the machine to stop. */
  conditions: Readonly<Record<number, string>>;
  /**
   * Each is on one expanded line, named by its source line and those of the calls above it. Line 3
   * of a body, called on line 9, is `[3, 9]`. `twins` counts the earlier lines of the same name, so
   * it is 2 in the third round of a macro's loop.
   */
  instructionBreakpoints: readonly { lines: readonly number[]; twins: number; condition: string }[];
  /** A place is a label or an address, as typed, unless it is marked as a register's name. */
  watchpoints: readonly { place: string; isRegister?: true; condition: string }[];
  /** How many instructions the machine had run when it last came to rest. */
  executed: number;
  /** What was under way there, if it was waiting for input. */
  waitingIn: "" | "step" | "run";
  /** By step. Opening makes each again as it replays the run. */
  runChanges: readonly RunChange[];
  /** How far the machine's Step, Over, Out and Back go. */
  runUnit: "instruction" | "line";
  /** The speed of Run, in instructions a second, or 0 for full speed. */
  gait: number;
  /** What each input device will deliver, by its two hexadecimal digits. */
  deviceInput: Readonly<Record<string, string>>;
  /** The devices that ask for more when their input runs out. The others then read 0. */
  openInput: readonly string[];
  /** By device, for how many instructions it is busy after each use. */
  latencies: Readonly<Record<string, number>>;
  /** The two hexadecimal digits of the device that is a disk, if one is. */
  disk: string;
  /** What the Devices pane shows: `log`, `disk`, `text`, `graphic` or nothing. */
  openDevice: string;
}

export const ALL_LEVELS = -1;

export const BLANK: Workspace = {
  source: "",
  note: "",
  notation: "",
  algorithm: "stack",
  book: "",
  fromZero: false,
  view: "expand",
  step: 0,
  stride: "procedure",
  variants: {},
  depth: ALL_LEVELS,
  breakpoints: [],
  plainSic: false,
  loadAddress: "",
  objectFiles: [],
  conditions: {},
  instructionBreakpoints: [],
  watchpoints: [],
  executed: 0,
  waitingIn: "",
  runChanges: [],
  runUnit: "instruction",
  gait: 0,
  deviceInput: {},
  openInput: [],
  latencies: {},
  disk: "",
  openDevice: "",
};

/** Without the latencies, which are settings and outlast the run. */
export function valuesAndKeys(changes: readonly RunChange[]): RunChange[] {
  return changes.filter(({ set }) => !("latency" in set));
}
