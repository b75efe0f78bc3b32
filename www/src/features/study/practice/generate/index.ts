import { DIALECTS, type DialectId, type Line } from "./dialects";
import { Dice } from "./dice";
import { RECIPES, type Recipe } from "./topics";

export type { DialectId, Recipe };
export { RECIPES };

const WORDS = ["COST", "RATE", "GAIN", "LOSS", "SUM", "TAX", "AGE", "TIME", "PAY", "DEBT"] as const;
const MACROS = ["CALC", "MIX", "STEP", "WORK", "TUNE", "FIXUP", "TASK"] as const;
const LABELS = ["FIRST", "HERE", "BEGIN", "TOP"] as const;

export function isDialect(notation: string): notation is DialectId {
  return Object.hasOwn(DIALECTS, notation);
}

export function recipesFor(notation: DialectId): Recipe[] {
  return RECIPES.filter(({ needsKeywords }) => !needsKeywords || DIALECTS[notation].hasKeywords);
}

/** The source of a problem. The same three arguments give the same text in every release. */
export function generate(recipe: Recipe, notation: DialectId, seed: number): string {
  const [say, dice] = [DIALECTS[notation], new Dice(seed)];
  const [words, macros] = [dice.shuffled(WORDS), dice.shuffled(MACROS)];
  const label = say.label(dice.pick(LABELS));
  const made = recipe.make({ say, dice, words, macros, label });
  const operands = made.calls
    .concat(made.definitions)
    .flatMap(([, , operand]) => operand.split(/\W/));
  const used = made.words ?? words.filter((word) => operands.includes(word));
  const values = used.map((word, index) => [word, 90 - 10 * index + dice.between(0, 9)] as const);
  return say.program(made.definitions, made.calls, values).map(inColumns).join("");
}

function inColumns([label, operation, operand]: Line): string {
  const text = `${label.padEnd(7)} ${operation.padEnd(7)} ${operand}`;
  return `${text.trimEnd()}\n`;
}
