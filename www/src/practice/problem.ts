// A generated problem, and its link: #practice=EXERCISE.TOPIC.SEED.NOTATION, and perhaps .STYLE.

import { writeFragment } from "../share/address";
import { LinkFault } from "../share/fault";
import type { Destination } from "../share/routes";
import { BLANK } from "../state/workspace";
import { type DialectId, generate, isDialect, type Recipe, recipesFor } from "./generate";

export interface Problem {
  exercise: "predict" | "fill";
  recipe: Recipe;
  seed: number;
  notation: DialectId;
  /** Empty for the notation's own table style. */
  book: string;
}

/** The problem last opened by its link. */
export let latestProblem: (Problem & { source: string }) | undefined;

export function problemFragment({ exercise, recipe, seed, notation, book }: Problem): string {
  const parts = [exercise, recipe.id, seed, notation, ...(book ? [book] : [])];
  return writeFragment("practice", parts.join("."));
}

export function problemDestination(value: string): Destination {
  const parts = /^(predict|fill)\.([a-z-]+)\.(\d{1,9})\.([a-z]+)(?:\.([a-z]{1,40}))?$/;
  const [, exercise, topic, digits, notation = "", book = ""] =
    parts.exec(value.toLowerCase()) ?? [];
  const recipe = isDialect(notation) && recipesFor(notation).find(({ id }) => id === topic);
  if (!recipe) {
    throw new LinkFault(
      "There is no such problem. The link may be cut off: copy all of it, or make a new problem under Learn.",
    );
  }
  const [tab, seed] = [exercise === "fill" ? "fill" : "predict", Number(digits)] as const;
  const source = generate(recipe, notation, seed);
  latestProblem = { exercise: tab, recipe, seed, notation, book, source };
  return {
    name: `${recipe.title}, problem ${seed}`,
    workspace: { ...BLANK, source, book },
    at: "as recorded",
    study: { tab },
  };
}
