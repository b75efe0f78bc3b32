// A generated problem, and its link: #practice=EXERCISE.TOPIC.SEED.NOTATION, perhaps .STYLE, and
// perhaps .0 to count from 0.

import { BLANK } from "../../../model/workspace/workspace";
import { writeFragment } from "../../share/address";
import type { Destination } from "../../share/destination";
import { LinkError } from "../../share/LinkError";
import { type DialectId, generate, isDialect, type Recipe, recipesFor } from "./generate";

export interface PracticeProblem {
  exercise: "predict" | "fill";
  recipe: Recipe;
  seed: number;
  notation: DialectId;
  /** Empty for the notation's own table style. */
  book: string;
  fromZero: boolean;
}

export function problemFragment(problem: PracticeProblem): string {
  const { exercise, recipe, seed, notation, book, fromZero } = problem;
  const parts = [
    exercise,
    recipe.id,
    seed,
    notation,
    ...(book ? [book] : []),
    ...(fromZero ? [0] : []),
  ];
  return writeFragment("practice", parts.join("."));
}

/** Opens problems by their links, and remembers the last, so that it can be shared again. */
class ProblemOpener {
  #latest: { problem: PracticeProblem; source: string } | undefined;

  /** Takes what follows `#practice=`. Throws a `LinkError` if there is no such problem. */
  destination(value: string): Destination {
    const problem = readProblem(value);
    const { exercise, recipe, seed, notation, book, fromZero } = problem;
    const source = generate(recipe, notation, seed);
    this.#latest = { problem, source };
    return {
      name: `${recipe.title}, problem ${seed}`,
      workspace: { ...BLANK, source, book, fromZero },
      at: "as recorded",
      study: { tab: exercise },
    };
  }

  /** The problem last opened, if this is its program. */
  problemOf(source: string): PracticeProblem | undefined {
    return this.#latest?.source === source ? this.#latest.problem : undefined;
  }
}

export const problemOpener = new ProblemOpener();

function readProblem(value: string): PracticeProblem {
  const parts = /^(predict|fill)\.([a-z-]+)\.(\d{1,9})\.([a-z]+)(?:\.([a-z]{1,40}))?(\.0)?$/;
  const [, exercise, topic, digits, notation = "", book = "", zero] =
    parts.exec(value.toLowerCase()) ?? [];
  const recipe = isDialect(notation) && recipesFor(notation).find(({ id }) => id === topic);
  if (!recipe) {
    throw new LinkError(
      "There is no such problem. The link may be cut off: copy all of it, or make a new problem under Learn.",
    );
  }
  return {
    exercise: exercise === "fill" ? "fill" : "predict",
    recipe,
    seed: Number(digits),
    notation,
    book,
    fromZero: zero !== undefined,
  };
}
