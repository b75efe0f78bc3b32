// A generated problem, and its link: #practice=EXERCISE.TOPIC.SEED.NOTATION, perhaps .STYLE, and
// perhaps .0 to count from 0.

import { BLANK } from "../../../model/workspace/workspace";
import { writeFragment } from "../../share/address";
import type { Destination } from "../../share/destination";
import { LinkFault } from "../../share/fault";
import { type DialectId, generate, isDialect, type Recipe, recipesFor } from "./generate";

export interface Problem {
  exercise: "predict" | "fill";
  recipe: Recipe;
  seed: number;
  notation: DialectId;
  /** Empty for the notation's own table style. */
  book: string;
  fromZero: boolean;
}

/** The problem last opened by its link. */
export let latestProblem: (Problem & { source: string }) | undefined;

export function problemFragment(problem: Problem): string {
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

export function problemDestination(value: string): Destination {
  const parts = /^(predict|fill)\.([a-z-]+)\.(\d{1,9})\.([a-z]+)(?:\.([a-z]{1,40}))?(\.0)?$/;
  const [, exercise, topic, digits, notation = "", book = "", zero] =
    parts.exec(value.toLowerCase()) ?? [];
  const recipe = isDialect(notation) && recipesFor(notation).find(({ id }) => id === topic);
  if (!recipe) {
    throw new LinkFault(
      "There is no such problem. The link may be cut off: copy all of it, or make a new problem under Learn.",
    );
  }
  const [tab, seed] = [exercise === "fill" ? "fill" : "predict", Number(digits)] as const;
  const source = generate(recipe, notation, seed);
  const fromZero = zero !== undefined;
  latestProblem = { exercise: tab, recipe, seed, notation, book, fromZero, source };
  return {
    name: `${recipe.title}, problem ${seed}`,
    workspace: { ...BLANK, source, book, fromZero },
    at: "as recorded",
    study: { tab },
  };
}
