import { Dices } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { notationInUse } from "../../../model/session/choices";
import { book, fromZero, source } from "../../../model/workspace/workspace";
import { Button } from "../../../ui/Button";
import { LinkButton } from "../parts/LinkButton";
import { isDialect, recipesFor } from "./generate";
import { type PracticeProblem, problemFragment, problemOpener } from "./problem";

/** Short enough to read out to a class. */
const SEEDS = 100_000;

/** Makes a problem in the open program's notation and table style. */
export function NewProblem({ exercise }: Pick<PracticeProblem, "exercise">): JSX.Element {
  const { id = "", title } = notationInUse.value ?? {};
  const notation = isDialect(id) ? id : "beck";
  const shown = problemOpener.problemOf(source.value);
  const recipes = recipesFor(notation);
  const [topic, setTopic] = useState<string>();
  const recipe = recipes.find(({ id }) => id === (topic ?? shown?.recipe.id)) ?? recipes[0];
  const make = (): void => {
    if (!recipe) return;
    const seed = Math.floor(Math.random() * SEEDS);
    location.hash = problemFragment({ exercise, recipe, seed, notation, ...tableStyle() });
  };
  return (
    <div class="toolbar new-problem">
      <label>
        Next topic
        <select value={recipe?.id} onChange={({ currentTarget }) => setTopic(currentTarget.value)}>
          {recipes.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </select>
      </label>
      <Button
        label="Another like this"
        icon={Dices}
        hint={`A fresh program on this topic, in ${title} notation`}
        onClick={make}
      />
      {shown && (
        <LinkButton
          label="Share this problem"
          about="Everyone who opens the link gets the same program and the same exercise."
          fragment={() => problemFragment({ ...shown, exercise, ...tableStyle() })}
        />
      )}
    </div>
  );
}

function tableStyle(): Pick<PracticeProblem, "book" | "fromZero"> {
  return { book: book.peek(), fromZero: fromZero.peek() };
}
