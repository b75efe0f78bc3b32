import { expect, test } from "vitest";
import { generate, RECIPES } from "../../features/study/practice/generate";
import { problemFragment } from "../../features/study/practice/problem";
import { resolve } from "./routes";

test("a problem's link gives its program, style and exercise", async () => {
  const recipe = RECIPES.find(({ id }) => id === "nested-calls");
  if (!recipe) throw new Error("The topic is gone.");
  const problem = {
    exercise: "fill",
    recipe,
    seed: 7,
    notation: "ibm",
    book: "dhamdhere",
    fromZero: false,
  } as const;
  expect(problemFragment(problem)).toBe("#practice=fill.nested-calls.7.ibm.dhamdhere");
  expect(await resolve("#practice=Fill.nested-calls.7.IBM.dhamdhere.")).toMatchObject({
    workspace: { source: generate(recipe, "ibm", 7), book: "dhamdhere", fromZero: false },
    study: { tab: "fill" },
  });
});

test.each(["", "donovan"])("a problem's link keeps Count from 0 in the style %j", async (book) => {
  const [recipe] = RECIPES;
  if (!recipe) throw new Error("There are no topics.");
  const style = { book, fromZero: true };
  const link = problemFragment({
    exercise: "predict",
    recipe,
    seed: 0,
    notation: "beck",
    ...style,
  });
  expect(await resolve(link)).toMatchObject({ workspace: style });
});

test.each(["fill.tables.47", "fill.tables.47.be", "fill.keywords.1.masm", "guess.tables.1.beck"])(
  "#practice=%s is refused, and not taken for another problem",
  (value) => expect(resolve(`#practice=${value}`)).rejects.toThrow("There is no such problem"),
);
