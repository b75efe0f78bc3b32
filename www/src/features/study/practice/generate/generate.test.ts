import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { initSync, Session } from "../../../../wasm/macrolab_web.js";
import { generate, recipesFor } from "./index";

initSync({
  module: readFileSync(new URL("../../../../wasm/macrolab_web_bg.wasm", import.meta.url)),
});

const SEEDS = Array.from({ length: 25 }, (_, index) => index * index * 37 + 1);
const cases = (["beck", "ibm", "masm", "jones"] as const).flatMap((notation) =>
  recipesFor(notation).map((recipe) => [notation, recipe.id, recipe] as const),
);

test.each(cases)("%s problems on %s expand without a diagnostic", (notation, _, recipe) => {
  const sources = SEEDS.map((seed) => generate(recipe, notation, seed));
  expect(new Set(sources).size).toBe(SEEDS.length);
  for (const source of sources) {
    const session = new Session(source);
    while (!session.advance(1000).done);
    expect(session.diagnostics().list, source).toEqual([]);
    expect(session.notation()).toBe(notation);
    const trace = session.trace(undefined, false);
    expect(trace.nextQuestion(0, 1e6, ["line"]), source).toBeDefined();
    trace.free();
    session.free();
  }
});

test("a seed gives the problem that it always gave", () => {
  const all = cases.map(([notation, , recipe]) =>
    SEEDS.map((seed) => generate(recipe, notation, seed)),
  );
  expect(createHash("sha256").update(all.flat().join("")).digest("hex").slice(0, 16)).toBe(
    "58a5fe87d98e414f",
  );
});
