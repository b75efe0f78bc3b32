// One recipe for each topic. A link names a recipe and a seed, so a recipe's output must never
// change: a better one gets a new id.

import { type Dialect, type Lines, line } from "./dialects";
import type { Dice } from "./dice";

/** What a recipe makes its program from. Each list is in a fresh order. */
interface Kit {
  say: Dialect;
  dice: Dice;
  words: readonly [string, string, string, string, ...string[]];
  macros: readonly [string, string, ...string[]];
  label: string;
}

export interface Recipe {
  id: string;
  title: string;
  needsKeywords?: true;
  make(kit: Kit): { definitions: Lines; calls: Lines; words?: readonly string[] };
}

const call = (name: string, given: readonly (string | number)[], label = "") =>
  line(name, given.join(","), label);

/** Loads one operand, adds or subtracts another, and stores the result. */
function sum({ say, dice }: Kit, left: string, right: string, result: string): Lines {
  const action = dice.pick(["add", "subtract"] as const);
  return [say.act("load", left), say.act(action, right), say.act("store", result)];
}

export const RECIPES: readonly Recipe[] = [
  {
    id: "tables",
    title: "The tables",
    make(kit) {
      const { say, dice, words, macros, label } = kit;
      const p = say.parameter;
      const copy = [say.act("load", p("FROM")), say.act("store", p("TO"))];
      const definitions = dice.shuffled([
        say.define(macros[0], dice.shuffled(["P", "Q", "R"]), sum(kit, p("P"), p("Q"), p("R"))),
        say.define(macros[1], dice.shuffled(["FROM", "TO"]), copy),
      ]);
      const calls = [
        call(macros[0], words.slice(0, 3), label),
        call(macros[1], [words[3], words[0]]),
      ];
      return { definitions: definitions.flat(), calls: dice.shuffled(calls) };
    },
  },
  {
    id: "joining",
    title: "Joining names",
    make(kit) {
      const { say, dice, words, macros } = kit;
      const ends = dice.pick<readonly [string, string, string]>([
        ["1", "2", "3"],
        ["A", "B", "S"],
        ["X", "Y", "Z"],
      ] as const);
      const body = sum(
        kit,
        say.joined("P", ends[0]),
        say.joined("P", ends[1]),
        say.joined("Q", ends[2]),
      );
      const stems = [words[0], words[1]];
      return {
        definitions: say.define(macros[0], dice.shuffled(["P", "Q"]), body),
        calls: [
          call(macros[0], stems),
          call(macros[0], [words[1], dice.pick([words[0], words[1]])]),
        ],
        words: stems.flatMap((stem) => ends.map((end) => stem + end)),
      };
    },
  },
  {
    id: "labels",
    title: "Unique labels",
    make({ say, dice, words, macros }) {
      const p = say.parameter;
      const label = dice.pick(["OK", "SKIP", "FINE", "KEEP"]);
      const zero = [say.act("load", say.number(0)), say.act("store", p("P"))];
      const calls = [
        call(macros[0], [words[0], words[1]]),
        call(macros[1], [words[2]]),
        call(macros[0], [words[3], words[2]]),
      ];
      return {
        definitions: [
          ...say.define(macros[0], ["P", "LEAST"], say.raise(p("P"), p("LEAST"), label), label),
          ...say.define(macros[1], ["P"], zero),
        ],
        calls: dice.shuffled(calls),
      };
    },
  },
  {
    id: "conditions",
    title: "Conditions",
    make({ say, dice, words, macros }) {
      const [word, count] = [say.parameter("P"), say.parameter("N")];
      const edge = dice.between(3, 7);
      const [yes, no] = dice.shuffled([
        say.act("add", say.number(count)),
        say.act("subtract", word),
      ]);
      const [first, second] = dice.shuffled(["GT", "LT", "EQ"] as const);
      const body = [
        say.act("load", word),
        ...say.when([count, first, edge], yes ? [yes] : [], no ? [no] : [], "1"),
        ...say.when([count, second, edge], [say.act("add", say.number(1))], [], "2"),
        say.act("store", word),
      ];
      const counts = dice.shuffled([
        edge - dice.between(1, 2),
        edge,
        edge + dice.between(1, 2),
      ] as const);
      return {
        definitions: say.define(macros[0], ["P", "N"], body),
        calls: counts.map((each, index) => call(macros[0], [words[index] ?? words[0], each])),
      };
    },
  },
  {
    id: "loops",
    title: "Loops",
    make({ say, dice, words, macros }) {
      const word = say.parameter("P");
      const action = dice.pick(["add", "subtract"] as const);
      const odd = dice.between(1, 3);
      const turn = (counter: string) => [
        say.act(action, say.number(counter)),
        ...say.when([counter, "EQ", odd], [say.act("add", word)], [], ""),
      ];
      const body = [
        say.act("load", word),
        ...say.repeat(say.parameter("N"), turn),
        say.act("store", word),
      ];
      const counts = dice.shuffled([dice.between(1, 2), dice.between(3, 4)] as const);
      return {
        definitions: say.define(macros[0], ["P", "N"], body),
        calls: [call(macros[0], [words[0], counts[0]]), call(macros[0], [words[1], counts[1]])],
      };
    },
  },
  {
    id: "keywords",
    title: "Keywords and defaults",
    needsKeywords: true,
    make(kit) {
      const { say, dice, words, macros } = kit;
      const p = say.parameter;
      const keywords = dice.shuffled([`BY=${dice.between(1, 4)}`, `TO=${words[0]}`]);
      const [by, to] = [`BY=${dice.between(5, 9)}`, `TO=${words[3]}`];
      const calls = [
        call(macros[0], [words[1]]),
        call(macros[0], [words[2], dice.pick([by, to])]),
        call(macros[0], [words[0], ...dice.shuffled([by, to])]),
      ];
      const body = sum(kit, p("FROM"), say.number(p("BY")), p("TO"));
      return {
        definitions: say.define(macros[0], ["FROM", ...keywords], body),
        calls: dice.shuffled(calls),
      };
    },
  },
  {
    id: "nested-calls",
    title: "Calls within macros",
    make(kit) {
      const { say, dice, words, macros, label } = kit;
      const p = say.parameter;
      const [x, y, z] = dice.shuffled([p("U"), p("V"), p("Z")] as const);
      const body = [call(macros[0], [x, y]), say.act("store", z), call(macros[0], [z, x])];
      return {
        definitions: [
          ...say.define(macros[0], ["P", "Q"], sum(kit, p("P"), p("Q"), p("P"))),
          ...say.define(macros[1], ["U", "V", "Z"], body),
        ],
        calls: [call(macros[1], words.slice(0, 3), label)],
      };
    },
  },
  {
    id: "nested-definitions",
    title: "Definitions within definitions",
    make(kit) {
      const { say, dice, words, macros } = kit;
      const p = say.parameter;
      const inner = say.define(p("NAME"), ["P"], sum(kit, p("P"), say.number(p("N")), p("P")));
      const made = [macros[0], macros[1]];
      return {
        definitions: say.define("MAKE", ["NAME", "N"], inner),
        calls: [
          ...made.map((name, index) => call("MAKE", [name, dice.between(1, 4) + 5 * index])),
          ...dice.shuffled(made).map((name, index) => call(name, [words[index] ?? words[0]])),
        ],
      };
    },
  },
  {
    id: "recursion",
    title: "Recursion",
    make({ say, dice, words, macros }) {
      const [word, count] = [say.parameter("P"), say.parameter("N")];
      const inner = say.withOneLess("N", (less) => [call(macros[0], [word, less])]);
      const work = dice.shuffled([inner, [say.act("add", say.number(count))]]).flat();
      const body = say.when([count, "GT", dice.between(0, 1)], work, [say.act("store", word)], "");
      // By name, Jones's argument would grow to 3 - 1 - 1.
      const parameters = ["P", say.byValue("N")];
      return {
        definitions: say.define(macros[0], parameters, body),
        calls: [say.act("load", words[1]), call(macros[0], [words[0], dice.between(3, 4)])],
      };
    },
  },
];
