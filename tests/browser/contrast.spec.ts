import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { contrast, distance, seen, VISIONS } from "./colour";

const css = readFileSync(new URL("../../www/src/ui/styles/tokens.css", import.meta.url), "utf8");
const TEXT = /^(ink|accent$|error$|warning|success|tone-|argument-)/;
const BACKGROUND = /^(page|surface|hover|accent-soft|current$|changed$|error-soft)/;
const ROW_EDGE = /-edge$|^accent$/;
const tokens = [...css.matchAll(/--([\w-]+): light-dark\(#(\w{6}), #(\w{6})\)/g)];

for (const [index, theme] of ["light", "dark"].entries()) {
  for (const [sight, vision] of Object.entries(VISIONS)) {
    const named = (pattern: RegExp) =>
      tokens
        .filter(([, name = ""]) => pattern.test(name))
        .map((token) => ({ name: token[1], colour: seen(token[index + 2] ?? "", vision) }));

    function expectApart(
      one: RegExp,
      other: RegExp,
      measure: typeof contrast,
      least: number,
    ): void {
      const pairs = named(one).flatMap((a) =>
        named(other)
          .filter((b) => b.name !== a.name)
          .map((b) => ({ pair: `${a.name} and ${b.name}`, apart: measure(a.colour, b.colour) })),
      );
      expect(pairs.length).toBeGreaterThan(5);
      expect(pairs.filter(({ apart }) => !(apart >= least))).toEqual([]);
    }

    test(`the ${theme} theme's colours can be read and told apart with ${sight}`, () => {
      expectApart(TEXT, BACKGROUND, contrast, 4.5);
      expectApart(ROW_EDGE, BACKGROUND, contrast, 3);
      expectApart(/^argument-/, /^argument-/, distance, 0.06);
      expectApart(ROW_EDGE, ROW_EDGE, distance, 0.04);
    });
  }
}
